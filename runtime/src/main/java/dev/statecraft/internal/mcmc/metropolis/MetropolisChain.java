package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.StatePath;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.LogEstimates;
import dev.statecraft.internal.mcmc.proposal.MoveCounts;
import dev.statecraft.internal.mcmc.proposal.Proposal;
import dev.statecraft.internal.mcmc.proposal.ProposedPosition;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One Metropolis-Hastings chain. The current point's likelihood estimate is part of its state and
 * stays until a proposal is accepted, which is what makes the chain exact (Andrieu and Roberts,
 * 2009).
 */
final class MetropolisChain<M> implements Chain {
  private static final MoveCounts REJECTION = new MoveCounts(1, 0, 0);

  // After jumpTo, the noise is renewed about this often, in steps whose number the first few set.
  private static final int RENEWALS = 12;
  private static final int TRIAL_STEPS = 16;
  private static final int MOST_STEPS = 5000;

  private final ParameterSpace<M> space;
  private final Likelihood<M> likelihood;
  private final Point<M> origin;
  private Proposal proposal;
  private Point<M> current;
  private double logDensity;
  private Supplier<StatePath> path;

  /** The stream as it was when the current estimate was made, from which its path follows. */
  private Optional<Supplier<RandomStream>> estimateStream = Optional.empty();

  // These are read at the time limit, when the chain may still be running.
  private volatile MoveCounts walks = MoveCounts.NONE;
  private volatile MoveCounts jumps = MoveCounts.NONE;

  /** An estimate, and the stream as it was just before it. */
  private record Attempt(Optional<Supplier<RandomStream>> stream, double logEstimate) {}

  private MetropolisChain(
      ParameterSpace<M> space,
      Likelihood<M> likelihood,
      Proposal proposal,
      Point<M> start,
      double logLikelihood) {
    this.space = space;
    this.likelihood = likelihood;
    this.proposal = proposal;
    likelihood.accept();
    origin = start;
    current = start;
    logDensity = start.logPrior() + logLikelihood;
    path = likelihood.lastPath();
  }

  /**
   * A chain at a point that is known to be possible.
   *
   * @throws StatecraftException if the estimate there is zero time after time
   */
  static <M> MetropolisChain<M> start(
      ParameterSpace<M> space,
      Likelihood<M> likelihood,
      Proposal proposal,
      Point<M> point,
      RandomStream rng) {
    Attempt first =
        LogEstimates.firstAboveZero(
            likelihood,
            () -> new Attempt(Streams.bookmark(rng), likelihood.logLikelihood(point.model(), rng)),
            Attempt::logEstimate,
            "the data are possible, but the likelihood estimate is nearly always zero");
    MetropolisChain<M> chain =
        new MetropolisChain<>(space, likelihood, proposal, point, first.logEstimate());
    chain.estimateStream = first.stream();
    return chain;
  }

  /**
   * A chain that is yet to be restored. Its likelihood is first shown the {@link #origin} again,
   * since one may anchor itself at the first parameters that it sees.
   */
  static <M> MetropolisChain<M> awaitingState(
      ParameterSpace<M> space,
      Likelihood<M> likelihood,
      Proposal proposal,
      double[] origin,
      RandomStream rng) {
    Point<M> point = Point.restored(space.at(origin));
    return new MetropolisChain<>(
        space, likelihood, proposal, point, likelihood.logLikelihood(point.model(), rng));
  }

  @Override
  public double[] advance(RandomStream rng) {
    if (rng.uniform(0, 1) < proposal.independentShare()) {
      jumps = consider(proposal.jump(current.position(), rng), rng).plus(jumps);
    } else {
      walks = consider(proposal.walk(current.position(), rng), rng).plus(walks);
    }
    return current.values();
  }

  @Override
  public StatePath path() {
    return path.get();
  }

  /**
   * The estimate that belongs with a draw from the posterior is not a fresh one, but one weighted
   * by its size. Steps that propose the same parameters find it, and the path follows from it.
   */
  @Override
  public void jumpTo(double[] values, StatePath ignored, RandomStream rng) {
    current = Point.drawn(space.at(space.positionOf(values)));
    logDensity = Double.NEGATIVE_INFINITY;
    double acceptance = renew(TRIAL_STEPS, rng);
    renew((int) Math.min(MOST_STEPS, RENEWALS / (acceptance * likelihood.freshness())), rng);
    if (logDensity == Double.NEGATIVE_INFINITY) {
      throw new StatecraftException(
          likelihood.obstacle().description()
              + "\n  The likelihood is zero, or nearly always estimated so, at the parameters that gave these data.");
    }
  }

  /** The estimate is repeated for the sake of its path, and as a check. The stored one stands. */
  @Override
  public void transfer(Transfer state) {
    double[] position = state.reals(current.position());
    Optional<RandomStream> stream =
        state.optional(estimateStream.map(Supplier::get), Streams::write, Streams::read);
    logDensity = state.real(logDensity);
    walks = walks.transfer(state);
    jumps = jumps.transfer(state);
    likelihood.transfer(state);
    if (state.restores()) {
      current = Point.restored(space.at(position));
      estimateStream = stream.flatMap(Streams::bookmark);
      double repeated =
          current.logPrior() + likelihood.repeat(current.model(), stream.orElseThrow());
      if (!LogEstimates.agree(repeated, logDensity)) {
        throw new StatecraftException("the stored parameters now have another posterior density");
      }
      path = likelihood.lastPath();
    }
  }

  /** The position at which it started. */
  double[] origin() {
    return origin.position();
  }

  /** Takes up a proposal, and starts the counts again. */
  void use(Proposal next) {
    proposal = next;
    walks = MoveCounts.NONE;
    jumps = MoveCounts.NONE;
  }

  Point<M> current() {
    return current;
  }

  /**
   * The sum of the counts of one kind of move over some chains, since their proposal last changed.
   */
  static <M> MoveCounts total(
      List<MetropolisChain<M>> chains, Function<MetropolisChain<M>, MoveCounts> kind) {
    return chains.stream().map(kind).reduce(MoveCounts.NONE, MoveCounts::plus);
  }

  MoveCounts walks() {
    return walks;
  }

  MoveCounts jumps() {
    return jumps;
  }

  /** Returns the mean chance that these steps had of finding a new estimate. */
  private double renew(int steps, RandomStream rng) {
    double accepted = 0;
    for (int step = 0; step < steps; step++) {
      Interrupts.stopIfInterrupted();
      double chance = consider(current.position(), 0, rng).acceptanceRate();
      // Zero over zero is no step forward.
      accepted += Double.isNaN(chance) ? 0 : chance;
    }
    return accepted / steps;
  }

  private MoveCounts consider(Optional<ProposedPosition> move, RandomStream rng) {
    return move.isEmpty() ? REJECTION : consider(move.get().to(), move.get().logHastings(), rng);
  }

  private MoveCounts consider(double[] position, double logHastings, RandomStream rng) {
    Point<M> candidate = space.at(position);
    if (candidate == null) {
      return REJECTION;
    }
    Optional<Supplier<RandomStream>> stream = Streams.bookmark(rng);
    double proposed = candidate.logPrior() + likelihood.logLikelihood(candidate.model(), rng);
    double chance = Math.exp(Math.min(0, proposed - logDensity + logHastings));
    double squaredJump = proposal.squaredDistance(current.position(), position);
    if (rng.uniform(0, 1) < chance) {
      likelihood.accept();
      current = candidate;
      logDensity = proposed;
      estimateStream = stream;
      path = likelihood.lastPath();
    }
    return new MoveCounts(1, chance, chance * squaredJump);
  }
}
