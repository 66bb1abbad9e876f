package dev.statecraft.internal.latent;

import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.mcmc.metropolis.ParticleTuning;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/** Makes runs that update the parameters and the path together. */
public final class JointRun {
  /** Paths come in antithetic pairs, and each pair costs as much as the one before. */
  private static final int GRAIN = 2;

  private JointRun() {}

  public static <M> MetropolisRun<M> of(
      CompiledModel<M> compiled, Series series, ParameterSpace<M> space, Settings<M> settings) {
    Timeline timeline = new Timeline(series);
    Target<M> target =
        new Target<>(
            space,
            count -> new WeightedPaths<>(new Laplace<>(compiled, timeline), count),
            /* exact= */ false,
            series.rows(),
            GRAIN);
    return new MetropolisRun<>(
        "joint",
        target,
        settings,
        workers ->
            new AnchoredTuning<>(
                new ParticleTuning<>(target, workers, settings.particles()),
                () -> new Laplace<>(compiled, timeline),
                space));
  }
}
