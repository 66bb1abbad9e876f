package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.store.Transfer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Counts how often each node of one chain's path has been drawn afresh. */
final class UpdateCounts {
  private static final int STRETCHES = 10;
  private static final double LEAST_RATE = 0.1;

  /** In a shorter round, chance alone would leave some node of a long series behind. */
  private static final int SWEEPS_TO_JUDGE_A_NODE = 32;

  private final long[] counts;
  private long sweeps;

  UpdateCounts(int nodes) {
    counts = new long[nodes];
  }

  void startSweep() {
    sweeps++;
  }

  void add(int node) {
    counts[node]++;
  }

  void reset() {
    Arrays.fill(counts, 0);
    sweeps = 0;
  }

  void transfer(Transfer state) {
    Arrays.setAll(counts, node -> state.whole(counts[node]));
    sweeps = state.whole(sweeps);
  }

  long sweeps() {
    return sweeps;
  }

  /** The rate at each node, over several chains. */
  static double[] rates(List<UpdateCounts> chains) {
    double sweeps = Math.max(1, chains.stream().mapToLong(chain -> chain.sweeps).sum());
    return IntStream.range(0, chains.get(0).counts.length)
        .mapToDouble(node -> chains.stream().mapToLong(chain -> chain.counts[node]).sum() / sweeps)
        .toArray();
  }

  /**
   * The factor by which to raise the effort, to reach a rate in the worst tenth of the series. The
   * logarithm of a rate is taken to be in inverse proportion to the effort. A single node, such as
   * an outlier's, must reach a lower rate, which grows in proportion to the effort.
   */
  double shortfall(double target) {
    if (counts.length == 0 || sweeps == 0) {
      return 1;
    }
    double[] rates = rates(List.of(this));
    double worst = Arrays.stream(RatesAlongTime.stretches(rates, STRETCHES)).min().orElseThrow();
    double factor = Math.log(worst) / Math.log(target);
    if (sweeps >= SWEEPS_TO_JUDGE_A_NODE) {
      double lowest = (Arrays.stream(counts).min().orElseThrow() + 0.5) / sweeps;
      factor = Math.max(factor, LEAST_RATE / lowest);
    }
    return Math.max(0.5, Math.min(8, factor));
  }
}
