package dev.statecraft.internal.random;

import dev.statecraft.internal.dist.Special;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution function, from Taylor series about a grid of points. The
 * library's own sums a series or a continued fraction at each call, and serves beyond the grid.
 */
public final class NormalTail {
  private static final int POINTS_PER_UNIT = 16;
  private static final int REACH = 8;
  private static final int TERMS = 12;
  private static final double[] SERIES = series();

  private NormalTail() {}

  /** The inverse of {@link #below}. */
  public static double quantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** The chance of a value below {@code z}, with a small relative error. */
  public static double below(double z) {
    return z <= 0 ? above(-z) : 1 - above(z);
  }

  /** Its logarithm, which is as precise near zero. */
  static double logBelow(double z) {
    return z <= 0 ? Math.log(above(-z)) : Special.log1p(-above(z));
  }

  /** The chance of a value above {@code x}, which is zero or more. */
  static double above(double x) {
    if (!(x < REACH)) {
      return slowly(x);
    }
    int point = (int) (x * POINTS_PER_UNIT + 0.5);
    double offset = x - (double) point / POINTS_PER_UNIT;
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * offset + SERIES[point * TERMS + k];
    }
    return sum;
  }

  private static double slowly(double x) {
    return Erf.erfc(x / Math.sqrt(2)) / 2;
  }

  /** The density's own coefficients follow from its derivative, which is -x times itself. */
  private static double[] series() {
    double[] series = new double[(REACH * POINTS_PER_UNIT + 1) * TERMS];
    for (int point = 0; point <= REACH * POINTS_PER_UNIT; point++) {
      double x = (double) point / POINTS_PER_UNIT;
      series[point * TERMS] = slowly(x);
      double before = 0;
      double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
      for (int k = 1; k < TERMS; k++) {
        series[point * TERMS + k] = -density / k;
        double next = -(x * density + before) / k;
        before = density;
        density = next;
      }
    }
    return series;
  }
}
