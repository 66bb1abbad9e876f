package dev.statecraft.internal.dist;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** Log densities at the limits where a formula does not apply. The density at NaN is always NaN. */
final class Limits {
  private Limits() {}

  /** Of a distribution that has no mass near {@code x}. */
  static double noMass(double x) {
    return Double.isNaN(x) ? x : NEGATIVE_INFINITY;
  }

  /** Of a continuous distribution that has shrunk to a point. */
  static double pointMass(double point, double x) {
    return x == point ? POSITIVE_INFINITY : noMass(x);
  }

  /** Of a count that can have one value only. */
  static double certain(int value, int k) {
    return k == value ? 0 : NEGATIVE_INFINITY;
  }

  /** At zero, of a density that behaves there as {@code coefficient * x^(shape - 1)}. */
  static double atZero(double shape, double coefficient) {
    if (shape == 1) {
      return Math.log(coefficient);
    }
    return shape < 1 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
  }
}
