package dev.statecraft.internal.check;

import dev.statecraft.dist.Rng;
import java.util.List;

/**
 * Places each quantity among some draws of it. Places are bounded whatever the tails are, and are
 * on the scale of each data set's own posterior.
 */
final class Ruler {
  private final List<double[]> draws;
  private final double[] slack;

  Ruler(List<double[]> draws, double[] slack) {
    this.draws = draws;
    this.slack = slack;
  }

  /**
   * From 0 to 1, and uniform for one more draw of the same kind. Ties are broken at random, which
   * also keeps a quantity that seldom changes from skewing a test.
   */
  double[] place(double[] quantities, Rng rng) {
    double[] places = new double[quantities.length];
    for (int q = 0; q < places.length; q++) {
      int below = 0;
      int tied = 0;
      for (double[] draw : draws) {
        if (ties(q, draw[q], quantities[q])) {
          tied++;
        } else if (draw[q] < quantities[q]) {
          below++;
        }
      }
      places[q] = (below + rng.uniform(0, tied + 1)) / (draws.size() + 1);
    }
    return places;
  }

  /** Whether some draw of a quantity is not this value. */
  boolean differs(int quantity, double value) {
    return draws.stream().anyMatch(draw -> !ties(quantity, draw[quantity], value));
  }

  private boolean ties(int quantity, double a, double b) {
    return a == b || Math.abs(a - b) <= slack[quantity];
  }
}
