package dev.statecraft.internal.guide;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.kernel.GuardedMover;
import dev.statecraft.spi.Guidance;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Draws from the model's proposal. The transition takes its place between rows, and at a row that
 * lacks something that the proposal takes.
 */
final class ProposalGuide<M> implements Guide<M> {
  private final GuardedKernel<M> kernel;
  private final Walk walk;
  private final int n;
  private final int[] needed;
  private final GuardedMover<M> mover;
  private final GuardedDensity<M> proposal;
  private final GuardedDensity<M> transition;
  private final double[] logProposals;
  private boolean proposed;

  ProposalGuide(GuardedKernel<M> kernel, Guidance.Draw<M> draw) {
    this.kernel = kernel;
    this.walk = kernel.walk();
    this.n = kernel.capacity();
    this.needed = draw.method().covariates().stream().mapToInt(column -> column).toArray();
    this.mover = new GuardedMover<>(kernel, draw.mover(), draw.method());
    this.proposal = new GuardedDensity<>(kernel, draw.density().apply(n), draw.method());
    this.transition = GuardedDensity.ofTransition(kernel).orElseThrow();
    this.logProposals = new double[n];
  }

  @Override
  public void bind(M model) {
    mover.bind(model);
    proposal.bind(model);
    transition.bind(model);
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    kernel.initialise(to, n, rng);
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    proposed = move + 1 == walk.moves(row) && walk.hasAll(needed, row);
    if (proposed) {
      mover.run(walk.atMove(row, move), from, to, rng);
    } else {
      kernel.move(row, move, from, to, n, rng);
    }
  }

  @Override
  public boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    if (!proposed) {
      return false;
    }
    transition.weighMove(row, move, from, to, n, out);
    proposal.weighMove(row, move, from, to, n, logProposals);
    for (int i = 0; i < n; i++) {
      out[i] -= logProposals[i];
    }
    for (int i = 0; i < n; i++) {
      if (!(out[i] < Double.POSITIVE_INFINITY)) {
        out[i] = ruleOut(out[i], from, i);
      }
    }
    return true;
  }

  /** A draw that has overflowed has density zero under both, which is no fault. */
  private double ruleOut(double logRatio, Particles from, int particle) {
    if (Double.isNaN(logRatio)) {
      return Double.NEGATIVE_INFINITY;
    }
    throw proposal.fault("it drew a state to which it gives density zero", from, particle);
  }
}
