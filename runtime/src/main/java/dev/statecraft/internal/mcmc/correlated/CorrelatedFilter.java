package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.StatePath;
import dev.statecraft.internal.filter.BootstrapGuide;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.mcmc.DeferredPaths;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.pmmh.PathReplay;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * A bootstrap filter whose noise is part of a chain's state. The move of the noise is reversible
 * for its normal distribution, so the acceptance ratio is that of independent estimates.
 */
final class CorrelatedFilter<M> implements Likelihood<M> {
  private final CorrelatedNoise noise;
  private final FilterLoop<M> loop;
  private final double correlation;
  private final PathReplay<M> replay;
  private final DeferredPaths<M> paths = new DeferredPaths<>();
  private double lastEstimate;
  private double acceptedEstimate;

  // It is read at the time limit, when the chain may still be running.
  private final AtomicLong accepted = new AtomicLong();

  CorrelatedFilter(
      CompiledModel<M> compiled,
      Series series,
      ResamplingSchedule schedule,
      int particles,
      double correlation) {
    this.correlation = correlation;
    CorrelatedNoise supply = new CorrelatedNoise(schedule.nodes(), particles);
    noise = supply;
    int components = series.structure().state().size();
    loop =
        new FilterLoop<>(
            compiled,
            series,
            particles,
            BootstrapGuide::new,
            n -> new SortedResampling(components, n, schedule, supply));
    replay = new PathReplay<>(loop, series, particles);
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    return logLikelihood(model, correlation, rng);
  }

  /** An estimate from noise that has some other correlation with the accepted noise. */
  double logLikelihood(M model, double otherCorrelation, RandomStream rng) {
    paths.remember(model, rng);
    noise.propose(otherCorrelation, rng);
    lastEstimate = loop.logLikelihood(model, noise);
    return lastEstimate;
  }

  @Override
  public double freshness() {
    return 1 - correlation;
  }

  @Override
  public void accept() {
    noise.accept();
    acceptedEstimate = lastEstimate;
    accepted.incrementAndGet();
  }

  @Override
  public Obstacle obstacle() {
    return new Obstacle(loop.impossibleRow(), loop.whyImpossible());
  }

  /**
   * It holds while that estimate is the accepted one. A correlation of 1 repeats the stored noise,
   * and the same stream repeats any for which there was no room.
   */
  @Override
  public Supplier<StatePath> lastPath() {
    return paths.ofLastEstimate(
        (model, rng) -> {
          noise.propose(1, rng);
          return replay.path(model, noise, acceptedEstimate, paths.newStream(rng));
        });
  }

  @Override
  public double repeat(M model, RandomStream rng) {
    return logLikelihood(model, 1, rng);
  }

  @Override
  public void transfer(Transfer state) {
    noise.transfer(state);
    acceptedEstimate = state.real(acceptedEstimate);
    paths.transfer(state);
    accepted.set(state.whole(accepted.get()));
  }

  /** Each renewal divides the noise's correlation with its past by e, or more. */
  double renewals() {
    return accepted.get() * (1 - correlation);
  }

  /** How many values of noise the last estimate stored. */
  long size() {
    return noise.size();
  }
}
