package dev.statecraft.internal.samplers;

import dev.statecraft.Check;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.internal.check.ConfiguredCheck;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * A sampler of one series.
 *
 * @param <M> the model
 * @param <S> the sampler's own type
 */
public abstract class ConfigurableSampler<M, S extends Sampler<M, S>>
    extends SamplerSettings<M, M, S> implements Sampler<M, S> {
  protected final CompiledModel<M> compiled;
  protected final Series series;

  protected ConfigurableSampler(SamplerJob<M> job) {
    super(job.settings());
    this.compiled = job.compiled();
    this.series = job.series();
  }

  /** This sampler, with its own options, on another job. */
  protected abstract S with(SamplerJob<M> changed);

  /** One run of it. */
  protected abstract Algorithm algorithm(ParameterSpace<M> space);

  /** The parameters that it samples. */
  protected ParameterSpace<M> space() {
    return new ParameterSpace<>(compiled, settings.held());
  }

  protected final SamplerJob<M> job() {
    return new SamplerJob<>(compiled, series, settings);
  }

  @Override
  public final Posterior<M> sample() {
    ParameterSpace<M> space = space();
    return new ChainRunner<>(space, settings, algorithm(space)).run();
  }

  @Override
  public final Check check() {
    return new ConfiguredCheck<>(new CheckedSampler<>(this));
  }

  /** The same sampler on other data. */
  public S on(Series other) {
    return with(
        new SamplerJob<>(
            compiled, other, settings.watchedBy(ChainSmoothing.source(compiled, other))));
  }

  @Override
  protected final S with(Settings<M> changed) {
    return with(new SamplerJob<>(compiled, series, changed));
  }
}
