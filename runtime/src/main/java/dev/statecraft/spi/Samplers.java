package dev.statecraft.spi;

import static java.util.stream.Collectors.toMap;

import dev.statecraft.BaseSampler;
import dev.statecraft.CorrelatedPmmh;
import dev.statecraft.Gibbs;
import dev.statecraft.Joint;
import dev.statecraft.Marginal;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.Pmmh;
import dev.statecraft.Pooled;
import dev.statecraft.Sampler;
import dev.statecraft.internal.pilot.PilotedRun;
import dev.statecraft.internal.samplers.CorrelatedPmmhSampler;
import dev.statecraft.internal.samplers.GibbsSampler;
import dev.statecraft.internal.samplers.JointSampler;
import dev.statecraft.internal.samplers.MarginalSampler;
import dev.statecraft.internal.samplers.ParticleGibbsSampler;
import dev.statecraft.internal.samplers.PilotedSampler;
import dev.statecraft.internal.samplers.PmmhSampler;
import dev.statecraft.internal.samplers.PooledSampler;
import dev.statecraft.internal.samplers.SamplerJob;
import dev.statecraft.internal.samplers.SamplerSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Posterior samplers for a compiled model. */
public final class Samplers {
  /** The methods that can fit several series together. */
  public static final List<String> POOLED_METHODS = List.of("marginal", "joint", "pmmh");

  /** The most rows in a check's data sets, unless it is told otherwise. */
  public static final int CHECK_STEPS = 20;

  private Samplers() {}

  /** Particle marginal Metropolis-Hastings on these data, with the default options. */
  public static <M> Pmmh<M> pmmh(CompiledModel<M> compiled, Series series) {
    return new PmmhSampler<>(new SamplerJob<>(compiled, series));
  }

  /** Particle Gibbs on these data, with the default options. */
  public static <M> ParticleGibbs<M> particleGibbs(CompiledModel<M> compiled, Series series) {
    return new ParticleGibbsSampler<>(new SamplerJob<>(compiled, series));
  }

  /** Correlated particle marginal Metropolis-Hastings, with the default options. */
  public static <M> CorrelatedPmmh<M> correlatedPmmh(CompiledModel<M> compiled, Series series) {
    return new CorrelatedPmmhSampler<>(new SamplerJob<>(compiled, series));
  }

  /** Metropolis-Hastings on the exact likelihood; a refusal with the reason, if there is none. */
  public static <M> Marginal<M> marginal(CompiledModel<M> compiled, Series series) {
    compiled.capabilities().resolve(Capabilities.Kind.SAMPLER, "marginal");
    return new MarginalSampler<>(new SamplerJob<>(compiled, series));
  }

  /** The Gibbs sampler; a refusal with the reason, if it does not apply. */
  public static <M> Gibbs<M> gibbs(CompiledModel<M> compiled, Series series) {
    compiled.capabilities().resolve(Capabilities.Kind.SAMPLER, "gibbs");
    return new GibbsSampler<>(new SamplerJob<>(compiled, series));
  }

  /**
   * Joint updates of the parameters and the path; a refusal with the reason, if they do not apply.
   */
  public static <M> Joint<M> joint(CompiledModel<M> compiled, Series series) {
    compiled.capabilities().resolve(Capabilities.Kind.SAMPLER, "joint");
    return new JointSampler<>(new SamplerJob<>(compiled, series));
  }

  /**
   * The sampler that the model's capabilities prefer, or that a pilot finds. Its result says why.
   */
  public static <M> Sampler<M, ?> best(CompiledModel<M> compiled, Series series) {
    if (!compiled.capabilities().piloted().isEmpty()) {
      return new PilotedSampler<>(new SamplerJob<>(compiled, series));
    }
    return switch (compiled.capabilities().resolve(Capabilities.Kind.SAMPLER, "auto")) {
      case "marginal" ->
          new MarginalSampler<>(new SamplerJob<>(compiled, series))
              .takenBecause("the likelihood can be computed exactly");
      case "gibbs" ->
          new GibbsSampler<>(new SamplerJob<>(compiled, series))
              .takenBecause("there are too many parameters to propose all at once");

      default ->
          new PmmhSampler<>(new SamplerJob<>(compiled, series))
              .takenBecause(PilotedRun.NO_APPROXIMATION);
    };
  }

  /**
   * The sampler of several series together, by id.
   *
   * @param method how each likelihood is found: auto, marginal, joint or pmmh
   */
  public static <M> Pooled<M> pooled(
      CompiledModel<M> compiled, Map<String, Series> series, String method) {
    return new PooledSampler<>(compiled, series, method);
  }

  /** The same by the best method, from data that each hold a series. */
  public static <M, D> Pooled<M> pooled(
      CompiledModel<M> compiled, Map<String, D> data, Function<D, Series> series) {
    return pooled(
        compiled,
        data.entrySet().stream()
            .collect(toMap(Map.Entry::getKey, entry -> series.apply(entry.getValue()))),
        "auto");
  }

  /** A seeded sampler that takes its goals from a store, and goes on from whatever that holds. */
  public static <D> BaseSampler<D, ?> stored(BaseSampler<D, ?> sampler, RunStore store) {
    return ((SamplerSettings<?, D, ?>) sampler).storedIn(store);
  }
}
