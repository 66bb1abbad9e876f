package dev.statecraft.spi;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.statecraft.internal.dist.JumpSolver;
import dev.statecraft.internal.dist.Special;
import dev.statecraft.internal.dist.StationarySolver;
import org.apache.commons.math3.special.Gamma;

/**
 * The functions that generated log densities call. None throws: an invalid argument gives NaN. Only
 * {@link #stationary} and {@link #markovJump} allocate.
 */
public final class DensityMath {
  private DensityMath() {}

  /** The log of the gamma function; NaN unless {@code x} is positive. */
  public static double logGamma(double x) {
    return x > 0 ? Special.logGamma(x) : Double.NaN;
  }

  /** The derivative of {@link #logGamma}; NaN unless {@code x} is positive. */
  public static double digamma(double x) {
    return x > 0 ? Gamma.digamma(x) : Double.NaN;
  }

  /** The derivative of {@link #digamma}; NaN unless {@code x} is positive. */
  public static double trigamma(double x) {
    return x > 0 ? Gamma.trigamma(x) : Double.NaN;
  }

  /** The log of {@code k!}; NaN if {@code k} is negative. */
  public static double logFactorial(int k) {
    return k >= 0 ? Special.logFactorial(k) : Double.NaN;
  }

  /**
   * The log of the binomial coefficient; NaN if {@code n} is negative, and otherwise negative
   * infinity if {@code k} is not from 0 to {@code n}.
   */
  public static double logChoose(int n, int k) {
    if (n < 0) {
      return Double.NaN;
    }
    return k >= 0 && k <= n ? Special.logChoose(n, k) : NEGATIVE_INFINITY;
  }

  /** The log of the beta function; NaN unless both arguments are positive. */
  public static double logBeta(double a, double b) {
    return a > 0 && b > 0 ? Special.logBeta(a, b) : Double.NaN;
  }

  /**
   * {@code logGamma(x + d) - logGamma(x)}, accurate however large {@code x} is; NaN unless {@code
   * x} is positive and finite and {@code d} is zero or more.
   */
  public static double logGammaRatio(double x, double d) {
    return x > 0 && x < POSITIVE_INFINITY && d >= 0 ? Special.logGammaRatio(x, d) : Double.NaN;
  }

  /**
   * The stationary distribution of a transition matrix, in a new array; all NaN if {@code
   * Distributions.stationary} would refuse the matrix.
   */
  public static double[] stationary(double[] flatRowMajorMatrix) {
    return StationarySolver.solveOrNaN(flatRowMajorMatrix);
  }

  /**
   * The transition matrix of a continuous-time chain over a time, in a new array; all NaN if {@code
   * Distributions.markovJump} would refuse the arguments. Both matrices are row by row.
   */
  public static double[] markovJump(double elapsed, double... rates) {
    return JumpSolver.solveOrNaN(elapsed, rates);
  }
}
