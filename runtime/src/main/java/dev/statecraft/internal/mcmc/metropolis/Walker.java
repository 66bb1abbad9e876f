package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.StatePath;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One Metropolis-Hastings chain. The current point's likelihood estimate is part of its state and
 * stays until a proposal is accepted, which is what makes the chain exact (Andrieu and Roberts,
 * 2009).
 */
final class Walker<M> implements Chain {
  private static final Tally REJECTION = new Tally(1, 0, 0);

  private final ParameterSpace<M> space;
  private final Likelihood<M> likelihood;
  private Proposal proposal;
  private Point<M> current;
  private double logDensity;
  private Supplier<StatePath> path;

  // These are read at the time limit, when the chain may still be running.
  private volatile Tally walks = Tally.NONE;
  private volatile Tally jumps = Tally.NONE;

  private Walker(
      ParameterSpace<M> space,
      Likelihood<M> likelihood,
      Proposal proposal,
      Point<M> start,
      double logLikelihood) {
    this.space = space;
    this.likelihood = likelihood;
    this.proposal = proposal;
    likelihood.accept();
    current = start;
    logDensity = start.logPrior() + logLikelihood;
    path = likelihood.lastPath();
  }

  /**
   * A chain at a point that is known to be possible.
   *
   * @throws StatecraftException if the estimate there is zero time after time
   */
  static <M> Walker<M> start(
      ParameterSpace<M> space,
      Likelihood<M> likelihood,
      Proposal proposal,
      Point<M> point,
      RandomStream rng) {
    for (int attempt = 0; attempt < 1000; attempt++) {
      Workers.stopIfCancelled();
      double estimate = likelihood.logLikelihood(point.model(), rng);
      if (estimate > Double.NEGATIVE_INFINITY) {
        return new Walker<>(space, likelihood, proposal, point, estimate);
      }
    }
    throw new StatecraftException(
        likelihood.obstacle().description()
            + "\n  The fit cannot start: the data are possible, but the likelihood estimate is"
            + " nearly always zero. Use more particles.");
  }

  @Override
  public double[] advance(RandomStream rng) {
    if (rng.uniform(0, 1) < proposal.independentShare()) {
      jumps = jump(rng).plus(jumps);
    } else {
      walks = walk(rng).plus(walks);
    }
    return current.values();
  }

  @Override
  public StatePath path() {
    return path.get();
  }

  /** Takes up a proposal, and starts the tallies again. */
  void use(Proposal next) {
    proposal = next;
    walks = Tally.NONE;
    jumps = Tally.NONE;
  }

  Point<M> current() {
    return current;
  }

  Tally walks() {
    return walks;
  }

  Tally jumps() {
    return jumps;
  }

  private Tally walk(RandomStream rng) {
    Optional<Move> move = proposal.walk(current.position(), rng);
    return move.isEmpty() ? REJECTION : consider(move.get().to(), move.get().logHastings(), rng);
  }

  private Tally jump(RandomStream rng) {
    Independence independence = proposal.independence();
    double back = independence.logDensity(current.position());
    Optional<double[]> to = independence.draw(rng);
    return to.isEmpty() || back == Double.NEGATIVE_INFINITY
        ? REJECTION
        : consider(to.get(), back - independence.logDensity(to.get()), rng);
  }

  private Tally consider(double[] position, double logHastings, RandomStream rng) {
    Point<M> candidate = space.at(position);
    if (candidate == null) {
      return REJECTION;
    }
    double proposed = candidate.logPrior() + likelihood.logLikelihood(candidate.model(), rng);
    double chance = Math.exp(Math.min(0, proposed - logDensity + logHastings));
    double squaredJump = proposal.shape().squaredDistance(current.position(), position);
    if (rng.uniform(0, 1) < chance) {
      likelihood.accept();
      current = candidate;
      logDensity = proposed;
      path = likelihood.lastPath();
    }
    return new Tally(1, chance, chance * squaredJump);
  }
}
