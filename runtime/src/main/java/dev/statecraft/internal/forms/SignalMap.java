package dev.statecraft.internal.forms;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.Forms;
import dev.statecraft.spi.RandomStream;
import java.util.stream.IntStream;

/**
 * Holds a signal that is affine in one component of the state, which centres a parameter. A node at
 * which the signal is not observed borrows the offset of the next row in which it is, since its own
 * covariates may be blank.
 *
 * @param <M> the model
 */
public final class SignalMap<M> implements PathMap<M> {
  private static final int OFFSET = 0;
  private static final int SLOPE = 1;

  private final int component;
  private final Evaluator evaluator;
  private final double[] heldOffsets;
  private final double[] offsets;

  /** For each node, the place of its offset; that of a zero if the signal is never observed. */
  private final int[] places;

  private Path held;
  private double heldSlope;

  /** A map for a chain that is at these values and this path. */
  public SignalMap(Forms.Signal signal, double[] values, Path path) {
    Timeline timeline = path.timeline();
    this.component = signal.component();
    this.evaluator = new Evaluator(signal.formula(), timeline);
    this.held = path;
    int rows = evaluator.varies() ? evaluator.points() : 0;
    this.heldOffsets = new double[rows + 1];
    this.offsets = new double[rows + 1];
    this.places = new int[timeline.nodes()];
    evaluator.bind(values);
    if (evaluator.varies()) {
      double[] seen = new double[rows];
      evaluator.fill(path, offsets, new double[rows], seen);
      int place = IntStream.range(0, rows).filter(row -> seen[row] == 1).max().orElse(rows);
      for (int node = places.length - 1; node >= 0; node--) {
        int row = timeline.rowAt(node);
        place = row >= 0 && seen[row] == 1 ? row : place;
        places[node] = place;
      }
    }
  }

  @Override
  public void hold(Point<M> point, Path path, RandomStream rng) {
    held = path;
    heldSlope = load(point, heldOffsets);
  }

  @Override
  public double map(Point<M> point, Path into) {
    double slope = load(point, offsets);
    double ratio = heldSlope / slope;
    double inverse = 1 / slope;
    for (int c = 0; c < held.dimension(); c++) {
      if (c != component) {
        System.arraycopy(held.component(c), 0, into.component(c), 0, places.length);
      }
    }
    double[] from = held.component(component);
    double[] to = into.component(component);
    if (evaluator.varies()) {
      for (int node = 0; node < to.length; node++) {
        to[node] =
            ratio * from[node] + (heldOffsets[places[node]] - offsets[places[node]]) * inverse;
      }
    } else {
      double shift = (heldOffsets[0] - offsets[0]) * inverse;
      for (int node = 0; node < to.length; node++) {
        to[node] = ratio * from[node] + shift;
      }
    }
    double logJacobian = to.length * Math.log(Math.abs(ratio));
    return Double.isFinite(logJacobian) && !Overflow.isIn(to)
        ? logJacobian
        : Double.NEGATIVE_INFINITY;
  }

  /** Writes the offsets, and returns the slope. */
  private double load(Point<M> point, double[] into) {
    evaluator.bind(point.values());
    if (evaluator.varies()) {
      evaluator.fill(held, into);
    } else {
      into[0] = evaluator.get(OFFSET, 0);
    }
    return evaluator.get(SLOPE, 0);
  }
}
