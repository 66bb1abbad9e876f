package dev.statecraft.internal.pilot;

import dev.statecraft.Posterior;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.ConfigurableSampler;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * The sampler that a pilot chooses, as users hold it.
 *
 * @param <M> the model
 */
public final class PilotedSampler<M> extends ConfigurableSampler<M, PilotedSampler<M>> {
  /** Why a model is left to the particle filters. */
  public static final String NO_APPROXIMATION =
      "neither an exact likelihood nor the Laplace approximation applies";

  private final CompiledModel<M> compiled;
  private final Series series;

  /** A sampler with the default options. */
  public PilotedSampler(CompiledModel<M> compiled, Series series) {
    this(compiled, series, ChainSmoothing.defaults(compiled, series));
  }

  private PilotedSampler(CompiledModel<M> compiled, Series series, Settings<M> settings) {
    super(settings);
    this.compiled = compiled;
    this.series = series;
  }

  @Override
  public Posterior<M> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(compiled, settings.held());
    return new ChainRunner<>(
            space, settings, new PilotedRun<>(new Field<>(compiled, series, space, settings)))
        .run();
  }

  @Override
  protected PilotedSampler<M> with(Settings<M> changed) {
    return new PilotedSampler<>(compiled, series, changed);
  }
}
