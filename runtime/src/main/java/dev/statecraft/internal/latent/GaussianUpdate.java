package dev.statecraft.internal.latent;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.laplace.PseudoObservations;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;

/**
 * What the updates of a Gaussian path share. An independence proposal whose tails are too light can
 * hold a chain for very long, so some sweeps add a move that knows nothing of the data's shape.
 *
 * @param <M> the model
 */
abstract class GaussianUpdate<M> implements Update {
  private static final double PRIOR_MOVE_SHARE = 1.0 / 8;

  /** The range of the logs of such a move's steps, which are cut off at 1. */
  private static final double LEAST_LOG_STEP = -5;

  private static final double MOST_LOG_STEP = 2;

  final Laplace<M> laplace;
  final ChainState<M> chain;
  final BlockMove move;
  final Knots knots;
  final Acceptance acceptance = new Acceptance();

  /** Working space, which is expanded or cleared before each use. */
  final PseudoObservations local;

  private final Acceptance uncounted = new Acceptance();

  GaussianUpdate(Laplace<M> laplace, ChainState<M> chain) {
    this.laplace = laplace;
    this.chain = chain;
    this.move = new BlockMove(laplace, chain.path());
    this.knots = new Knots(chain.path().timeline().nodes());
    this.local = laplace.newPseudoObservations();
  }

  @Override
  public String name() {
    return "path";
  }

  @Override
  public Optional<Acceptance> acceptance() {
    return Optional.of(acceptance);
  }

  /** Now and then, moves each node by a step of random size that leaves its prior unchanged. */
  void sometimesMoveByPrior(RandomStream rng) {
    if (rng.uniform(0, 1) < PRIOR_MOVE_SHARE) {
      local.clear();
      for (int first = 0; first < 2; first++) {
        double step = StrictMath.exp(Math.min(0, rng.uniform(LEAST_LOG_STEP, MOST_LOG_STEP)));
        move.apply(knots.alternate(first), local, step, uncounted, rng);
      }
    }
  }

  /** Stops a chain whose parameters could not be bound. */
  void require(boolean defined) {
    if (!defined) {
      throw new StatecraftException(
          "the chain reached parameters at which the data are impossible: "
              + laplace.obstacle().description());
    }
  }
}
