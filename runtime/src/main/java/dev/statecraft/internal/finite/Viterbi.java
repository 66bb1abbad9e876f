package dev.statecraft.internal.finite;

import dev.statecraft.DataException;
import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.FiniteSteps;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The most probable path (Viterbi 1967), in logs. A tie goes to the earlier state. */
final class Viterbi {
  private final HiddenChain<?> chain;
  private final States states;
  private final @Nullable FiniteSteps unrolled;
  private final int size;
  private final short[] cameFrom;
  private final double[] scores;
  private final double[] next;
  private final double[] logWeights;

  Viterbi(HiddenChain<?> chain, Optional<FiniteSteps> unrolled) {
    this.chain = chain;
    this.states = chain.states;
    this.unrolled = unrolled.orElse(null);
    this.size = states.size;
    this.cameFrom = chain.allocate(short[]::new);
    this.scores = new double[size];
    this.next = new double[size];
    this.logWeights = new double[NodeBlocks.LENGTH * size];
  }

  Path path() {
    for (int first = 0, n; first < chain.timeline.nodes(); first += n) {
      n = NodeBlocks.length(chain.timeline, first);
      runBlock(first, n);
    }
    Path path = new Path(chain.timeline);
    int state = best(scores);
    for (int node = chain.timeline.nodes() - 1; node >= 0; node--) {
      states.write(state, path, node);
      state = cameFrom[node * size + state];
    }
    return path;
  }

  private void runBlock(int first, int n) {
    if (unrolled == null || first == 0) {
      for (int t = 0; t < n; t++) {
        step(first + t);
      }
      return;
    }
    double[] logMoves = chain.moves.logs(first, n);
    chain.emissions.logWeights(first, n, logWeights);
    int stride = chain.moves.stride;
    for (int t = 0; t < n; t++) {
      t = unrolled.maximise(logMoves, stride, logWeights, scores, cameFrom, first * size, t, n);
      if (t < n) {
        step(first + t);
      }
    }
  }

  /** A step that looks only at possible states, and asks the model where a formula cannot say. */
  private void step(int node) {
    if (node == 0) {
      chain.moves.logInitial(next);
    } else {
      extend(node);
    }
    for (int k = 0; k < size; k++) {
      if (next[k] > Double.NEGATIVE_INFINITY) {
        next[k] += chain.emissions.log(node, k) - chain.emissions.peak(node);
      }
    }
    double top = next[best(next)];
    if (top == Double.NEGATIVE_INFINITY) {
      throw new DataException(chain.impossibleAt(node).description());
    }
    for (int k = 0; k < size; k++) {
      scores[k] = next[k] - top;
    }
  }

  private void extend(int node) {
    Arrays.fill(next, Double.NEGATIVE_INFINITY);
    for (int from = 0; from < size; from++) {
      if (scores[from] > Double.NEGATIVE_INFINITY) {
        chain.moves.requireValid(node, from);
        for (int m = states.firstMove[from]; m < states.firstMove[from + 1]; m++) {
          double score = scores[from] + chain.moves.log(node, m);
          if (score > next[states.end[m]]) {
            next[states.end[m]] = score;
            cameFrom[node * size + states.end[m]] = (short) from;
          }
        }
      }
    }
  }

  private static int best(double[] scores) {
    int best = 0;
    for (int k = 1; k < scores.length; k++) {
      best = scores[k] > scores[best] ? k : best;
    }
    return best;
  }
}
