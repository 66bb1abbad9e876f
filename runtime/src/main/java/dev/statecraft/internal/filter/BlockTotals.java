package dev.statecraft.internal.filter;

import dev.statecraft.internal.math.BulkMath;
import java.util.Arrays;

/**
 * The totals of a filter's weights. Each block enters its own, on any thread, and one thread then
 * adds them up in the blocks' order.
 */
final class BlockTotals implements Degeneracy {
  private final Partition partition;
  private final double[] sizes;
  private final double[] logMeans;
  private final double[] effectiveSizes;
  private final boolean[] zeros;

  /** Each block's total weight, as a multiple of exp(peak). */
  private final double[] masses;

  private double peak;
  private double total;
  private double squares;
  private boolean anyZero;

  BlockTotals(Partition partition) {
    this.partition = partition;
    this.sizes = new double[partition.blocks()];
    this.logMeans = new double[sizes.length];
    this.effectiveSizes = new double[sizes.length];
    this.zeros = new boolean[sizes.length];
    this.masses = new double[sizes.length];
    Arrays.setAll(sizes, partition::size);
  }

  void enter(int block, Weights weights) {
    logMeans[block] = weights.logMean();
    effectiveSizes[block] = weights.effectiveSize();
    zeros[block] = weights.anyZero();
  }

  /** Enters a block whose weights are all zero. */
  void enterDead(int block) {
    logMeans[block] = Double.NEGATIVE_INFINITY;
    effectiveSizes[block] = 1;
    zeros[block] = true;
  }

  boolean isDead(int block) {
    return logMeans[block] == Double.NEGATIVE_INFINITY;
  }

  /** Adds up the entries, unless every block is dead. */
  boolean addUp() {
    peak = Double.NEGATIVE_INFINITY;
    for (double logMean : logMeans) {
      peak = logMean > peak ? logMean : peak;
    }
    if (peak == Double.NEGATIVE_INFINITY) {
      return false;
    }
    for (int b = 0; b < masses.length; b++) {
      masses[b] = logMeans[b] - peak;
    }
    BulkMath.exp(masses, masses, masses.length);
    total = 0;
    squares = 0;
    anyZero = false;
    for (int b = 0; b < masses.length; b++) {
      masses[b] *= sizes[b];
      total += masses[b];
      squares += masses[b] * masses[b] / effectiveSizes[b];
      anyZero |= zeros[b];
    }
    return true;
  }

  /** How many offspring a block should have on average. */
  double expectedOffspring(int block) {
    return masses[block] * (partition.particles() / total);
  }

  /** The largest of the blocks' log mean weights. */
  double logPeak() {
    return peak;
  }

  double logMean() {
    return peak + StrictMath.log(total / partition.particles());
  }

  @Override
  public boolean anyZero() {
    return anyZero;
  }

  @Override
  public double effectiveSize() {
    return total * total / squares;
  }
}
