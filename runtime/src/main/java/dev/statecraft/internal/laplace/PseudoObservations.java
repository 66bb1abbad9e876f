package dev.statecraft.internal.laplace;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.LatentGaussian;
import java.util.Arrays;

/**
 * A Gaussian stand-in for the data at each node. With {@code d} the distance of the seen components
 * from the centre, its log potential is {@code gradient · d - d' curvature d / 2}. The curvature is
 * positive semidefinite and may be zero, as at a return of exactly zero, so it is never inverted.
 */
public final class PseudoObservations {
  private final Timeline timeline;
  private final Evaluator expansion;
  private final int[] seen;
  private final Path centre;
  private final double[][] gradient;
  private final double[][] curvature;

  /** The density, its gradient and its curvature, for one of the evaluator's blocks of rows. */
  private final double[][] byRow;

  private final Curvatures curvatures;
  private boolean concave;

  PseudoObservations(LatentGaussian model, Timeline timeline) {
    this.timeline = timeline;
    this.expansion = new Evaluator(model.expansion(), timeline);
    this.seen = model.seen().stream().mapToInt(component -> component).toArray();
    this.centre = new Path(timeline);
    this.gradient = new double[seen.length][timeline.nodes()];
    this.curvature = new double[Curvatures.place(seen.length, 0)][timeline.nodes()];
    this.byRow = new double[expansion.outputs()][];
    int rows = Math.min(Evaluator.BLOCK, expansion.points());
    Arrays.setAll(byRow, out -> expansion.varies(out) ? expansion.block(out) : new double[rows]);
    this.curvatures = new Curvatures(seen.length);
  }

  /** How many components the observations depend on. */
  public int size() {
    return seen.length;
  }

  /** The place in the state of one of those. */
  public int component(int i) {
    return seen[i];
  }

  /** The path about which the density is expanded; the path itself. */
  public Path centre() {
    return centre;
  }

  /** The gradient in one seen component at every node; the array itself. */
  public double[] gradient(int i) {
    return gradient[i];
  }

  /** An entry of the curvature at every node; the array itself. */
  public double[] curvature(int i, int j) {
    return curvature[Curvatures.place(Math.max(i, j), Math.min(i, j))];
  }

  /** Takes up the parameters. */
  public void bind(double[] values) {
    expansion.bind(values);
  }

  /** Makes every potential zero. */
  public void clear() {
    for (double[] entry : gradient) {
      Arrays.fill(entry, 0);
    }
    for (double[] entry : curvature) {
      Arrays.fill(entry, 0);
    }
  }

  /** Makes every seen component observed at the centre, with noise of variance 1. */
  void pullToCentre() {
    clear();
    for (int i = 0; i < seen.length; i++) {
      for (int row = 0; row < timeline.series().rows(); row++) {
        curvature(i, i)[timeline.nodeOf(row)] = 1;
      }
    }
  }

  /**
   * Expands the log density about the centre, and returns its value there. A row whose derivatives
   * are not finite gets no potential.
   *
   * @param reflect whether curvature of the wrong sign is reflected, which gives Newton steps a
   *     good length, or dropped, which keeps proposals wide
   */
  public double expand(boolean reflect) {
    concave = true;
    double sum = 0;
    for (int first = 0; first < expansion.points(); first += Evaluator.BLOCK) {
      int rows = expansion.evaluate(first, centre);
      for (int output = 0; output < byRow.length; output++) {
        if (!expansion.varies(output)) {
          Arrays.fill(byRow[output], 0, rows, expansion.get(output, 0));
        }
      }
      sum =
          seen.length == 1
              ? expandScalar(first, rows, reflect, sum)
              : expandVector(first, rows, reflect, sum);
    }
    return sum;
  }

  private double expandVector(int first, int rows, boolean reflect, double sumBefore) {
    double sum = sumBefore;
    for (int row = 0; row < rows; row++) {
      int node = timeline.nodeOf(first + row);
      double probe = 0;
      for (int output = 1; output < byRow.length; output++) {
        probe += byRow[output][row];
      }
      boolean finite = Double.isFinite(probe);
      for (int i = 0; i < gradient.length; i++) {
        gradient[i][node] = finite ? byRow[1 + i][row] : 0;
      }
      for (int e = 0; e < curvature.length; e++) {
        curvature[e][node] = finite ? byRow[1 + seen.length + e][row] : 0;
      }
      concave &= curvatures.makeSemidefinite(curvature, node, reflect);
      sum += byRow[0][row];
    }
    return sum;
  }

  private double expandScalar(int first, int rows, boolean reflect, double sumBefore) {
    double[] values = byRow[0];
    double[] rawSlopes = byRow[1];
    double[] rawBends = byRow[2];
    double[] slopes = gradient[0];
    double[] bends = curvature[0];
    double sum = sumBefore;
    for (int row = 0; row < rows; row++) {
      double slope = rawSlopes[row];
      double bend = rawBends[row];
      if (!Double.isFinite(slope + bend)) {
        slope = 0;
        bend = 0;
      } else if (bend < 0) {
        concave = false;
        bend = reflect ? -bend : 0;
      }
      int node = timeline.nodeOf(first + row);
      slopes[node] = slope;
      bends[node] = bend;
      sum += values[row];
    }
    return sum;
  }

  /** Whether no curvature of the last expansion had the wrong sign. */
  boolean wasConcave() {
    return concave;
  }

  /**
   * The sum of the log potentials of the nodes from {@code from} up to but not including {@code
   * to}.
   */
  public double logPotential(Path path, int from, int to) {
    double sum = 0;
    for (int i = 0; i < seen.length; i++) {
      double[] x = path.component(seen[i]);
      double[] m = centre.component(seen[i]);
      double[] slopes = gradient[i];
      double[] bends = curvature(i, i);
      for (int t = from; t < to; t++) {
        double d = x[t] - m[t];
        sum += d * (slopes[t] - 0.5 * bends[t] * d);
      }
      for (int j = 0; j < i; j++) {
        double[] y = path.component(seen[j]);
        double[] n = centre.component(seen[j]);
        double[] cross = curvature(i, j);
        for (int t = from; t < to; t++) {
          sum -= cross[t] * (x[t] - m[t]) * (y[t] - n[t]);
        }
      }
    }
    return sum;
  }
}
