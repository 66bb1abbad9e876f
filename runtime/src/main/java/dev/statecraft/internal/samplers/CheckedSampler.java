package dev.statecraft.internal.samplers;

import dev.statecraft.Sampler;
import dev.statecraft.internal.check.SamplerUnderTest;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;

/** A sampler as a check sees it. */
record CheckedSampler<M>(ConfigurableSampler<M, ?> sampler) implements SamplerUnderTest<M> {
  /** A rival starts at the truth, so it need only be right, and may as well be cheap. */
  private static final int RIVAL_PARTICLES = 32;

  @Override
  public CompiledModel<M> compiled() {
    return sampler.compiled;
  }

  @Override
  public Series design() {
    return sampler.series;
  }

  @Override
  public Settings<M> settings() {
    return sampler.settings;
  }

  /** The check keeps the threads busy with data sets. */
  @Override
  public Algorithm algorithm(Series data, ParameterSpace<M> space) {
    return configurable(sampler.on(data).threads(1)).algorithm(space);
  }

  /**
   * Gibbs samplers and Metropolis-Hastings share little code, so each is compared with the other.
   */
  @Override
  public Algorithm otherThan(String method, Series data, ParameterSpace<M> space) {
    SamplerJob<M> job = new SamplerJob<>(sampler.compiled, data);
    List<String> offered = sampler.compiled.capabilities().applicable(Capabilities.Kind.SAMPLER);
    boolean structured = offered.contains("marginal") || offered.contains("joint");
    Sampler<M, ?> other;
    if (!method.endsWith("gibbs")) {
      other =
          structured && offered.contains("gibbs")
              ? new GibbsSampler<>(job)
              : new ParticleGibbsSampler<>(job).particles(RIVAL_PARTICLES);
    } else if (offered.contains("marginal")) {
      other = new MarginalSampler<>(job);
    } else {
      other = structured ? new JointSampler<>(job) : new PmmhSampler<>(job);
    }
    return configurable(other.threads(1).chains(1)).algorithm(space);
  }

  private static <M> ConfigurableSampler<M, ?> configurable(Sampler<M, ?> sampler) {
    return (ConfigurableSampler<M, ?>) sampler;
  }
}
