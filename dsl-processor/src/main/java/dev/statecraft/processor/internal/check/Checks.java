package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Reporter;

/** Runs every check on a model. */
public final class Checks {
  private Checks() {}

  /** The model may lack parts whose faults were already reported. */
  public static void run(Model model, Reporter reporter) {
    if (!ModelSize.check(model, reporter)) {
      return;
    }
    new ParameterChecks(model, reporter).run();
    new LengthChecks(model, reporter).run();
    Ranges ranges = new Ranges(model);
    new RangeChecks(model, ranges, reporter).run();
    if (model.hasEveryMethod()) {
      new ProposalChecks(model, ranges, reporter).run();
      new LabelSwitching(model, reporter).run();
      new ImproperScales(model, reporter).run();
    }
  }
}
