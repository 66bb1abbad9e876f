package dev.statecraft.internal.check;

import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shares the false-alarm rate between the tests, and asks whether they had enough to go on. */
final class JudgedResult implements CheckResult {

  private record Row(
      @Override String test,
      @Override String quantity,
      @Override int replicates,
      @Override double pValue,
      @Override String finding)
      implements CheckRow {
    @Override
    public boolean passed() {
      return finding.isEmpty();
    }
  }

  private final long seed;
  private final Duration elapsed;
  private final int steps;
  private final double falseAlarmRate;
  private final double threshold;
  private final int replicates;
  private final List<String> methods;
  private final List<String> comparedWith;
  private final Map<String, List<Integer>> ranks;
  private final List<CheckRow> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  JudgedResult(
      ConfiguredCheck<?> check,
      long seed,
      Duration elapsed,
      List<TrialOutcome> outcomes,
      TestBattery tests) {
    this.seed = seed;
    this.elapsed = elapsed;
    this.steps = check.rows();
    this.falseAlarmRate = check.rate();
    this.threshold = falseAlarmRate / Math.max(1, tests.results().size());
    this.replicates = outcomes.size();
    this.ranks = tests.ranks();
    List<TrialEvidence> ended =
        outcomes.stream().flatMap(outcome -> outcome.evidence().stream()).toList();
    this.methods = ended.stream().map(TrialEvidence::method).distinct().toList();
    this.comparedWith =
        outcomes.stream()
            .flatMap(outcome -> outcome.rival().stream())
            .map(TrialOutcome.Rival::method)
            .distinct()
            .toList();
    for (TestBattery.Result result : tests.results()) {
      double pValue = result.discrepancy().pValue();
      String finding = pValue >= threshold ? "" : result.discrepancy().finding();
      rows.add(new Row(result.test(), result.quantity(), result.replicates(), pValue, finding));
    }
    if (replicates < check.dataSets()) {
      warnings.add(
          "The time limit passed after %s of the %s data sets."
              .formatted(replicates, check.dataSets()));
    }
    CompletionTests completion = new CompletionTests(outcomes);
    for (CompletionTests.Share share : completion.shares()) {
      rows.add(new Row("completion", share.quantity(), share.count(), Double.NaN, share.finding()));
    }
    warnings.addAll(completion.warnings());
    for (String test : tests.omitted()) {
      warnings.add(
          "There is no test "
              + test
              + ": it had too few data sets for this false-alarm rate, or nothing changed.");
    }
    if (tests.results().isEmpty()) {
      rows.add(new Row("completion", "tests that ran", 0, Double.NaN, "none"));
    }
  }

  @Override
  public boolean passed() {
    return rows.stream().allMatch(CheckRow::passed);
  }

  @Override
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public List<String> methods() {
    return methods;
  }

  @Override
  public List<String> comparedWith() {
    return comparedWith;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public int replicates() {
    return replicates;
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public double falseAlarmRate() {
    return falseAlarmRate;
  }

  @Override
  public double threshold() {
    return threshold;
  }

  @Override
  public List<CheckRow> rows() {
    return List.copyOf(rows);
  }

  @Override
  public Map<String, List<Integer>> ranks() {
    return ranks;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return CheckText.of(this);
  }
}
