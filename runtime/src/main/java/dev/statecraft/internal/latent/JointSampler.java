package dev.statecraft.internal.latent;

import dev.statecraft.Joint;
import dev.statecraft.Posterior;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.ConfigurableSampler;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.metropolis.Metropolis;
import dev.statecraft.internal.mcmc.metropolis.ParticleChoice;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * Joint updates of the parameters and the path, as users hold them.
 *
 * @param <M> the model
 */
public final class JointSampler<M> extends ConfigurableSampler<M, Joint<M>> implements Joint<M> {
  /** Paths come in antithetic pairs, and each pair costs as much as the one before. */
  private static final int GRAIN = 2;

  private final CompiledModel<M> compiled;
  private final Series series;

  /** A sampler with the default options. */
  public JointSampler(CompiledModel<M> compiled, Series series) {
    this(compiled, series, ChainSmoothing.defaults(compiled, series));
  }

  private JointSampler(CompiledModel<M> compiled, Series series, Settings<M> settings) {
    super(settings);
    this.compiled = compiled;
    this.series = series;
  }

  @Override
  public Posterior<M> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(compiled, settings.held());
    return new ChainRunner<>(space, settings, algorithm(compiled, series, space, settings)).run();
  }

  /** One run of it. */
  public static <M> Metropolis<M> algorithm(
      CompiledModel<M> compiled, Series series, ParameterSpace<M> space, Settings<M> settings) {
    Timeline timeline = new Timeline(series);
    Target<M> target =
        new Target<>(
            space,
            count -> new WeightedPaths<>(new Laplace<>(compiled, timeline), count),
            /* exact= */ false,
            series.rows(),
            GRAIN);
    return new Metropolis<>(
        "joint",
        target,
        settings,
        workers ->
            new AnchoredChoice<>(
                new ParticleChoice<>(target, workers, settings.particles()),
                () -> new Laplace<>(compiled, timeline),
                space));
  }

  @Override
  protected Joint<M> with(Settings<M> changed) {
    return new JointSampler<>(compiled, series, changed);
  }
}
