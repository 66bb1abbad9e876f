package dev.statecraft.internal.exact;

import static java.util.Objects.requireNonNull;

import dev.statecraft.StatePath;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An exact likelihood, and a path from its conditional. Paths have streams of their own, so that
 * asking for them leaves the parameters' draws alone.
 */
final class ExactLikelihood<M> implements Likelihood<M> {
  private final ExactFilter<M> filter;
  private final Timeline timeline;
  private @Nullable M lastModel;
  private Optional<Supplier<RandomStream>> lastStream = Optional.empty();
  private long pathsDrawn;

  ExactLikelihood(ExactFilter<M> filter, Timeline timeline) {
    this.filter = filter;
    this.timeline = timeline;
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    lastModel = model;
    lastStream = Streams.bookmark(rng);
    return filter.logLikelihood(model, rng);
  }

  @Override
  public Obstacle obstacle() {
    return filter.obstacle();
  }

  @Override
  public void transfer(Transfer state) {
    pathsDrawn = state.whole(pathsDrawn);
  }

  @Override
  public Supplier<StatePath> lastPath() {
    M model = requireNonNull(lastModel);
    Optional<Supplier<RandomStream>> stream = lastStream;
    return () -> {
      Path path = new Path(timeline);
      filter.prepare(model);
      filter.drawPath(path, Streams.offshoot(stream.orElseThrow().get(), pathsDrawn++));
      return path;
    };
  }
}
