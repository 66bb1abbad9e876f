package dev.statecraft.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies each test to each quantity that varies. */
final class Tests {
  /** No score exceeds the root of the number of data sets, so on fewer a test could not fail. */
  private static final int FEWEST = 25;

  /** One test of one quantity. */
  record Result(String test, String quantity, int replicates, Discrepancy discrepancy) {}

  private final List<String> names;
  private final List<Evidence> all;
  private final List<Result> results = new ArrayList<>();
  private final Map<String, List<Integer>> ranks = new LinkedHashMap<>();

  /** Only the first {@code calibrated} quantities are known to have mixed where a fit has. */
  Tests(List<String> names, int calibrated, List<Outcome> outcomes) {
    this.names = names;
    this.all = outcomes.stream().flatMap(outcome -> outcome.evidence().stream()).toList();
    List<Places> truths = all.stream().map(Evidence::truth).toList();
    compare("geweke", all.stream().map(Evidence::run).toList(), truths);
    for (String move : all.get(0).moves().keySet()) {
      compare(
          "move(" + move + ")", all.stream().map(each -> each.moves().get(move)).toList(), truths);
    }
    calibrate(calibrated, all.stream().filter(Evidence::mixed).map(Evidence::truth).toList());
    List<Outcome> compared =
        outcomes.stream().filter(outcome -> outcome.rival().isPresent()).toList();
    compare(
        "agreement",
        compared.stream().map(outcome -> outcome.evidence().orElseThrow().run()).toList(),
        compared.stream().map(outcome -> outcome.rival().orElseThrow().run()).toList());
  }

  List<Result> results() {
    return results;
  }

  Map<String, List<Integer>> ranks() {
    return Collections.unmodifiableMap(ranks);
  }

  private void compare(String test, List<Places> tested, List<Places> right) {
    for (int q = 0; q < names.size() && tested.size() >= FEWEST; q++) {
      if (varies(q)) {
        results.add(
            new Result(test, names.get(q), tested.size(), Discrepancy.between(tested, right, q)));
      }
    }
  }

  private void calibrate(int quantities, List<Places> truths) {
    for (int q = 0; q < quantities && truths.size() >= FEWEST; q++) {
      if (varies(q)) {
        int[] counts = new int[Trial.DRAWS + 1];
        for (Places truth : truths) {
          counts[Math.min(Trial.DRAWS, (int) (truth.height()[q] * counts.length))]++;
        }
        List<Integer> boxed = Arrays.stream(counts).boxed().toList();
        ranks.put(names.get(q), boxed);
        results.add(
            new Result("calibration", names.get(q), truths.size(), Discrepancy.ofRanks(boxed)));
      }
    }
  }

  private boolean varies(int quantity) {
    return all.stream().anyMatch(evidence -> evidence.varying().get(quantity));
  }
}
