package dev.statecraft.internal.check;

import dev.statecraft.internal.mcmc.WrongStepException;
import java.util.ArrayList;
import java.util.List;

/** Whether enough trials ended well for the tests to speak for the sampler. */
final class CompletionTests {
  /** So many of some trials did what the least share of them must. */
  record Share(String quantity, int count, int of, double least) {
    String finding() {
      return count >= least * of ? "" : "only %s of %s".formatted(count, of);
    }
  }

  private final int trials;
  private final List<TrialEvidence> ended;
  private final List<TrialOutcome.Fault> faults;

  CompletionTests(List<TrialOutcome> outcomes) {
    this.trials = outcomes.size();
    this.ended = outcomes.stream().flatMap(outcome -> outcome.evidence().stream()).toList();
    this.faults = outcomes.stream().flatMap(outcome -> outcome.fault().stream()).toList();
  }

  List<Share> shares() {
    int fitted = trials - faultsAt(TrialOutcome.Stage.FIT).size();
    return List.of(
        new Share("fits without an impossible step", trials - wrongSteps().size(), trials, 1),
        new Share("fits that ended", fitted, trials, 0.8),
        new Share("runs from the truth that ended", ended.size(), fitted, 0.99),
        new Share("fits that mixed", mixed(), ended.size(), 0.5));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    describe(wrongSteps(), "had a fit that made an impossible step", warnings);
    describe(
        faultsAt(TrialOutcome.Stage.FIT),
        "could not be simulated or fitted, and so went untested",
        warnings);
    describe(
        faultsAt(TrialOutcome.Stage.FROM_TRUTH),
        "had a run from the truth fail, and so went untested",
        warnings);
    describe(
        faultsAt(TrialOutcome.Stage.RIVAL),
        "could not be fitted by the other method, and so had no test of agreement",
        warnings);
    if (mixed() < ended.size()) {
      warnings.add(
          "%s of the %s fits did not mix, and were left out of calibration."
              .formatted(ended.size() - mixed(), ended.size()));
    }
    long noisy = ended.stream().filter(evidence -> evidence.run().isEmpty()).count();
    if (noisy > 0) {
      warnings.add(
          "%s of the %s fits had too noisy a likelihood to start at the truth, and serve only for calibration."
              .formatted(noisy, ended.size()));
    }
    return warnings;
  }

  private int mixed() {
    return (int) ended.stream().filter(TrialEvidence::mixed).count();
  }

  private List<TrialOutcome.Fault> wrongSteps() {
    return faults.stream().filter(fault -> fault.cause() instanceof WrongStepException).toList();
  }

  private List<TrialOutcome.Fault> faultsAt(TrialOutcome.Stage stage) {
    return faults.stream().filter(fault -> fault.stage() == stage).toList();
  }

  private void describe(List<TrialOutcome.Fault> some, String what, List<String> warnings) {
    if (!some.isEmpty()) {
      warnings.add(
          some.size()
              + " of the "
              + trials
              + " data sets "
              + what
              + ". The first: "
              + some.get(0).cause().getMessage());
    }
  }
}
