package dev.statecraft.internal.dist;

import dev.statecraft.dist.Rng;
import java.util.function.Function;

/**
 * The direct method of Gillespie (1977), "Exact stochastic simulation of coupled chemical
 * reactions". Waiting times have no memory, so the one that overshoots the end is simply dropped.
 */
public final class JumpProcesses {
  private static final String NAME = "gillespie";

  private JumpProcesses() {}

  /** See {@link Rng#gillespie}. */
  public static int[] advance(
      Rng rng, int[] start, double elapsed, int[][] changes, Function<int[], double[]> rates) {
    Arguments.finiteNonNegative("elapsed time", NAME, elapsed);
    for (int[] change : changes) {
      Arguments.length("each row of the changes", NAME, change.length, start.length);
    }
    int[] counts = start.clone();
    double clock = 0;
    while (true) {
      double[] current = rates.apply(counts);
      Arguments.length("the rates", NAME, current.length, changes.length);
      double total = Arguments.totalRate(NAME, current);
      clock += rng.exponential(total);
      if (!(clock < elapsed)) {
        return counts;
      }
      int[] change = changes[WeightedIndex.at(current, current.length, rng.uniform(0, total))];
      for (int i = 0; i < counts.length; i++) {
        counts[i] = Math.addExact(counts[i], change[i]);
      }
    }
  }
}
