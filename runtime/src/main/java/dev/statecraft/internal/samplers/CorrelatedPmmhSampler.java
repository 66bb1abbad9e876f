package dev.statecraft.internal.samplers;

import dev.statecraft.CorrelatedPmmh;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.correlated.CorrelatedRun;
import dev.statecraft.internal.prior.ParameterSpace;

/**
 * Correlated particle marginal Metropolis-Hastings, as users hold it.
 *
 * @param <M> the model
 */
public final class CorrelatedPmmhSampler<M> extends ConfigurableSampler<M, CorrelatedPmmh<M>>
    implements CorrelatedPmmh<M> {
  public CorrelatedPmmhSampler(SamplerJob<M> job) {
    super(job);
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    return new CorrelatedRun<>(compiled, series, space, settings);
  }

  @Override
  protected CorrelatedPmmhSampler<M> with(SamplerJob<M> changed) {
    return new CorrelatedPmmhSampler<>(changed);
  }
}
