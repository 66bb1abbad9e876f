package dev.statecraft.internal.check;

import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * The sampler under test.
 *
 * @param <M> the model
 */
public interface SamplerUnderTest<M> {
  /** The model from which data are simulated. */
  CompiledModel<M> compiled();

  /** The times and covariates to simulate at. */
  Series design();

  Settings<M> settings();

  /** One run of the sampler. */
  Algorithm algorithm(Series data, ParameterSpace<M> space);

  /** One run of another method than this, to compare it with. */
  Algorithm otherThan(String method, Series data, ParameterSpace<M> space);
}
