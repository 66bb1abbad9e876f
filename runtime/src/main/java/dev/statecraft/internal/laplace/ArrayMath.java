package dev.statecraft.internal.laplace;

/** Arithmetic on ranges of arrays. */
final class ArrayMath {
  private ArrayMath() {}

  static double dot(double[] a, int fromA, double[] b, int fromB, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[fromA + i] * b[fromB + i];
    }
    return sum;
  }

  /** Adds a multiple of {@code a} to {@code b}. A zero costs nothing, which suits sparse models. */
  static void addScaled(double factor, double[] a, int fromA, double[] b, int fromB, int n) {
    if (factor != 0) {
      for (int i = 0; i < n; i++) {
        b[fromB + i] += factor * a[fromA + i];
      }
    }
  }

  static void scale(double factor, double[] a, int from, int n) {
    for (int i = from; i < from + n; i++) {
      a[i] *= factor;
    }
  }

  /** Moves each element of {@code a} a share of the way to that of {@code b}. */
  static void blend(double[] a, double[] b, double share, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] + share * (b[i] - a[i]);
    }
  }

  /** The sum of the squares of what {@link #blend} would write. */
  static double sumOfSquaresOfBlend(double[] a, double[] b, double share) {
    int last = a.length - 1;
    double even = 0;
    double odd = a.length % 2 == 1 ? squareOfBlend(a[last], b[last], share) : 0;
    for (int i = 0; i < last; i += 2) {
      even += squareOfBlend(a[i], b[i], share);
      odd += squareOfBlend(a[i + 1], b[i + 1], share);
    }
    return even + odd;
  }

  private static double squareOfBlend(double a, double b, double share) {
    double blend = a + share * (b - a);
    return blend * blend;
  }

  /** Two partial sums hide the latency of an addition. */
  static double sumOfSquares(double[] a) {
    double even = 0;
    double odd = a.length % 2 == 1 ? a[a.length - 1] * a[a.length - 1] : 0;
    for (int i = 0; i + 1 < a.length; i += 2) {
      even += a[i] * a[i];
      odd += a[i + 1] * a[i + 1];
    }
    return even + odd;
  }
}
