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
public final class CorrelatedSampler<M> extends ConfigurableSampler<M, CorrelatedPmmh<M>>
    implements CorrelatedPmmh<M> {
  public CorrelatedSampler(Job<M> job) {
    super(job);
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    return new CorrelatedRun<>(compiled, series, space, settings);
  }

  @Override
  protected CorrelatedSampler<M> with(Job<M> changed) {
    return new CorrelatedSampler<>(changed);
  }
}
