package dev.statecraft.spi;

import dev.statecraft.internal.math.BulkMath;

/**
 * Functions of the first {@code n} elements of an array, for generated kernels. Each is within two
 * units in the last place of {@link StrictMath}, and has its special cases. The bits of a result
 * depend on the argument alone: not on the JVM, the CPU, the Vector API or the place in the array.
 */
public final class Bulk {
  private Bulk() {}

  /** Exponentials; {@code in} may be {@code out}. */
  public static void exp(double[] in, double[] out, int n) {
    BulkMath.exp(in, out, n);
  }

  /** Natural logarithms; {@code in} may be {@code out}. */
  public static void log(double[] in, double[] out, int n) {
    BulkMath.log(in, out, n);
  }

  /** As {@link Math#expm1}; {@code in} may be {@code out}. */
  public static void expm1(double[] in, double[] out, int n) {
    BulkMath.expm1(in, out, n);
  }

  /** As {@link Math#log1p}; {@code in} may be {@code out}. */
  public static void log1p(double[] in, double[] out, int n) {
    BulkMath.log1p(in, out, n);
  }

  /** {@code left < right ? then : otherwise}; any of the arrays may be {@code out}. */
  public static void ifLess(
      double[] left, double[] right, double[] then, double[] otherwise, double[] out, int n) {
    BulkMath.ifLess(left, right, then, otherwise, out, n);
  }

  /** {@code left <= right ? then : otherwise}; any of the arrays may be {@code out}. */
  public static void ifAtMost(
      double[] left, double[] right, double[] then, double[] otherwise, double[] out, int n) {
    BulkMath.ifAtMost(left, right, then, otherwise, out, n);
  }
}
