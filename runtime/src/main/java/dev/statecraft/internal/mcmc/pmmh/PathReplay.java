package dev.statecraft.internal.mcmc.pmmh;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.mcmc.LogEstimates;
import dev.statecraft.internal.path.Ancestry;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a filter's run to draw its path. One from any other run than the accepted one is not a
 * draw from the posterior.
 *
 * @param <M> the model
 */
public final class PathReplay<M> {
  private final FilterLoop<M> filter;
  private final Series series;
  private final int particles;
  private @Nullable Timeline timeline;

  public PathReplay(FilterLoop<M> filter, Series series, int particles) {
    this.filter = filter;
    this.series = series;
    this.particles = particles;
  }

  /** The path of the run that gave this estimate from this noise. */
  public Path path(M model, RandomStream noise, double estimate, RandomStream choices) {
    timeline = timeline == null ? new Timeline(series) : timeline;
    Path path = new Path(timeline);
    Ancestry ancestry = new Ancestry(series.structure(), particles);
    double repeated = filter.logLikelihood(model, noise, ancestry);
    if (!LogEstimates.agree(repeated, estimate)) {
      throw new StatecraftException(
          series.structure().sourceFile()
              + ": pmmh cannot keep paths, because the model gave another likelihood from the same"
              + " random numbers. Something that it calls has a generator or a memory of its own."
              + " Draw only from the Rng argument");
    }
    ancestry.trace(filter.weights().draw(choices), path);
    return path;
  }
}
