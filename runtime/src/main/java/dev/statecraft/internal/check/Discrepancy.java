package dev.statecraft.internal.check;

import dev.statecraft.internal.random.NormalTail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * The result of a statistical test.
 *
 * @param finding what is wrong, if the p-value is too small for chance
 */
record Discrepancy(double pValue, String finding) {
  /**
   * Whether independent pairs, which have the same expectation under a right sampler, differ in a
   * quantity's height or width.
   */
  static Discrepancy between(List<RankMoments> tested, List<RankMoments> right, int quantity) {
    double[] heights = new double[tested.size()];
    double[] widths = new double[tested.size()];
    Arrays.setAll(heights, r -> tested.get(r).height()[quantity] - right.get(r).height()[quantity]);
    Arrays.setAll(widths, r -> tested.get(r).width()[quantity] - right.get(r).width()[quantity]);
    return worst(List.of(inHeight(score(heights)), inWidth(score(widths))));
  }

  /** Whether the truth's ranks among the draws are uniform, given how often it had each. */
  static Discrepancy ofRanks(List<Integer> counts) {
    int ranks = counts.size();
    double[] heights =
        IntStream.range(0, ranks).mapToDouble(rank -> rank - (ranks - 1) / 2.0).toArray();
    double[] widths = Arrays.stream(heights).map(Math::abs).toArray();
    // The truth is high among draws that are low, and far out among draws that are narrow.
    return worst(
        List.of(
            inHeight(-score(counts, heights)), inWidth(-score(counts, widths)), inShape(counts)));
  }

  /**
   * The sum over the root of the sum of squares. Unlike Student's t, its tails are no heavier than
   * normal where a few terms outweigh the rest.
   */
  private static double score(double[] differences) {
    double squares = Arrays.stream(differences).map(d -> d * d).sum();
    return squares == 0 ? 0 : Arrays.stream(differences).sum() / Math.sqrt(squares);
  }

  /** The standardised sum of a value for each rank. */
  private static double score(List<Integer> counts, double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
    double sum =
        IntStream.range(0, values.length)
            .mapToDouble(r -> counts.get(r) * (values[r] - mean))
            .sum();
    return sum / Math.sqrt(variance * counts.stream().mapToInt(count -> count).sum());
  }

  /** The count below each rank is binomial, so this is exact however few the data sets are. */
  private static Discrepancy inShape(List<Integer> counts) {
    int total = counts.stream().mapToInt(count -> count).sum();
    List<Discrepancy> parts = new ArrayList<>();
    for (int rank = 1, below = 0; rank < counts.size(); rank++) {
      below += counts.get(rank - 1);
      double share = rank / (double) counts.size();
      double tail = Math.min(atMost(below, total, share), atMost(total - below, total, 1 - share));
      parts.add(new Discrepancy(2 * tail, "the draws have the wrong shape"));
    }
    return worst(parts);
  }

  private static double atMost(int count, int trials, double chance) {
    return count == trials ? 1 : Beta.regularizedBeta(1 - chance, trials - count, count + 1.0);
  }

  private static Discrepancy inHeight(double score) {
    return new Discrepancy(twoSided(score), "the draws are too " + (score > 0 ? "high" : "low"));
  }

  private static Discrepancy inWidth(double score) {
    return new Discrepancy(twoSided(score), "the draws are too " + (score > 0 ? "wide" : "narrow"));
  }

  private static double twoSided(double score) {
    return 2 * NormalTail.below(-Math.abs(score));
  }

  /** Bonferroni's bound holds however the parts depend on each other. */
  private static Discrepancy worst(List<Discrepancy> parts) {
    Discrepancy worst =
        parts.stream().min(Comparator.comparingDouble(Discrepancy::pValue)).orElseThrow();
    return new Discrepancy(Math.min(1, parts.size() * worst.pValue), worst.finding);
  }
}
