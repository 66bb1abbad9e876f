package dev.statecraft.internal.mcmc.proposal;

import java.util.Arrays;
import java.util.Optional;

/**
 * A smooth map of the line that makes a skewed law symmetric: the sinh-arcsinh transform of Jones
 * and Pewsey (2009) with the tails left alone. Its graph is a hyperbola.
 *
 * @param lean between -1 and 1. The slopes far to the left and right are in the ratio of 1 - lean
 *     to 1 + lean.
 */
record SkewTransform(double median, double scale, double lean) {
  /** The quantiles that it matches lie this many normal deviations out. */
  private static final double REACH = 1.5;

  private static final double TAIL = 0.0668;
  private static final double MOST_LEAN = 0.75;

  /** With this many effective draws, half of the skew that they show is believed. */
  private static final double HALF_TRUST = 20;

  /** The one that matches three quantiles; none if they coincide. */
  static Optional<SkewTransform> fit(double[] draws, double ess) {
    double[] sorted = draws.clone();
    Arrays.sort(sorted);
    int tail = (int) (TAIL * sorted.length);
    double low = sorted[tail];
    double median = sorted[sorted.length / 2];
    double high = sorted[sorted.length - 1 - tail];
    if (!(low < median && median < high && Double.isFinite(high - low))) {
      return Optional.empty();
    }
    double excess = ((high - median) - (median - low)) / (high - low);
    double lean = excess * REACH / (hypotenuse(REACH) - 1) * ess / (ess + HALF_TRUST);
    return Optional.of(
        new SkewTransform(
            median, (high - low) / (2 * REACH), Math.max(-MOST_LEAN, Math.min(MOST_LEAN, lean))));
  }

  double value(double score) {
    return median + scale * (score + lean * (hypotenuse(score) - 1));
  }

  /** The inverse of {@link #value}. */
  double score(double value) {
    double shifted = (value - median) / scale + lean;
    double narrowing = 1 - lean * lean;
    return (shifted - lean * Math.sqrt(shifted * shifted + narrowing)) / narrowing;
  }

  /** The log of the derivative of {@link #value}. */
  double logSlope(double score) {
    return Math.log(scale * (1 + lean * score / hypotenuse(score)));
  }

  private static double hypotenuse(double score) {
    return Math.sqrt(1 + score * score);
  }
}
