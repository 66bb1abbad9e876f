package dev.statecraft.internal.check;

import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shares the false-alarm rate between the tests, and asks whether they had enough to go on. */
final class Judgement implements CheckResult {
  /** Leaving out a data set biases no test, but says nothing of the sampler on such data. */
  private static final double LEAST_ENDED = 0.8;

  private static final double LEAST_MIXED = 0.5;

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

  Judgement(
      ConfiguredCheck<?> check, long seed, Duration elapsed, List<Outcome> outcomes, Tests tests) {
    this.seed = seed;
    this.elapsed = elapsed;
    this.steps = check.rows();
    this.falseAlarmRate = check.rate();
    this.threshold = falseAlarmRate / Math.max(1, tests.results().size());
    this.replicates = outcomes.size();
    this.ranks = tests.ranks();
    List<Evidence> ended =
        outcomes.stream().flatMap(outcome -> outcome.evidence().stream()).toList();
    this.methods = ended.stream().map(Evidence::method).distinct().toList();
    this.comparedWith =
        outcomes.stream()
            .flatMap(outcome -> outcome.rival().stream())
            .map(Outcome.Rival::method)
            .distinct()
            .toList();
    for (Tests.Result result : tests.results()) {
      double pValue = result.discrepancy().pValue();
      String finding = pValue >= threshold ? "" : result.discrepancy().finding();
      rows.add(new Row(result.test(), result.quantity(), result.replicates(), pValue, finding));
    }
    if (replicates < check.dataSets()) {
      warnings.add(
          "The time limit passed after %s of the %s data sets."
              .formatted(replicates, check.dataSets()));
    }
    int mixed = (int) ended.stream().filter(Evidence::mixed).count();
    require("fits that ended", ended.size(), replicates, LEAST_ENDED);
    require("fits that mixed", mixed, ended.size(), LEAST_MIXED);
    warnOfFaults(outcomes, false, "data sets could not be simulated or fitted, and were left out");
    warnOfFaults(outcomes, true, "fits by the other method failed, and were left out of agreement");
    if (mixed < ended.size()) {
      warnings.add(
          "%s of the %s fits did not mix, and were left out of calibration."
              .formatted(ended.size() - mixed, ended.size()));
    }
  }

  private void require(String quantity, int count, int of, double share) {
    String finding = count >= share * of ? "" : "only %s of %s".formatted(count, of);
    rows.add(new Row("completion", quantity, count, Double.NaN, finding));
  }

  private void warnOfFaults(List<Outcome> outcomes, boolean ofRival, String what) {
    List<String> faults =
        outcomes.stream()
            .filter(outcome -> outcome.evidence().isPresent() == ofRival)
            .map(Outcome::fault)
            .flatMap(Optional::stream)
            .map(fault -> String.valueOf(fault.getMessage()))
            .toList();
    if (!faults.isEmpty()) {
      warnings.add(faults.size() + " " + what + ". The first: " + faults.get(0));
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
