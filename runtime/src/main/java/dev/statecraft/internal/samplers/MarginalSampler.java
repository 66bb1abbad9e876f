package dev.statecraft.internal.samplers;

import dev.statecraft.Marginal;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;

/**
 * Metropolis-Hastings on the exact likelihood, as users hold it.
 *
 * @param <M> the model
 */
public final class MarginalSampler<M> extends ConfigurableSampler<M, Marginal<M>>
    implements Marginal<M> {
  public MarginalSampler(SamplerJob<M> job) {
    super(job);
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    ExactModel<M> model = new ExactModel<>(compiled, new Timeline(series));
    return new MetropolisRun<>("marginal", model.target(space), settings);
  }

  @Override
  protected MarginalSampler<M> with(SamplerJob<M> changed) {
    return new MarginalSampler<>(changed);
  }
}
