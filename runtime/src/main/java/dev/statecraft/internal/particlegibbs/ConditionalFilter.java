package dev.statecraft.internal.particlegibbs;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.filter.Selection;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.mcmc.WrongStepException;
import dev.statecraft.internal.path.Ancestry;
import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A filter that keeps a path among its particles, and then replaces that path with a draw from
 * them. This leaves the path's posterior unchanged. One thread uses it at a time.
 *
 * @param <M> the model
 */
public final class ConditionalFilter<M> {
  private final Path path;
  private final FilterLoop<M> loop;
  private final @Nullable AncestorSampler<M> ancestorSampler;
  private final @Nullable BackwardSampler backwardSampler;
  private final Ancestry ancestry;
  private final Recorder recorder;

  /**
   * A filter for a path of at least two particles. Only a bootstrap guide can be traced backward.
   */
  public ConditionalFilter(
      CompiledModel<M> compiled,
      Path path,
      int particles,
      Tracing tracing,
      Guide.Factory<M> guide) {
    this(compiled, path, particles, tracing, ResamplingRule.USUAL, guide, ancestors -> {});
  }

  /** The same with any rule for resampling, and for a guide that must be told of each time. */
  ConditionalFilter(
      CompiledModel<M> compiled,
      Path path,
      int particles,
      Tracing tracing,
      ResamplingRule resampling,
      Guide.Factory<M> guide,
      Consumer<int[]> inherit) {
    Series series = path.timeline().series();
    try {
      AncestorSampler<M> sampler =
          tracing == Tracing.PLAIN ? null : new AncestorSampler<>(compiled, path, particles);
      Selection selection =
          new ReferenceSelection(
              path, particles, resampling, tracing == Tracing.ANCESTOR ? sampler : null);
      this.loop = new FilterLoop<>(compiled, series, particles, guide, count -> selection);
      this.ancestry = new Ancestry(series.structure(), particles);
      this.ancestorSampler = sampler;
    } catch (OutOfMemoryError tooMany) {
      throw Memory.exceededBy(particles + " particles");
    }
    this.path = path;
    this.backwardSampler =
        tracing == Tracing.BACKWARD
            ? new BackwardSampler(path, particles, requireNonNull(ancestorSampler))
            : null;
    this.recorder =
        backwardSampler != null ? backwardSampler : new InheritingRecorder(ancestry, inherit);
  }

  /**
   * Replaces the path, and returns the particle at which the new one ends.
   *
   * @param renewed is given each node whose new state is not the reference particle's
   */
  public int redraw(M model, RandomStream rng, IntConsumer renewed) {
    if (path.timeline().nodes() == 0) {
      return 0;
    }
    if (ancestorSampler != null) {
      ancestorSampler.bind(model);
    }
    if (loop.logLikelihood(model, rng, recorder) == Double.NEGATIVE_INFINITY) {
      throw new WrongStepException(
          "the chain reached a path that the data rule out: " + loop.whyImpossible(), null);
    }
    int last = loop.weights().draw(rng);
    if (backwardSampler != null) {
      backwardSampler.trace(last, rng, renewed);
    } else {
      ancestry.trace(last, path, renewed);
    }
    return last;
  }

  private record InheritingRecorder(Ancestry ancestry, Consumer<int[]> inherit)
      implements Recorder {
    @Override
    public void drawn(int node, Particles states) {
      ancestry.drawn(node, states);
    }

    @Override
    public void selected(int[] ancestors) {
      ancestry.selected(ancestors);
      inherit.accept(ancestors);
    }
  }
}
