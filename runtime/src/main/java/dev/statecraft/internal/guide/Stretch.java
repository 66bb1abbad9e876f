package dev.statecraft.internal.guide;

import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Some consecutive rows of every particle's path, drawn from the Laplace approximation. Each path
 * is drawn and weighed along time, so its loops are long however few the particles are. Particles
 * take their noise in antithetic pairs, which cancels the weights' leading, cubic, term.
 */
final class Stretch {
  private final Laplace<?> laplace;
  private final Timeline timeline;
  private final int n;
  private final Path work;
  private double[] noise = {};

  /** Each component, with a run of {@link #width} nodes for each particle, up to the last. */
  private final double[][] kept;

  private int width;

  /** The log of each particle's weight over the stretch. */
  final double[] logWeights;

  int firstRow;
  int endRow;
  int endNode;

  Stretch(Laplace<?> laplace, int n) {
    this.laplace = laplace;
    this.timeline = laplace.mean().timeline();
    this.n = n;
    this.work = laplace.scratch();
    this.kept = new double[work.dimension()][n];
    this.logWeights = new double[n];
  }

  /** Goes back to before the first row. */
  void rewind() {
    endRow = 0;
    endNode = 0;
  }

  /**
   * Draws the next rows, from the states that the last ones ended in.
   *
   * @param whole whether to keep every state, and not only the last
   */
  void advance(int rows, Particles from, boolean whole, RandomStream rng) {
    int firstNode = endNode;
    firstRow = endRow;
    endRow += rows;
    endNode = timeline.nodeOf(endRow - 1) + 1;
    int draws = (endNode - firstNode) * laplace.recursion().shocks();
    reserve(whole ? endNode - firstNode : 1, draws);
    for (int p = 0; p < n; p++) {
      if (p % 2 == 0) {
        rng.standardNormals(noise, draws);
      } else {
        negate(draws);
      }
      for (int c = 0; firstNode > 0 && c < kept.length; c++) {
        work.component(c)[firstNode - 1] = from.reals(c)[p];
      }
      laplace.recursion().forward(firstNode, endNode, noise, work);
      logWeights[p] = laplace.logWeight(work, firstRow, rows);
      for (int c = 0; c < kept.length; c++) {
        System.arraycopy(work.component(c), endNode - width, kept[c], p * width, width);
      }
    }
  }

  /** Writes the states at a node, if they were kept. */
  void copy(int node, Particles to) {
    int place = node - (endNode - width);
    for (int c = 0; place >= 0 && c < kept.length; c++) {
      double[] states = to.reals(c);
      for (int p = 0; p < n; p++) {
        states[p] = kept[c][p * width + place];
      }
    }
  }

  /** Adds the log weight of one row, whose states these are. */
  void addWeights(int row, Particles states, double[] totals) {
    int node = timeline.nodeOf(row);
    for (int p = 0; p < n; p++) {
      for (int c = 0; c < kept.length; c++) {
        work.component(c)[node] = states.reals(c)[p];
      }
      totals[p] += laplace.logWeight(work, row, 1);
    }
  }

  private void reserve(int nodes, int draws) {
    width = nodes;
    try {
      if (noise.length < draws) {
        noise = new double[draws];
      }
      for (int c = 0; c < kept.length; c++) {
        if (kept[c].length < (long) n * width) {
          kept[c] = new double[Math.multiplyExact(n, width)];
        }
      }
    } catch (OutOfMemoryError | ArithmeticException tooMany) {
      throw Memory.exceededBy(n + " particles at " + width + " times");
    }
  }

  private void negate(int draws) {
    double[] values = noise;
    for (int i = 0; i < draws; i++) {
      values[i] = -values[i];
    }
  }
}
