package dev.statecraft.internal.kalman;

import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.LinearGaussian;

/** The initial state and the transition, whatever is observed. */
final class Dynamics {
  final int dimension;
  final int nodes;
  final SystemMatrix initial;
  final SystemMatrix moves;

  Dynamics(LinearGaussian.Matrix initial, LinearGaussian.Matrix moves, Timeline timeline) {
    this.dimension = timeline.series().structure().state().size();
    this.nodes = timeline.nodes();
    this.initial = new SystemMatrix(initial, timeline);
    this.moves = new SystemMatrix(moves, timeline);
  }

  void bind(double[] values) {
    initial.bind(values);
    moves.bind(values);
  }

  /** The number of shocks in the initial state or in a move. */
  int shocks(SparseLayout layout) {
    return layout.columns - 1 - dimension;
  }
}
