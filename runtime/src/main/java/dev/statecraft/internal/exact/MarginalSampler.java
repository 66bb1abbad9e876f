package dev.statecraft.internal.exact;

import dev.statecraft.Marginal;
import dev.statecraft.Posterior;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.ConfigurableSampler;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.metropolis.Metropolis;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * Metropolis-Hastings on the exact likelihood, as users hold it.
 *
 * @param <M> the model
 */
public final class MarginalSampler<M> extends ConfigurableSampler<M, Marginal<M>>
    implements Marginal<M> {
  private final ExactModel<M> model;

  /** A sampler with the default options. */
  public MarginalSampler(CompiledModel<M> compiled, Series series) {
    this(
        new ExactModel<>(compiled, new Timeline(series)),
        ChainSmoothing.defaults(compiled, series));
  }

  private MarginalSampler(ExactModel<M> model, Settings<M> settings) {
    super(settings);
    this.model = model;
  }

  @Override
  public Posterior<M> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(model.compiled(), settings.held());
    return new ChainRunner<>(
            space, settings, new Metropolis<>("marginal", model.target(space), settings))
        .run();
  }

  @Override
  protected Marginal<M> with(Settings<M> changed) {
    return new MarginalSampler<>(model, changed);
  }
}
