package dev.statecraft.internal.finite;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.ForwardRun;

/**
 * The initial and transition probabilities at some parameters, a block at a time. Each row is
 * divided by its sum, as a categorical draw does, and is all NaN if the transition can fail.
 */
final class MoveProbabilities {
  /** Zero if the probabilities are the same at every node. */
  final int stride;

  final double[] probabilities;

  /** The same, with NaN for any that is too small for the fast recursion. */
  final double[] factors;

  private final States states;
  private final FiniteModelCalls<?> calls;
  private final Evaluator start;
  private final Evaluator moves;
  private double[] logs = {};
  private boolean hasLogs;
  private int loaded;

  MoveProbabilities(
      FiniteChain chain, Timeline timeline, States states, FiniteModelCalls<?> calls) {
    this.states = states;
    this.calls = calls;
    this.start = new Evaluator(chain.initial(), timeline);
    this.moves = new Evaluator(chain.moves(), timeline);
    this.stride = moves.varies() ? states.moves() : 0;
    int length = Math.max(states.moves(), stride * Math.min(NodeBlocks.LENGTH, moves.points()));
    this.probabilities = new double[length];
    this.factors = new double[length];
  }

  void bind(double[] values) {
    start.bind(values);
    moves.bind(values);
    loaded = -1;
    hasLogs = false;
    if (stride == 0) {
      normalise(0);
    }
  }

  /** Writes the probability of each state at node 0. */
  void initial(double[] out) {
    start.evaluate(0, null);
    double total = 0;
    for (int k = 0; k < states.size; k++) {
      out[k] = start.get(k, 0);
      total += out[k];
    }
    if (Double.isNaN(total)) {
      throw calls.fault(0, 0);
    }
    for (int k = 0; k < states.size; k++) {
      out[k] /= total;
    }
  }

  /** Writes their logarithms instead. */
  void logInitial(double[] out) {
    initial(out);
    for (int k = 0; k < states.size; k++) {
      out[k] = Math.log(out[k]);
    }
  }

  /** Loads the moves that lead to a node, and returns where they start in the arrays. */
  int to(int node) {
    if (stride == 0) {
      return 0;
    }
    int first = NodeBlocks.start(node);
    if (loaded != first) {
      for (int t = 0, n = moves.evaluate(first - 1, null); t < n; t++) {
        normalise(t);
      }
      loaded = first;
    }
    return (node - first) * stride;
  }

  /** Throws the model's fault, if the transition to a node can fail from this state. */
  void requireValid(int node, int from) {
    if (Double.isNaN(probabilities[to(node) + states.firstMove[from]])) {
      throw calls.fault(node, from);
    }
  }

  /** The log probability of a move to a node. */
  double log(int node, int move) {
    return stride == 0 ? logs(node, 1)[move] : Math.log(probabilities[to(node) + move]);
  }

  /** The logs of {@link #probabilities}, for the {@code n} nodes that start a block. */
  double[] logs(int first, int n) {
    if (stride != 0 || !hasLogs) {
      to(first);
      logs = logs.length == 0 ? new double[probabilities.length] : logs;
      for (int m = 0; m < Math.max(states.moves(), n * stride); m++) {
        logs[m] = Math.log(probabilities[m]);
      }
      hasLogs = true;
    }
    return logs;
  }

  private void normalise(int point) {
    int base = point * stride;
    for (int from = 0; from < states.size; from++) {
      double total = 0;
      for (int m = states.firstMove[from]; m < states.firstMove[from + 1]; m++) {
        total += moves.get(m, point);
      }
      for (int m = states.firstMove[from]; m < states.firstMove[from + 1]; m++) {
        double p = moves.get(m, point) / total;
        probabilities[base + m] = p;
        factors[base + m] = p >= ForwardRun.SMALLEST_FACTOR || p == 0 ? p : Double.NaN;
      }
    }
  }
}
