package dev.statecraft.internal.path;

import dev.statecraft.spi.Formula;

/** The terms of a formula that depend on the data alone, worked out once where memory allows. */
final class PreparedTerms {
  /** Two megabytes. */
  private static final int MOST_NUMBERS = 1 << 18;

  private final Evaluator terms;
  private final int keptPoints;
  private final double[][] kept;

  PreparedTerms(Formula.Spec spec, Timeline timeline) {
    terms = new Evaluator(spec, timeline);
    terms.bind(new double[0]);
    keptPoints = Math.min(terms.points(), MOST_NUMBERS / spec.outputs());
    kept = new double[spec.outputs()][keptPoints];
    for (int first = 0; first < keptPoints; first += Evaluator.BLOCK) {
      compute(first, Math.min(Evaluator.BLOCK, keptPoints - first), kept, 0, first);
    }
  }

  /** Writes each term at {@code n} points into the arrays from {@code firstArray} on. */
  void load(int first, int n, double[][] arrays, int firstArray) {
    if (first + n > keptPoints) {
      compute(first, n, arrays, firstArray, 0);
      return;
    }
    for (int term = 0; term < kept.length; term++) {
      System.arraycopy(kept[term], first, arrays[firstArray + term], 0, n);
    }
  }

  private void compute(int first, int n, double[][] arrays, int firstArray, int at) {
    terms.evaluate(first, n, null);
    for (int term = 0; term < kept.length; term++) {
      System.arraycopy(terms.block(term), 0, arrays[firstArray + term], at, n);
    }
  }
}
