package dev.statecraft.internal.finite;

import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;

/** Works on a given path node by node: its density, and a Gibbs update of each node. */
final class FiniteSites {
  private final HiddenChain<?> chain;
  private final States states;
  private final double[] arriving;
  private final double[] weights;
  private final double[] uniforms = new double[NodeBlocks.LENGTH];

  FiniteSites(HiddenChain<?> chain) {
    this.chain = chain;
    this.states = chain.states;
    this.arriving = new double[states.size];
    this.weights = new double[states.size];
  }

  double logJoint(Path path) {
    double total = 0;
    int before = 0;
    for (int node = 0; node < chain.timeline.nodes(); node++) {
      int state = states.read(path, node);
      if (state < 0) {
        return Double.NEGATIVE_INFINITY;
      }
      if (node == 0) {
        chain.moves.initial(arriving);
        total = Math.log(arriving[state]);
      } else {
        total += logMove(node, before, state);
      }
      total += total == Double.NEGATIVE_INFINITY ? 0 : chain.emissions.log(node, state);
      if (total == Double.NEGATIVE_INFINITY) {
        return total;
      }
      before = state;
    }
    return total;
  }

  boolean allowsEveryMove() {
    int last =
        Math.min(chain.timeline.nodes() - 1, chain.moves.stride == 0 ? 1 : Integer.MAX_VALUE);
    for (int node = 1; node <= last; node++) {
      int base = chain.moves.to(node);
      if (Arrays.stream(chain.moves.probabilities, base, base + states.moves())
          .anyMatch(probability -> probability == 0)) {
        return false;
      }
    }
    return true;
  }

  /** The path must be possible. */
  void sweep(Path path, RandomStream rng) {
    int nodes = chain.timeline.nodes();
    if (nodes > 0) {
      chain.moves.initial(arriving);
    }
    for (int first = 0, n; first < nodes; first += n) {
      n = NodeBlocks.length(chain.timeline, first);
      rng.uniforms(uniforms, n);
      for (int node = first; node < first + n; node++) {
        boolean isLast = node == nodes - 1;
        int after = isLast ? -1 : states.read(path, node + 1);
        double total = isLast || after >= 0 ? weigh(node, after) : 0;
        if (total == 0) {
          throw new IllegalArgumentException(
              "the path is impossible around its state " + (node + 1));
        }
        int state = StateWeights.locate(weights, states.size, uniforms[node - first] * total);
        states.write(state, path, node);
        if (!isLast) {
          leave(node + 1, state);
        }
      }
    }
  }

  /** Sets {@link #arriving} to the moves to a node from the state before. */
  private void leave(int node, int from) {
    int base = chain.moves.to(node);
    for (int k = 0; k < states.size; k++) {
      int move = states.move(from, k);
      arriving[k] = move < 0 ? 0 : chain.moves.probabilities[base + move];
    }
  }

  /** Weighs each state at a node, given the next one or -1, and returns the sum. */
  private double weigh(int node, int after) {
    int place = chain.emissions.at(node);
    int base = after < 0 ? 0 : chain.moves.to(node + 1);
    double total = 0;
    for (int k = 0; k < states.size; k++) {
      int move = after < 0 ? -1 : states.move(k, after);
      double leaving = after < 0 ? 1 : move < 0 ? 0 : chain.moves.probabilities[base + move];
      weights[k] = arriving[k] * chain.emissions.slots.weights[place + k] * leaving;
      total += weights[k];
    }
    return total >= StateWeights.TRUSTED ? total : weighInLogs(node, after);
  }

  private double weighInLogs(int node, int after) {
    for (int k = 0; k < states.size; k++) {
      weights[k] = Math.log(arriving[k]);
      if (arriving[k] > 0) {
        weights[k] += chain.emissions.log(node, k) - chain.emissions.peak(node);
      }
      if (after >= 0 && weights[k] > Double.NEGATIVE_INFINITY) {
        weights[k] += logMove(node + 1, k, after);
      }
    }
    StateWeights.fromLogs(weights, states.size);
    return StateWeights.sum(weights, states.size);
  }

  private double logMove(int node, int from, int to) {
    chain.moves.requireValid(node, from);
    int move = states.move(from, to);
    return move < 0 ? Double.NEGATIVE_INFINITY : chain.moves.log(node, move);
  }
}
