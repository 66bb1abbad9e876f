package dev.statecraft.internal.kalman;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.spi.Coefficients;

/** Visits the nodes in any order, and holds the coefficients of the block that it is in. */
final class NodeCursor {
  final Dynamics dynamics;
  final Measurements measurements;

  /** The block's first node, and its length. */
  int first = -1;

  int count;

  /** The first of the block's nodes that a move leads to. */
  int from;

  /** The block's measurements. */
  Coefficients rows = new Coefficients(new double[0], new double[0][]);

  /** The place in the block of the node visited. */
  int index;

  NodeCursor(Dynamics dynamics, Measurements measurements) {
    this.dynamics = dynamics;
    this.measurements = measurements;
  }

  /** Starts a pass, since the coefficients may have changed. */
  void reset() {
    first = -1;
  }

  void visit(int node) {
    index = node % Evaluator.BLOCK;
    if (first == node - index) {
      return;
    }
    Interrupts.stopIfInterrupted();
    first = node - index;
    count = Math.min(Evaluator.BLOCK, dynamics.nodes - first);
    from = first == 0 ? 1 : 0;
    if (first == 0) {
      dynamics.initial.from(0);
    }
    dynamics.moves.from(first + from - 1);
    rows = measurements.at(first, count);
  }

  /** What leads to the node visited: the initial distribution or a move. */
  SystemMatrix arrival() {
    return index < from ? dynamics.initial : dynamics.moves;
  }

  /** The node's point in {@link #arrival}. */
  int point() {
    return Math.max(0, index - from);
  }

  /** The term that the arrival adds to the log likelihood. */
  double arrivalTerm() {
    return arrival().coefficients.get(SparseLayout.TERM, point());
  }

  /** The terms that the whole block adds to the log likelihood. */
  double blockTerms() {
    return sumOfTerms(dynamics.initial.coefficients, from)
        + sumOfTerms(dynamics.moves.coefficients, count - from)
        + sumOfTerms(rows, count);
  }

  private static double sumOfTerms(Coefficients values, int points) {
    double[] terms = values.varying()[SparseLayout.TERM];
    double sum =
        terms.length == 0 && points > 0 ? points * values.constants()[SparseLayout.TERM] : 0;
    for (int i = 0; i < Math.min(points, terms.length); i++) {
      sum += terms[i];
    }
    return sum;
  }
}
