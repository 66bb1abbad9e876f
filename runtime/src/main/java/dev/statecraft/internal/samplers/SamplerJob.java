package dev.statecraft.internal.samplers;

import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * What every sampler is given.
 *
 * @param <M> the model
 */
public record SamplerJob<M>(CompiledModel<M> compiled, Series series, Settings<M> settings) {
  /** One with the default options. */
  public SamplerJob(CompiledModel<M> compiled, Series series) {
    this(compiled, series, Settings.defaults(compiled, ChainSmoothing.source(compiled, series)));
  }
}
