package dev.statecraft.internal.finite;

import dev.statecraft.internal.filter.OptimalProposal;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The locally optimal proposal for a finite state. Its sums are made once for each state that some
 * particle is in.
 *
 * @param <M> the model
 */
public final class FiniteOptimalProposal<M> implements OptimalProposal<M> {
  /** Below this, a sum has lost terms to underflow. */
  private static final double LEAST_TOTAL = 1e-280;

  private final HiddenChain<M> chain;
  private final States states;
  private final int n;

  /** The moves from each state, and then those from a last origin that stands for the start. */
  private final int[] firstMove;

  private final int[] end;
  private final double[] shares;
  private final double[] totals;
  private final boolean[] occupied;
  private final boolean[] reached;
  private final double[] logs;
  private final double[] spare;
  private final int[] origins;
  private final double[] uniforms;

  public FiniteOptimalProposal(CompiledModel<M> compiled, Series series, int n) {
    FiniteChain description = compiled.finiteChain().orElseThrow();
    this.states = new States(description);
    this.chain = new HiddenChain<>(compiled, description, new Timeline(series), states);
    this.n = n;
    this.end =
        IntStream.concat(IntStream.of(states.end), IntStream.range(0, states.size)).toArray();
    this.firstMove =
        IntStream.concat(IntStream.of(states.firstMove), IntStream.of(end.length)).toArray();
    this.shares = new double[end.length];
    this.totals = new double[states.size + 1];
    this.occupied = new boolean[states.size + 1];
    this.reached = new boolean[states.size];
    this.logs = new double[states.size];
    this.spare = new double[states.size + 1];
    this.origins = new int[n];
    this.uniforms = new double[n];
  }

  @Override
  public void bind(M model) {
    chain.bind(model);
  }

  @Override
  public boolean predict(int row, int move, Particles from, double[] out) {
    int node = chain.timeline.nodeOf(row);
    Arrays.fill(occupied, false);
    for (int i = 0; i < n; i++) {
      origins[i] = move == INITIAL ? states.size : states.find(from, i);
      occupied[origins[i]] = true;
    }
    loadMoves(node);
    double peak = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < states.size; k++) {
      logs[k] = reached[k] ? chain.emissions.log(node, k) : Double.NEGATIVE_INFINITY;
      peak = Math.max(peak, logs[k]);
    }
    if (peak == Double.NEGATIVE_INFINITY || !weighMoves(peak)) {
      return false;
    }
    for (int origin = 0; origin < occupied.length; origin++) {
      spare[origin] = occupied[origin] ? peak + StrictMath.log(totals[origin]) : 0;
    }
    for (int i = 0; i < n; i++) {
      out[i] = spare[origins[i]];
    }
    return true;
  }

  @Override
  public void draw(int row, int move, Particles from, Particles to, RandomStream rng) {
    rng.uniforms(uniforms, n);
    for (int i = 0; i < n; i++) {
      int origin = origins[i];
      double left = uniforms[i] * totals[origin];
      int chosen = firstMove[origin];
      for (int m = chosen; m < firstMove[origin + 1] && left >= 0; m++) {
        chosen = shares[m] > 0 ? m : chosen;
        left -= shares[m];
      }
      states.write(end[chosen], to, i);
    }
  }

  /** Puts the probabilities of the moves that particles can make into the shares. */
  private void loadMoves(int node) {
    Arrays.fill(reached, false);
    for (int origin = 0; origin < occupied.length; origin++) {
      if (!occupied[origin]) {
        continue;
      }
      int first = firstMove[origin];
      int count = firstMove[origin + 1] - first;
      if (origin == states.size) {
        chain.moves.initial(spare);
        System.arraycopy(spare, 0, shares, first, count);
      } else {
        chain.moves.requireValid(node, origin);
        int base = chain.moves.to(node);
        System.arraycopy(chain.moves.probabilities, base + first, shares, first, count);
      }
      for (int m = first; m < first + count; m++) {
        reached[end[m]] |= shares[m] > 0;
      }
    }
  }

  /** Multiplies the shares by the row's densities, and returns false if a total underflows. */
  private boolean weighMoves(double peak) {
    for (int k = 0; k < states.size; k++) {
      spare[k] = StrictMath.exp(logs[k] - peak);
    }
    for (int origin = 0; origin < occupied.length; origin++) {
      double total = 0;
      boolean possible = false;
      for (int m = firstMove[origin]; occupied[origin] && m < firstMove[origin + 1]; m++) {
        possible |= shares[m] > 0 && logs[end[m]] > Double.NEGATIVE_INFINITY;
        shares[m] *= spare[end[m]];
        total += shares[m];
      }
      if (possible && total < LEAST_TOTAL) {
        return false;
      }
      totals[origin] = total;
    }
    return true;
  }
}
