package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.proposal.Ellipsoid;
import dev.statecraft.internal.mcmc.proposal.Proposal;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adapts one proposal to all the chains' draws, between rounds that grow longer. It ends when the
 * draws say enough about the posterior, so an easy one costs little.
 */
final class WarmUp<M> {
  private static final String PHASE = "warming up";

  private final Target<M> target;
  private final Workers workers;
  private final LikelihoodTuning<M> tuning;
  private final WarmUpHistory<M> history;
  private final double wantedEss;
  private final int longest;
  private final int stepsPerDraw;
  private Proposal proposal;
  private List<MetropolisChain<M>> chains;

  WarmUp(
      Target<M> target,
      Workers workers,
      LikelihoodTuning<M> tuning,
      List<ModeEstimate<M>> modes,
      Settings<M> settings) {
    this.target = target;
    this.workers = workers;
    this.tuning = tuning;
    int dimension = target.space().dimension();
    history = new WarmUpHistory<>(settings.chains());
    // A longer run repays a better proposal.
    wantedEss = Math.max(30 + 10.0 * dimension, Math.min(1000, settings.ess() / 8.0));
    longest = (6000 + 600 * dimension) / Math.min(4, settings.chains());
    stepsPerDraw = Math.max(1, dimension / 4);
    List<ModeEstimate<M>> distinct = ModeEstimate.distinct(modes);
    proposal =
        Proposal.around(
            distinct.stream()
                .map(mode -> Ellipsoid.upright(mode.point().position(), mode.scales()))
                .toList());
    List<Point<M>> starts =
        Stream.concat(distinct.stream(), modes.stream())
            .map(ModeEstimate::point)
            .distinct()
            .toList();
    chains =
        startAt(
            IntStream.range(0, settings.chains())
                .mapToObj(c -> starts.get(c % starts.size()))
                .toList());
  }

  /** Returns chains that will not adapt again. */
  List<MetropolisChain<M>> run() {
    workers.progress(PHASE, 0);
    adaptUntil(wantedEss / 3, longest / 4);
    // The noise that matters is that over the posterior, which is known only now.
    if (tuning.reviseOver(history.spread(12))) {
      chains = startAt(chains.stream().map(MetropolisChain::current).toList());
    }
    adaptUntil(wantedEss, longest);
    tuning.finish(history.spread(32));
    workers.progress(PHASE, 1);
    return chains;
  }

  Proposal proposal() {
    return proposal;
  }

  /** The steps that each chain has taken. */
  long steps() {
    return (long) history.length() * stepsPerDraw;
  }

  private void adaptUntil(double enough, int mostDraws) {
    double ess;
    do {
      int draws = Math.max(12 + 2 * target.space().dimension(), history.length() / 4);
      history.add(
          workers.<MetropolisChain<M>, List<Point<M>>>map(
              chains, (chain, rng) -> record(chain, draws, rng)));
      ess = history.ess();
      proposal =
          proposal.learn(
              history.positions(),
              ess,
              MetropolisChain.total(chains, MetropolisChain::walks),
              MetropolisChain.total(chains, MetropolisChain::jumps),
              tuning.expectedVariance());
      chains.forEach(chain -> chain.use(proposal));
      workers.progress(
          PHASE, Math.min(0.99, Math.max(ess / wantedEss, history.length() / (double) longest)));
    } while (ess < enough && history.length() < mostDraws && !adrift());
  }

  private List<Point<M>> record(MetropolisChain<M> chain, int count, RandomStream rng) {
    List<Point<M>> draws = new ArrayList<>();
    for (int step = 1; draws.size() < count; step++) {
      Interrupts.stopIfInterrupted();
      chain.advance(rng);
      if (step % stepsPerDraw == 0) {
        draws.add(chain.current());
      }
    }
    return draws;
  }

  private List<MetropolisChain<M>> startAt(List<Point<M>> points) {
    return workers.mapIndices(
        points.size(),
        (chain, rng) ->
            MetropolisChain.start(
                target.space(), tuning.likelihood(chain), proposal, points.get(chain), rng));
  }

  /** Whether every chain has run off to the limits of a double, so that no length would do. */
  private boolean adrift() {
    return chains.stream().allMatch(chain -> target.space().isExtreme(chain.current()));
  }
}
