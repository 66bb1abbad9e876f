package dev.statecraft.internal.exact;

import dev.statecraft.internal.finite.FiniteFilter;
import dev.statecraft.internal.kalman.GaussianFilter;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;

/**
 * A model and data whose likelihood is known exactly.
 *
 * @param <M> the model
 */
public record ExactModel<M>(CompiledModel<M> compiled, Timeline timeline) {
  /** A workspace for one thread. */
  public ExactFilter<M> newFilter() {
    return compiled.capabilities().applicable(Capabilities.Kind.FILTER).contains("forward")
        ? new FiniteFilter<>(compiled, timeline)
        : new GaussianFilter<>(compiled, timeline);
  }

  /** The posterior of the parameters alone. */
  public Target<M> target(ParameterSpace<M> space) {
    return new Target<>(
        space,
        particles -> new ExactLikelihood<>(newFilter(), timeline),
        /* exact= */ true,
        timeline.series().rows());
  }
}
