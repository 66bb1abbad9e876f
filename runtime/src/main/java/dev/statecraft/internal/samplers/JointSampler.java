package dev.statecraft.internal.samplers;

import dev.statecraft.Joint;
import dev.statecraft.internal.latent.JointRun;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.prior.ParameterSpace;

/**
 * Joint updates of the parameters and the path, as users hold them.
 *
 * @param <M> the model
 */
public final class JointSampler<M> extends ConfigurableSampler<M, Joint<M>> implements Joint<M> {
  public JointSampler(SamplerJob<M> job) {
    super(job);
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    return JointRun.of(compiled, series, space, settings);
  }

  @Override
  protected JointSampler<M> with(SamplerJob<M> changed) {
    return new JointSampler<>(changed);
  }
}
