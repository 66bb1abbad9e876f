package dev.statecraft.internal.check;

import dev.statecraft.dist.Rng;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places each quantity among some draws of it. Places are bounded whatever the tails are, and are
 * on the scale of each data set's own posterior.
 */
final class RankScale {
  private final List<double[]> draws;
  private final double[] slack;

  RankScale(List<double[]> draws, double[] slack) {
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

  /** The quantities in which some of these draws differ from another. */
  BitSet differences(List<double[]> some, double[] other) {
    return IntStream.range(0, other.length)
        .filter(q -> some.stream().anyMatch(draw -> !ties(q, draw[q], other[q])))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** The same for its own draws. */
  BitSet differences(double[] other) {
    return differences(draws, other);
  }

  private boolean ties(int quantity, double a, double b) {
    return a == b || Math.abs(a - b) <= slack[quantity];
  }
}
