package dev.statecraft.internal.guide;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.math.BulkMath;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Adds a first stage to another guide: the filter of Pitt and Shephard (1999), "Filtering via
 * simulation: auxiliary particle filters".
 *
 * <p>A guess of zero would lose a particle that the row allows, and one with light tails would give
 * a rare survivor a huge weight. So a share of the resampling ignores the guess, which bounds the
 * second-stage weights by a multiple of the inner guide's own.
 */
final class AuxiliaryGuide<M> implements Guide<M> {
  private final Walk walk;
  private final int n;
  private final Guide<M> inner;
  private final FirstStage<M> firstStage;
  private final double defensiveShare;

  /**
   * A guide that moves as {@code inner} does.
   *
   * @param defensiveShare the share that ignores the first stage; 0 only if that is exact
   */
  AuxiliaryGuide(
      GuardedKernel<M> kernel, Guide<M> inner, FirstStage<M> firstStage, double defensiveShare) {
    this.walk = kernel.walk();
    this.n = kernel.capacity();
    this.inner = inner;
    this.firstStage = firstStage;
    this.defensiveShare = defensiveShare;
  }

  @Override
  public void bind(M model) {
    inner.bind(model);
    firstStage.bind(model);
  }

  @Override
  public boolean looksAhead() {
    return true;
  }

  @Override
  public boolean lookAhead(int row, Particles states, Weights weights, double[] out) {
    return walk.isObserved(row)
        && firstStage.write(row, states, out)
        && (defensiveShare == 0 || defend(weights, out));
  }

  /** Mixes the guesses with their weighted mean; false if they say nothing of any living state. */
  private boolean defend(Weights weights, double[] guesses) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      max = guesses[i] > max ? guesses[i] : max;
    }
    for (int i = 0; i < n; i++) {
      guesses[i] -= max;
    }
    BulkMath.exp(guesses, guesses, n);
    double[] relative = weights.relative();
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += relative[i] * guesses[i];
    }
    double scale = (1 - defensiveShare) * weights.sumOfRelative() / sum;
    if (!Double.isFinite(scale)) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      guesses[i] = guesses[i] * scale + defensiveShare;
    }
    BulkMath.log(guesses, guesses, n);
    return true;
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    inner.initialise(to, rng);
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    inner.move(row, move, from, to, rng);
  }

  @Override
  public boolean weighInitial(Particles states, double[] out) {
    return inner.weighInitial(states, out);
  }

  @Override
  public boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    return inner.weighMove(row, move, from, to, out);
  }

  @Override
  public boolean hasWeighed(int row) {
    return inner.hasWeighed(row);
  }
}
