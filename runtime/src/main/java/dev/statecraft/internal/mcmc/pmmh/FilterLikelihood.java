package dev.statecraft.internal.mcmc.pmmh;

import dev.statecraft.FilterKind;
import dev.statecraft.Resampling;
import dev.statecraft.StatePath;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.FilterOptions;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.mcmc.DeferredPaths;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.function.Supplier;

/**
 * A particle filter's estimate of the likelihood, and the path that belongs to it. Few paths are
 * ever asked for, so no run keeps its ancestry: it is repeated from a copy of its random stream.
 *
 * @param <M> the model
 */
public final class FilterLikelihood<M> implements Likelihood<M> {
  private final FilterLoop<M> filter;
  private final PathReplay<M> replay;
  private final DeferredPaths<M> paths = new DeferredPaths<>();
  private double lastEstimate;

  public FilterLikelihood(FilterLoop<M> filter, Series series, int particles) {
    this.filter = filter;
    this.replay = new PathReplay<>(filter, series, particles);
  }

  /** That of one chain, by a kind of filter that has been resolved. */
  public static <M> FilterLikelihood<M> of(
      CompiledModel<M> compiled, Series series, FilterKind kind, int particles) {
    var options = new FilterOptions(particles, Resampling.SYSTEMATIC, Guides.resampleBelow(kind));
    FilterLoop<M> loop = new FilterLoop<>(compiled, series, Guides.forChain(kind), options);
    return new FilterLikelihood<>(loop, series, particles);
  }

  /** Lets a large filter use its chain's share of the threads. */
  public FilterLikelihood<M> sharing(Settings<M> settings) {
    filter.useThreads(Math.max(1, settings.threads() / settings.chains()));
    return this;
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    paths.remember(model, rng);
    lastEstimate = filter.logLikelihood(model, rng);
    return lastEstimate;
  }

  @Override
  public Obstacle obstacle() {
    return new Obstacle(filter.impossibleRow(), filter.whyImpossible());
  }

  @Override
  public void transfer(Transfer state) {
    paths.transfer(state);
  }

  @Override
  public Supplier<StatePath> lastPath() {
    double estimate = lastEstimate;
    return paths.ofLastEstimate(
        (model, rng) -> replay.path(model, rng, estimate, paths.newStream(rng)));
  }
}
