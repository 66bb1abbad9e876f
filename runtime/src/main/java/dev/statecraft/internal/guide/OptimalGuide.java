package dev.statecraft.internal.guide;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.filter.OptimalProposal;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Draws each observed state from the locally optimal proposal (Doucet, Godsill and Andrieu, 2000),
 * whose weight is the row's density given the state before. Other moves are the model's own.
 */
final class OptimalGuide<M> implements Guide<M> {
  private final GuardedKernel<M> kernel;
  private final Walk walk;
  private final int n;
  private final OptimalProposal<M> proposal;
  private final double[] predictive;
  private boolean adapted;

  OptimalGuide(GuardedKernel<M> kernel, OptimalProposal<M> proposal) {
    this.kernel = kernel;
    this.walk = kernel.walk();
    this.n = kernel.capacity();
    this.proposal = proposal;
    this.predictive = new double[n];
  }

  @Override
  public void bind(M model) {
    proposal.bind(model);
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    if (!adapt(0, OptimalProposal.INITIAL, to, to, rng)) {
      kernel.initialise(to, n, rng);
    }
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    if (!adapt(row, move, from, to, rng)) {
      kernel.move(row, move, from, to, n, rng);
    }
  }

  @Override
  public boolean weighInitial(Particles states, double[] out) {
    if (adapted) {
      System.arraycopy(predictive, 0, out, 0, n);
    }
    return adapted;
  }

  @Override
  public boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    return weighInitial(to, out);
  }

  @Override
  public boolean hasWeighed(int row) {
    return adapted;
  }

  /** The first stage with which an auxiliary filter is fully adapted. */
  FirstStage<M> firstStage() {
    return (row, states, out) -> proposal.predict(row, walk.moves(row) - 1, states, out);
  }

  private boolean adapt(int row, int move, Particles from, Particles to, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    adapted =
        move + 1 == walk.moves(row)
            && walk.isObserved(row)
            && proposal.predict(row, move, from, predictive);
    if (adapted) {
      proposal.draw(row, move, from, to, rng);
    }
    return adapted;
  }
}
