package dev.statecraft.internal.laplace;

/**
 * Makes symmetric matrices positive semidefinite, in a way that the units of the state leave alone.
 */
final class Curvatures {
  private static final double ROUNDING = 1e-10;

  /** A pivot near zero may add no more than this multiple of a diagonal entry to it. */
  private static final double MOST_GROWTH = 4;

  private final int n;
  private final double[] rest;
  private final double[] diagonal;
  private final double[] column;

  Curvatures(int n) {
    this.n = n;
    this.rest = new double[place(n, 0)];
    this.diagonal = new double[n];
    this.column = new double[n];
  }

  /** Where entry {@code (i, j)}, with {@code j <= i}, stands in a lower triangle. */
  static int place(int i, int j) {
    return i * (i + 1) / 2 + j;
  }

  /**
   * Rebuilds a node's matrix from its LDL' factors with each negative pivot reflected or dropped,
   * and tells whether there was none.
   */
  boolean makeSemidefinite(double[][] entries, int node, boolean reflect) {
    for (int e = 0; e < rest.length; e++) {
      rest[e] = entries[e][node];
      entries[e][node] = 0;
    }
    for (int i = 0; i < n; i++) {
      diagonal[i] = Math.abs(rest[place(i, i)]);
    }
    boolean concave = true;
    for (int j = 0; j < n; j++) {
      double pivot = rest[place(j, j)];
      if (!(Math.abs(pivot) > ROUNDING * diagonal[j])) {
        continue;
      }
      concave &= pivot > 0;
      double root = Math.sqrt(Math.abs(pivot));
      for (int i = j; i < n; i++) {
        double bound = i == j ? root : Math.sqrt(MOST_GROWTH * diagonal[i]);
        column[i] = Math.max(-bound, Math.min(bound, rest[place(i, j)] / root));
        for (int k = j; k <= i; k++) {
          double product = column[i] * column[k];
          rest[place(i, k)] -= pivot > 0 ? product : -product;
          entries[place(i, k)][node] += pivot > 0 || reflect ? product : 0;
        }
      }
    }
    return concave;
  }
}
