package dev.statecraft.internal.samplers;

import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.pilot.PilotedRun;
import dev.statecraft.internal.prior.ParameterSpace;

/**
 * The sampler that a pilot chooses, as users hold it.
 *
 * @param <M> the model
 */
public final class PilotedSampler<M> extends ConfigurableSampler<M, PilotedSampler<M>> {
  public PilotedSampler(SamplerJob<M> job) {
    super(job);
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    return new PilotedRun<>(compiled, series, space, settings);
  }

  @Override
  protected PilotedSampler<M> with(SamplerJob<M> changed) {
    return new PilotedSampler<>(changed);
  }
}
