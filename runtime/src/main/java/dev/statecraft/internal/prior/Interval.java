package dev.statecraft.internal.prior;

import dev.statecraft.spi.ValueType;

/** An open interval, with a map onto it from the real line: identity, exponential or logistic. */
public record Interval(double lower, double upper) {
  static final Interval REAL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
  public static final Interval UNIT = new Interval(0, 1);

  boolean contains(double x) {
    return lower < x && x < upper;
  }

  boolean closureContains(double x) {
    return lower <= x && x <= upper;
  }

  /** The value itself, or the next double inside if it is on a finite bound. */
  double offBounds(double x) {
    if (x == lower && boundedBelow()) {
      return Math.nextUp(x);
    }
    return x == upper && boundedAbove() ? Math.nextDown(x) : x;
  }

  boolean unbounded() {
    return !boundedBelow() && !boundedAbove();
  }

  public double constrain(double z) {
    if (boundedBelow() && boundedAbove()) {
      // Measuring from the nearer end keeps the digits of a value close to it.
      double odds = Math.exp(-Math.abs(z));
      double gap = (upper - lower) * (odds / (1 + odds));
      return z < 0 ? lower + gap : upper - gap;
    }
    return boundedBelow() ? lower + Math.exp(z) : boundedAbove() ? upper - Math.exp(z) : z;
  }

  public double logJacobian(double z) {
    if (boundedBelow() && boundedAbove()) {
      return Math.log(upper - lower) + logLogistic(z) + logLogistic(-z);
    }
    return unbounded() ? 0 : z;
  }

  /** The inverse of {@link #constrain}, which is not finite outside the interval. */
  public double unconstrain(double x) {
    if (boundedBelow() && boundedAbove()) {
      return Math.log(x - lower) - Math.log(upper - x);
    }
    return boundedBelow() ? Math.log(x - lower) : boundedAbove() ? Math.log(upper - x) : x;
  }

  /** The log of {@code 1 / (1 + exp(-z))}, without overflow. */
  static double logLogistic(double z) {
    return Math.min(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
  }

  private boolean boundedBelow() {
    return lower > Double.NEGATIVE_INFINITY;
  }

  private boolean boundedAbove() {
    return upper < Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return (boundedBelow() ? ValueType.REAL.format(lower) : "-inf")
        + " to "
        + (boundedAbove() ? ValueType.REAL.format(upper) : "inf");
  }
}
