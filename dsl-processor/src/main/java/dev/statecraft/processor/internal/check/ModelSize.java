package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;

/** Refuses a model that has more unknown numbers than its generated class can describe. */
final class ModelSize {
  /** One method may list them all, at 11 bytes each, and the JVM allows a method 65,535. */
  private static final int MOST_UNKNOWNS = 5000;

  private ModelSize() {}

  /** Whether the model is small enough. */
  static boolean check(Model model, Reporter reporter) {
    int unknowns = model.variables().components().size();
    if (unknowns > MOST_UNKNOWNS) {
      reporter.report(
          model.position(),
          Problem.SIZE,
          "The state",
          "has more than " + MOST_UNKNOWNS + " numbers",
          "make it smaller");
      return false;
    }
    for (Parameter parameter : model.parameters()) {
      unknowns += parameter.isFixed() ? 0 : parameter.elements().size();
      if (unknowns > MOST_UNKNOWNS) {
        reporter.report(
            parameter.position(),
            Problem.SIZE,
            parameter.name(),
            "brings the state and the free parameters to over " + MOST_UNKNOWNS + " numbers",
            "make the longest smaller");
        return false;
      }
    }
    return true;
  }
}
