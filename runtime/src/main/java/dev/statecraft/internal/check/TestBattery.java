package dev.statecraft.internal.check;

import dev.statecraft.internal.random.NormalTail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Applies each test to each quantity that it could find a fault in. */
final class TestBattery {
  /** One test of one quantity. */
  record Result(String test, String quantity, int replicates, Discrepancy discrepancy) {}

  private final List<String> names;
  private final double fewest;
  private final List<Result> results = new ArrayList<>();
  private final List<String> omitted = new ArrayList<>();
  private final Map<String, List<Integer>> ranks = new LinkedHashMap<>();

  /** Only the first {@code calibrated} quantities have their ranks tested. */
  TestBattery(
      List<String> names, int calibrated, List<TrialOutcome> outcomes, double falseAlarmRate) {
    this.names = names;
    // No score exceeds the root of the number of data sets, so on too few a test could not fail.
    this.fewest = 1.5 * Math.pow(NormalTail.quantile(falseAlarmRate / (12 * names.size())), 2);
    List<TrialEvidence> all =
        outcomes.stream().flatMap(outcome -> outcome.evidence().stream()).toList();
    BitSet varying = union(all.stream().map(TrialEvidence::varying));
    List<TrialEvidence> placed = all.stream().filter(each -> each.run().isPresent()).toList();
    List<RankMoments> truths = placed.stream().map(TrialEvidence::truth).toList();
    compare(
        "geweke", varying, placed.stream().map(each -> each.run().orElseThrow()).toList(), truths);
    for (String move : all.get(0).moves().keySet()) {
      List<TrialEvidence.MoveDraws> walks =
          placed.stream().map(each -> each.moves().get(move)).toList();
      BitSet changed = union(walks.stream().map(TrialEvidence.MoveDraws::changed));
      compare(
          "move(" + move + ")",
          changed,
          walks.stream().map(TrialEvidence.MoveDraws::places).toList(),
          truths);
    }
    calibrate(
        varying.get(0, calibrated),
        all.stream().filter(TrialEvidence::mixed).map(TrialEvidence::truth).toList());
    List<TrialOutcome> compared =
        outcomes.stream().filter(outcome -> outcome.rival().isPresent()).toList();
    compare(
        "agreement",
        varying,
        compared.stream()
            .map(outcome -> outcome.evidence().flatMap(TrialEvidence::run).orElseThrow())
            .toList(),
        compared.stream().map(outcome -> outcome.rival().orElseThrow().run()).toList());
  }

  List<Result> results() {
    return results;
  }

  /** The tests that had too few data sets, or nothing that varied. */
  List<String> omitted() {
    return omitted;
  }

  Map<String, List<Integer>> ranks() {
    return Collections.unmodifiableMap(ranks);
  }

  private void compare(
      String test, BitSet quantities, List<RankMoments> tested, List<RankMoments> right) {
    for (int q : testable(test, quantities, tested.size())) {
      results.add(
          new Result(test, names.get(q), tested.size(), Discrepancy.between(tested, right, q)));
    }
  }

  private void calibrate(BitSet quantities, List<RankMoments> truths) {
    for (int q : testable("calibration", quantities, truths.size())) {
      int[] counts = new int[Trial.DRAWS + 1];
      for (RankMoments truth : truths) {
        counts[Math.min(Trial.DRAWS, (int) (truth.height()[q] * counts.length))]++;
      }
      List<Integer> boxed = Arrays.stream(counts).boxed().toList();
      ranks.put(names.get(q), boxed);
      results.add(
          new Result("calibration", names.get(q), truths.size(), Discrepancy.ofRanks(boxed)));
    }
  }

  private int[] testable(String test, BitSet quantities, int dataSets) {
    if (dataSets >= fewest && !quantities.isEmpty()) {
      return quantities.stream().toArray();
    }
    omitted.add(test);
    return new int[0];
  }

  private static BitSet union(Stream<BitSet> sets) {
    return sets.collect(BitSet::new, BitSet::or, BitSet::or);
  }
}
