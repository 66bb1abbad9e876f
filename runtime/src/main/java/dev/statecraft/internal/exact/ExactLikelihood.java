package dev.statecraft.internal.exact;

import dev.statecraft.StatePath;
import dev.statecraft.internal.mcmc.DeferredPaths;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.function.Supplier;

/** An exact likelihood, and a path from its conditional. */
final class ExactLikelihood<M> implements Likelihood<M> {
  private final ExactFilter<M> filter;
  private final Timeline timeline;
  private final DeferredPaths<M> paths = new DeferredPaths<>();

  ExactLikelihood(ExactFilter<M> filter, Timeline timeline) {
    this.filter = filter;
    this.timeline = timeline;
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    paths.remember(model, rng);
    return filter.logLikelihood(model, rng);
  }

  @Override
  public Obstacle obstacle() {
    return filter.obstacle();
  }

  @Override
  public void transfer(Transfer state) {
    paths.transfer(state);
  }

  @Override
  public Supplier<StatePath> lastPath() {
    return paths.ofLastEstimate(
        (model, rng) -> {
          Path path = new Path(timeline);
          filter.prepare(model);
          filter.drawPath(path, paths.newStream(rng));
          return path;
        });
  }
}
