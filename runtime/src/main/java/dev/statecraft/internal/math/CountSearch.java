package dev.statecraft.internal.math;

import java.util.Arrays;

/**
 * Inverts many distributions of counts at once, with the same answers whether or not the Vector API
 * is in use. In each, P(k + 1) = P(k) (factor - k fall) odds / (k + 1).
 */
public final class CountSearch {
  /** The answer where the probabilities of all smaller counts sum to no more than the uniform. */
  public static final int NOT_FOUND = 128;

  private static final double[] RECIPROCALS = reciprocals();

  public final double[] uniforms;

  /** The probabilities of zero. */
  public final double[] firsts;

  /** Whole numbers, so that one that falls meets zero exactly and no probability is negative. */
  public final double[] factors;

  public final double[] odds;
  private final long[] counts;
  private final PortableSearch portable;

  public CountSearch(int capacity) {
    uniforms = new double[capacity];
    firsts = new double[capacity];
    factors = new double[capacity];
    odds = new double[capacity];
    counts = new long[capacity];
    portable = new PortableSearch(capacity);
  }

  /** Searches the first {@code n} distributions, with a fall of 0 or 1. */
  public void run(double fall, int n) {
    if (!BulkMath.isVectorised()) {
      runPortably(fall, n);
      return;
    }
    int done = VectorSearch.search(uniforms, firsts, factors, fall, odds, RECIPROCALS, counts, n);
    for (int i = done; i < n; i++) {
      counts[i] = searchOne(i, fall);
    }
  }

  void runPortably(double fall, int n) {
    portable.search(this, fall, RECIPROCALS, counts, n);
  }

  /** The least count at which a distribution function exceeds its uniform. */
  public int count(int i) {
    return (int) counts[i];
  }

  int searchOne(int i, double fall) {
    double u = uniforms[i];
    double term = firsts[i];
    double factor = factors[i];
    double ratio = odds[i];
    // Four steps to a branch, since the end of a search is hard to predict.
    for (int k = 0; k < NOT_FOUND; k += 4) {
      double afterOne = u - term;
      term *= factor * ratio * RECIPROCALS[k];
      factor -= fall;
      double afterTwo = afterOne - term;
      term *= factor * ratio * RECIPROCALS[k + 1];
      factor -= fall;
      double afterThree = afterTwo - term;
      term *= factor * ratio * RECIPROCALS[k + 2];
      factor -= fall;
      u = afterThree - term;
      if (u < 0) {
        return k + 3 - signBit(afterOne) - signBit(afterTwo) - signBit(afterThree);
      }
      term *= factor * ratio * RECIPROCALS[k + 3];
      factor -= fall;
    }
    return NOT_FOUND;
  }

  private static int signBit(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> 63);
  }

  private static double[] reciprocals() {
    double[] table = new double[NOT_FOUND];
    Arrays.setAll(table, k -> 1.0 / (k + 1));
    return table;
  }
}
