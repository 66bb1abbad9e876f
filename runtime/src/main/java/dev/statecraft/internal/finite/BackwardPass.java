package dev.statecraft.internal.finite;

import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.FiniteSteps;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Goes back over the filtered probabilities that a forward pass kept. Given the next state, a state
 * has a weight of its filtered probability times that of the move; drawing by those weights gives a
 * path (Chib 1996), and averaging over them smooths. Unrolled steps come first, where there are
 * some; the loops here take the rest, in logs if need be.
 */
final class BackwardPass {
  private final HiddenChain<?> chain;
  private final States states;
  private final ForwardPass forward;
  private final @Nullable FiniteSteps unrolled;
  private final int size;
  private final double[] kept;
  private final double[] weights;
  private final double[] uniforms = new double[NodeBlocks.LENGTH];
  private final int[] drawn = new int[NodeBlocks.LENGTH + 1];

  /** The next node on the way back that is kept in logs, or -1. */
  private int nextInLogs;

  BackwardPass(HiddenChain<?> chain, ForwardPass forward, Optional<FiniteSteps> unrolled) {
    this.chain = chain;
    this.states = chain.states;
    this.forward = forward;
    this.unrolled = unrolled.orElse(null);
    this.size = states.size;
    this.kept = forward.kept();
    this.weights = new double[size];
  }

  /** The filtered probabilities, node after node. */
  double[] filtered() {
    double[] all = chain.allocate(double[]::new);
    for (int node = 0; node < chain.timeline.nodes(); node++) {
      filter(node);
      System.arraycopy(weights, 0, all, node * size, size);
    }
    return all;
  }

  /** The smoothed probabilities, node after node. */
  double[] smoothed() {
    double[] all = chain.allocate(double[]::new);
    int last = chain.timeline.nodes() - 1;
    if (last < 0) {
      return all;
    }
    begin(last);
    System.arraycopy(weights, 0, all, last * size, size);
    for (int first = NodeBlocks.start(last); first > 0; first = NodeBlocks.start(first - 1)) {
      smoothBlock(first, NodeBlocks.length(chain.timeline, first), all);
    }
    return all;
  }

  void draw(Path path, RandomStream rng) {
    int last = chain.timeline.nodes() - 1;
    if (last < 0) {
      return;
    }
    begin(last);
    drawn[0] = StateWeights.locate(weights, size, rng.uniform(0, 1));
    states.write(drawn[0], path, last);
    for (int first = NodeBlocks.start(last); first > 0; first = NodeBlocks.start(first - 1)) {
      int n = NodeBlocks.length(chain.timeline, first);
      rng.uniforms(uniforms, n);
      drawn[n] = drawn[0];
      drawBlock(first, n);
      states.write(drawn, n, path, first - 1);
    }
  }

  private void begin(int last) {
    filter(last);
    nextInLogs = forward.lastKeptInLogs(last);
  }

  private void smoothBlock(int first, int n, double[] all) {
    MoveProbabilities moves = chain.moves;
    moves.to(first);
    int offset = (first - 1) * size;
    for (int t = n - 1; t >= 0; t--) {
      if (unrolled != null) {
        t =
            unrolled.smooth(
                moves.factors, moves.stride, kept, all, offset, t, lowestPlain(first, t));
      }
      if (t >= 0) {
        smoothBefore(first + t, all);
      }
    }
  }

  private void smoothBefore(int node, double[] all) {
    int before = (node - 1) * size;
    for (int state = 0; state < size; state++) {
      double probability = all[node * size + state];
      if (probability > 0) {
        int[] moves = states.into[state];
        double total = weigh(node, moves);
        for (int i = 0; i < moves.length; i++) {
          all[before + states.origin[moves[i]]] += probability * (weights[i] / total);
        }
      }
    }
  }

  private void drawBlock(int first, int n) {
    MoveProbabilities moves = chain.moves;
    moves.to(first);
    int offset = (first - 1) * size;
    for (int t = n - 1; t >= 0; t--) {
      if (unrolled != null) {
        int lowest = lowestPlain(first, t);
        t = unrolled.draw(moves.factors, moves.stride, kept, uniforms, drawn, offset, t, lowest);
      }
      if (t >= 0) {
        int[] into = states.into[drawn[t + 1]];
        double point = uniforms[t] * weigh(first + t, into);
        drawn[t] = states.origin[into[StateWeights.locate(weights, into.length, point)]];
      }
    }
  }

  /** How far down a block's steps can go from step {@code t} before one would read logs. */
  private int lowestPlain(int first, int t) {
    if (nextInLogs >= first + t) {
      nextInLogs = forward.lastKeptInLogs(first + t - 1);
    }
    return Math.max(0, nextInLogs + 2 - first);
  }

  private void filter(int node) {
    System.arraycopy(kept, node * size, weights, 0, size);
    if (forward.isKeptInLogs(node)) {
      StateWeights.fromLogs(weights, size);
    }
    double total = StateWeights.sum(weights, size);
    for (int k = 0; k < size; k++) {
      weights[k] /= total;
    }
  }

  /** Weighs some moves into a node, and returns the sum of their weights. */
  private double weigh(int node, int[] moves) {
    int base = chain.moves.to(node);
    int before = (node - 1) * size;
    boolean inLogs = forward.isKeptInLogs(node - 1);
    if (!inLogs) {
      double total = 0;
      for (int i = 0; i < moves.length; i++) {
        double filtered = kept[before + states.origin[moves[i]]];
        weights[i] = filtered == 0 ? 0 : filtered * chain.moves.probabilities[base + moves[i]];
        total += weights[i];
      }
      if (total >= StateWeights.TRUSTED) {
        return total;
      }
    }
    for (int i = 0; i < moves.length; i++) {
      double filtered = kept[before + states.origin[moves[i]]];
      double log = inLogs ? filtered : Math.log(filtered);
      weights[i] = log == Double.NEGATIVE_INFINITY ? log : log + chain.moves.log(node, moves[i]);
    }
    StateWeights.fromLogs(weights, moves.length);
    return StateWeights.sum(weights, moves.length);
  }
}
