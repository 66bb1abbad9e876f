package dev.statecraft.internal.kalman;

import dev.statecraft.ModelException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.internal.path.ModelCalls;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.BitSet;
import java.util.Optional;

/**
 * Repeats a pass that gave no finite answer, a node at a time, and calls the model's own code where
 * it first goes wrong.
 */
final class Diagnosis {
  private final NodeCursor cursor;
  private final Timeline timeline;
  private final Series series;
  private final ModelCalls<?> calls;
  private final SquareRootBelief belief;

  /** The components that a move has made NaN, which is no fault until an observation uses one. */
  private final BitSet undefined = new BitSet();

  private Diagnosis(NodeCursor cursor, Timeline timeline, ModelCalls<?> calls) {
    this.cursor = cursor;
    this.timeline = timeline;
    this.series = timeline.series();
    this.calls = calls;
    this.belief = new SquareRootBelief(cursor.dynamics, cursor.measurements.layout());
  }

  /**
   * What makes the likelihood zero, if anything does.
   *
   * @throws ModelException if one of the model's methods fails
   */
  static Optional<Obstacle> find(NodeCursor cursor, Timeline timeline, ModelCalls<?> calls) {
    return new Diagnosis(cursor, timeline, calls).findFrom(0);
  }

  /** The same for a series that continues from these moments. */
  static Optional<Obstacle> findAfter(
      double[] moments, NodeCursor cursor, Timeline timeline, ModelCalls<?> calls) {
    Diagnosis diagnosis = new Diagnosis(cursor, timeline, calls);
    diagnosis.belief.load(moments, 0);
    return diagnosis.findFrom(1);
  }

  private Optional<Obstacle> findFrom(int firstNode) {
    cursor.reset();
    double total = 0;
    for (int node = firstNode; node < timeline.nodes(); node++) {
      cursor.visit(node);
      if (Double.isNaN(cursor.arrivalTerm())) {
        setState();
        calls.rehearse(node);
        return Optional.of(calls.infiniteStateAt(node));
      }
      noteUndefined();
      belief.arrive(cursor);
      setState();
      total +=
          cursor.rows.get(SparseLayout.TERM, cursor.index)
              + belief.observe(cursor.rows, cursor.index);
      if (!Double.isFinite(total)) {
        return Optional.of(blame(timeline.rowAhead(node)));
      }
    }
    return Optional.empty();
  }

  private void noteUndefined() {
    SystemMatrix arrival = cursor.arrival();
    double[] row = new double[arrival.layout.columns];
    for (int i = 0; i < belief.n; i++) {
      arrival.layout.unpack(arrival.coefficients, cursor.point(), i, row);
      for (int c = 0; c < row.length; c++) {
        boolean inherited = c > 0 && c <= belief.n && row[c] != 0 && undefined.get(c - 1);
        if (inherited || Double.isNaN(row[c])) {
          undefined.set(i);
        }
      }
    }
  }

  /** The mean stands for the state. One that has overflowed is not the model's fault. */
  private void setState() {
    for (int i = 0; i < belief.n; i++) {
      double mean = Double.isFinite(belief.mean[i]) ? belief.mean[i] : 0;
      calls.setState(i, undefined.get(i) ? Double.NaN : mean);
    }
  }

  private Obstacle blame(int row) {
    Structure structure = series.structure();
    Walk walk = new Walk(series);
    for (int o = 0; o < walk.observations(); o++) {
      // This throws if the method itself is at fault.
      calls.logDensity(o, row);
    }
    if (!undefined.isEmpty()) {
      throw new ModelException(
          "%s: the state's component %s is NaN\n  at %s"
              .formatted(
                  structure.sourceFile(),
                  structure.state().get(undefined.nextSetBit(0)).name(),
                  walk.describeRow(row)),
          null);
    }
    return new Obstacle(
        row,
        "%s: %s is impossible, since its variance is zero or a number has overflowed"
            .formatted(walk.describeRow(row), walk.describeObserved(row)));
  }
}
