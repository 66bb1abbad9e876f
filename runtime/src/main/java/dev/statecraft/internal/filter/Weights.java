package dev.statecraft.internal.filter;

import dev.statecraft.internal.dist.WeightedIndex;
import dev.statecraft.internal.math.BulkMath;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;

/**
 * The particles' weights, whose mean is the estimate of the likelihood so far. They are kept as a
 * common factor and logarithms whose largest is zero, so a weight too small for a double can still
 * recover.
 */
public final class Weights implements Degeneracy {
  /** Far enough above underflow to take one more mean, which is at least 1 / n. */
  private static final double LEAST_FACTOR = 1e-200;

  private final int n;
  private final double[] relative;
  private final BulkMath.Sums sums = new BulkMath.Sums();
  private double[] logs;
  private double[] spare;

  // The common factor is factor * exp(logFactor), so that resampling seldom needs a logarithm.
  private double factor;
  private double logFactor;

  private double sum;
  private boolean anyZero;

  /** Whether every weight is the same, in which case {@code relative} is out of date. */
  private boolean equal;

  /** The largest logarithm while it is yet to be taken out of them, and otherwise NaN. */
  private double pendingMax = Double.NaN;

  public Weights(int n) {
    this.n = n;
    int length = BulkMath.padded(n);
    relative = new double[length];
    logs = new double[length];
    spare = new double[length];
    Arrays.fill(logs, n, length, Double.NEGATIVE_INFINITY);
    Arrays.fill(spare, n, length, Double.NEGATIVE_INFINITY);
  }

  /** Makes every weight 1. */
  public void reset() {
    factor = 1;
    logFactor = 0;
    clear();
  }

  /** Makes the weights exp(logScale + logs), of which at least one is positive. */
  void assign(double logScale, double[] logWeights) {
    reset();
    logFactor = logScale;
    if (!tryMultiplyLazily(logWeights)) {
      multiplyAllowingZeros(logWeights);
    }
  }

  /** Gives every particle the mean weight, as resampling does. */
  public void equalise() {
    settle();
    factor *= sum / n;
    if (factor < LEAST_FACTOR) {
      logFactor += StrictMath.log(factor);
      factor = 1;
    }
    clear();
  }

  /** Multiplies by these densities, unless a product's logarithm would not be finite. */
  public boolean tryMultiply(double[] logDensities) {
    double max = BulkMath.addAndMax(logs, logDensities, spare, n);
    if (Double.isNaN(max)) {
      return false;
    }
    accept(max);
    return true;
  }

  /** The same, but leaves the exponentials until they are needed. */
  boolean tryMultiplyLazily(double[] logDensities) {
    double max = BulkMath.addAndMax(logs, logDensities, spare, n);
    if (Double.isNaN(max)) {
      return false;
    }
    defer(max);
    return true;
  }

  /** Just after {@link #equalise}, divides each by its ancestor's finite first-stage weight. */
  void divide(double[] logWeights, int[] ancestors) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      spare[i] = -logWeights[ancestors[i]];
      max = spare[i] > max ? spare[i] : max;
    }
    defer(max);
  }

  /** Takes another's weights, ahead of a multiplication. */
  void copyFrom(Weights source) {
    System.arraycopy(source.logs, 0, logs, 0, n);
    factor = source.factor;
    logFactor = source.logFactor;
    anyZero = source.anyZero;
  }

  /** Multiplies by finite densities, zeros included, unless that would leave every weight zero. */
  public boolean multiplyAllowingZeros(double[] logDensities) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      double log = logs[i] + logDensities[i];
      spare[i] = log;
      anyZero |= log == Double.NEGATIVE_INFINITY;
      if (log > max) {
        max = log;
      }
    }
    if (max == Double.NEGATIVE_INFINITY) {
      return false;
    }
    accept(max);
    return true;
  }

  /** The log of the mean weight. */
  public double logMean() {
    settle();
    return logFactor + StrictMath.log(factor * sum / n);
  }

  /** Whether even the logarithm of the mean weight is too far below zero for a double. */
  boolean hasVanished() {
    return logFactor == Double.NEGATIVE_INFINITY
        || logFactor + pendingMax == Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean anyZero() {
    return anyZero;
  }

  boolean isZero(int particle) {
    return logs[particle] == Double.NEGATIVE_INFINITY;
  }

  @Override
  public double effectiveSize() {
    settle();
    return equal ? n : sum * sum / sums.sumOfSquares();
  }

  /** Each weight divided by the largest; the array itself, which may be longer. */
  public double[] relative() {
    settle();
    if (equal) {
      Arrays.fill(relative, 0, n, 1);
    }
    return relative;
  }

  /** The logarithms of {@link #relative}, which do not underflow; the array itself. */
  public double[] logRelative() {
    settle();
    return logs;
  }

  /** Writes the logarithm of each weight, from an offset on. */
  void writeLogs(double[] out, int offset) {
    settle();
    double common = logFactor + StrictMath.log(factor);
    for (int i = 0; i < n; i++) {
      out[offset + i] = common + logs[i];
    }
  }

  public double sumOfRelative() {
    settle();
    return sum;
  }

  /** Draws a particle with probability in proportion to its weight. */
  public int draw(RandomStream rng) {
    return WeightedIndex.inProportion(relative(), n, rng);
  }

  private void clear() {
    Arrays.fill(logs, 0, n, 0);
    sum = n;
    anyZero = false;
    equal = true;
    pendingMax = Double.NaN;
  }

  private void accept(double max) {
    defer(max);
    settle();
  }

  private void defer(double max) {
    double[] products = spare;
    spare = logs;
    logs = products;
    pendingMax = max;
    equal = false;
  }

  private void settle() {
    if (!Double.isNaN(pendingMax)) {
      BulkMath.shiftAndExp(logs, pendingMax, relative, sums);
      logFactor += pendingMax;
      sum = sums.sum();
      pendingMax = Double.NaN;
    }
  }
}
