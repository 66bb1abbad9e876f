package dev.statecraft.internal.dist;

import dev.statecraft.spi.RandomStream;

/** Draws an index in proportion to weights, which need not sum to one. */
public final class WeightedIndex {
  private WeightedIndex() {}

  /** An index below {@code n}. One whose weight is zero is never drawn, however the sums round. */
  public static int inProportion(double[] weights, int n, RandomStream rng) {
    double total = 0;
    for (int i = 0; i < n; i++) {
      total += weights[i];
    }
    return at(weights, n, rng.uniform(0, 1) * total);
  }

  /** The index in whose weight a point falls, from zero up to their sum. */
  static int at(double[] weights, int n, double point) {
    double left = point;
    int chosen = 0;
    for (int i = 0; i < n && left >= 0; i++) {
      chosen = weights[i] > 0 ? i : chosen;
      left -= weights[i];
    }
    return chosen;
  }
}
