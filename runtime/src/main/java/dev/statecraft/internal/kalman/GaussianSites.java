package dev.statecraft.internal.kalman;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.RandomStream;

/** What needs the density of each node given the one before: the joint, and single-site draws. */
final class GaussianSites {
  /** Below this share of a component's sd, what the earlier ones leave of it is rounding. */
  private static final double ROUNDING = 1e-14;

  private final NodeCursor cursor;
  private final Timeline timeline;
  private final SparseLayout measured;
  private final int n;

  /** A node's distribution, given the state before it. */
  private final SquareRootBelief arrival;

  /** The conditional distribution of the node that is being drawn. */
  private final SquareRootBelief site;

  private final double[] state;
  private final double[] row;

  /** The next node, as measurements of the one before it. */
  private final double[][] ahead;

  GaussianSites(NodeCursor cursor, Timeline timeline) {
    this.cursor = cursor;
    this.timeline = timeline;
    this.measured = cursor.measurements.layout();
    this.n = cursor.dynamics.dimension;
    this.arrival = new SquareRootBelief(cursor.dynamics, measured);
    this.site = new SquareRootBelief(cursor.dynamics, measured);
    this.state = new double[n];
    this.row = new double[n + 3];
    this.ahead = new double[n][Math.max(n + 3, cursor.dynamics.moves.layout.columns)];
  }

  /** The log density of a path and the data, which is not finite if anything went wrong. */
  double logJoint(Path path) {
    cursor.reset();
    double total = 0;
    for (int node = 0; node < timeline.nodes() && Double.isFinite(total); node++) {
      cursor.visit(node);
      total += cursor.arrivalTerm() + cursor.rows.get(SparseLayout.TERM, cursor.index);
      arrival.fix(state);
      arrival.arrive(cursor);
      for (int i = 0; i < n; i++) {
        state[i] = path.component(i)[node];
        double rest = state[i] - arrival.mean[i];
        for (int j = 0; j < i; j++) {
          rest -= arrival.columns[j][i] * row[j];
        }
        double pivot = pivot(i, node);
        row[i] = rest / pivot;
        total += logDensity(rest, Math.abs(pivot));
      }
      total += logDensityOfRows(node);
    }
    return total;
  }

  /** Draws each node in turn, and tells whether every coefficient and draw was finite. */
  boolean sweep(Path path, RandomStream rng) {
    cursor.reset();
    double probe = 0;
    for (int node = 0; node < timeline.nodes(); node++) {
      cursor.visit(node);
      site.fix(state);
      site.arrive(cursor);
      probe += cursor.arrivalTerm() + site.observe(cursor.rows, cursor.index);
      if (node + 1 < timeline.nodes()) {
        probe += observeNext(path, node + 1);
      }
      if (!Double.isFinite(probe)) {
        return false;
      }
      rng.standardNormals(row, n);
      for (int i = 0; i < n; i++) {
        state[i] = site.mean[i] + site.spread(i, row);
        path.component(i)[node] = state[i];
      }
    }
    return true;
  }

  /**
   * Divides the next node's equation by the root of its noise, which makes its rows independent.
   */
  private double observeNext(Path path, int next) {
    cursor.visit(next);
    arrival.fix(state);
    arrival.arrive(cursor);
    SystemMatrix moves = cursor.arrival();
    for (int i = 0; i < n; i++) {
      double[] equation = ahead[i];
      moves.layout.unpack(moves.coefficients, cursor.point(), i, equation);
      equation[SparseLayout.OFFSET] -= path.component(i)[next];
      double pivot = pivot(i, next);
      for (int c = 0; c <= n; c++) {
        for (int j = 0; j < i; j++) {
          equation[c] -= arrival.columns[j][i] * ahead[j][c];
        }
        equation[c] /= pivot;
      }
      equation[n + 1] = 1;
      equation[n + 2] = 0;
    }
    double logDensity = 0;
    for (double[] equation : ahead) {
      logDensity += site.observe(equation, 0);
    }
    return logDensity;
  }

  private double logDensityOfRows(int node) {
    double total = 0;
    for (int r = 0; r < measured.rows; r++) {
      measured.unpack(cursor.rows, cursor.index, r, row);
      if (!Double.isNaN(row[n + 2])) {
        if (row[n + 1] == 0) {
          throw noDensity("an observation has no noise", node);
        }
        double rest = row[n + 2] - row[SparseLayout.OFFSET];
        for (int i = 0; i < n; i++) {
          rest -= row[i + 1] * state[i];
        }
        total += logDensity(rest, row[n + 1]);
      }
    }
    return total;
  }

  /** A diagonal entry of the root of the arrival's noise, which must not be singular. */
  private double pivot(int component, int node) {
    double largest = 0;
    for (int j = 0; j < component; j++) {
      largest = Math.max(largest, Math.abs(arrival.columns[j][component]));
    }
    double pivot = arrival.columns[component][component];
    if (Math.abs(pivot) <= ROUNDING * largest && !Double.isNaN(cursor.arrivalTerm())) {
      String name = timeline.series().structure().state().get(component).name();
      throw noDensity(name + " has no noise of its own", node);
    }
    return pivot;
  }

  private StatecraftException noDensity(String cause, int node) {
    return new StatecraftException(
        "%s: %s, so the path has no density and must be drawn whole, by the exact state update"
            .formatted(timeline.describe(node), cause));
  }

  private static double logDensity(double residual, double sd) {
    double z = residual / sd;
    return -0.5 * z * z - Math.log(sd) - SquareRootBelief.HALF_LOG_TWO_PI;
  }
}
