package dev.statecraft.internal.samplers;

import static java.util.Objects.requireNonNull;

import dev.statecraft.FilterKind;
import dev.statecraft.Pmmh;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.pmmh.PmmhRun;
import dev.statecraft.internal.prior.ParameterSpace;

/**
 * Particle marginal Metropolis-Hastings, as users hold it.
 *
 * @param <M> the model
 */
public final class PmmhSampler<M> extends ConfigurableSampler<M, Pmmh<M>> implements Pmmh<M> {
  private final FilterKind filter;

  public PmmhSampler(SamplerJob<M> job) {
    this(job, FilterKind.AUTO);
  }

  private PmmhSampler(SamplerJob<M> job, FilterKind filter) {
    super(job);
    this.filter = Guides.resolve(compiled, filter);
  }

  @Override
  public Pmmh<M> filter(FilterKind kind) {
    return new PmmhSampler<>(job(), requireNonNull(kind, "the filter is null"));
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    return PmmhRun.of(compiled, series, space, settings, filter);
  }

  @Override
  protected PmmhSampler<M> with(SamplerJob<M> changed) {
    return new PmmhSampler<>(changed, filter);
  }
}
