package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.CorrelatedPmmh;
import dev.statecraft.FilterKind;
import dev.statecraft.Posterior;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.ConfigurableSampler;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.pmmh.FilterLikelihood;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * Correlated particle marginal Metropolis-Hastings, as users hold it.
 *
 * @param <M> the model
 */
public final class CorrelatedSampler<M> extends ConfigurableSampler<M, CorrelatedPmmh<M>>
    implements CorrelatedPmmh<M> {
  private final CompiledModel<M> compiled;
  private final Series series;

  /** A sampler with the default options. */
  public CorrelatedSampler(CompiledModel<M> compiled, Series series) {
    this(compiled, series, ChainSmoothing.defaults(compiled, series));
  }

  private CorrelatedSampler(CompiledModel<M> compiled, Series series, Settings<M> settings) {
    super(settings);
    this.compiled = compiled;
    this.series = series;
  }

  @Override
  public Posterior<M> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(compiled, settings.held());
    Target<M> target =
        new Target<>(
            space,
            count -> FilterLikelihood.of(compiled, series, FilterKind.BOOTSTRAP, count),
            /* exact= */ false,
            series.rows());
    CorrelatedRun<M> run =
        new CorrelatedRun<>(
            target,
            settings,
            workers -> new CorrelatedTuning<>(compiled, series, target, settings, workers));
    return new ChainRunner<>(space, settings, run).run();
  }

  @Override
  protected CorrelatedPmmh<M> with(Settings<M> changed) {
    return new CorrelatedSampler<>(compiled, series, changed);
  }
}
