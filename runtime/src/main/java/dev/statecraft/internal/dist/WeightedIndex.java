package dev.statecraft.internal.dist;

import dev.statecraft.spi.RandomStream;

/** Draws one of several things. */
public final class WeightedIndex {
  private WeightedIndex() {}

  /** An index below {@code n}. One whose weight is zero is never drawn, however the sums round. */
  public static int inProportion(double[] weights, int n, RandomStream rng) {
    double total = 0;
    for (int i = 0; i < n; i++) {
      total += weights[i];
    }
    double left = rng.uniform(0, 1) * total;
    int chosen = 0;
    for (int i = 0; i < n && left >= 0; i++) {
      chosen = weights[i] > 0 ? i : chosen;
      left -= weights[i];
    }
    return chosen;
  }
}
