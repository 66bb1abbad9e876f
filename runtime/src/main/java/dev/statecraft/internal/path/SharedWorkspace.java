package dev.statecraft.internal.path;

import dev.statecraft.DataException;
import dev.statecraft.FilterResult;
import dev.statecraft.StatePath;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets many threads use an exact filter. It keeps one idle workspace; a call that finds it taken
 * makes its own.
 *
 * @param <M> the model
 * @param <F> the filter
 */
public final class SharedWorkspace<M, F extends ExactFilter<M>> {
  private final Timeline timeline;
  private final Function<Timeline, F> factory;
  private final AtomicReference<@Nullable F> idle;

  /** An exact filter takes no draws for its likelihood. */
  private final RandomStream unused = Streams.of(0);

  public SharedWorkspace(Series series, Function<Timeline, F> factory) {
    this.timeline = new Timeline(series);
    this.factory = factory;
    this.idle = new AtomicReference<>(factory.apply(timeline));
  }

  /** The likelihood, and why it is zero if it is. */
  public FilterResult run(M parameters) {
    return using(
        filter -> {
          double logLikelihood = filter.logLikelihood(parameters, unused);
          return new Result(
              logLikelihood,
              logLikelihood == Double.NEGATIVE_INFINITY
                  ? Optional.of(filter.obstacle().description())
                  : Optional.empty());
        });
  }

  /** A draw of the whole path, given all the data. */
  public StatePath samplePath(M parameters, long seed) {
    return prepared(
        parameters,
        filter -> {
          Path path = new Path(timeline);
          filter.drawPath(path, Streams.of(seed));
          return path;
        });
  }

  /** Works with a filter that has been prepared, or refuses impossible data. */
  public <T> T prepared(M parameters, Function<F, T> work) {
    return using(
        filter -> {
          if (filter.prepare(parameters) == Double.NEGATIVE_INFINITY) {
            throw new DataException(filter.obstacle().description());
          }
          return work.apply(filter);
        });
  }

  /** Works with a filter that no other thread has. */
  public <T> T using(Function<F, T> work) {
    F taken = idle.getAndSet(null);
    F filter = taken == null ? factory.apply(timeline) : taken;
    T result = work.apply(filter);
    idle.set(filter);
    return result;
  }

  private record Result(double logLikelihood, Optional<String> whyImpossible)
      implements FilterResult {}
}
