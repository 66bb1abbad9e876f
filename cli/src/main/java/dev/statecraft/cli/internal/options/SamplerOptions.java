package dev.statecraft.cli.internal.options;

import dev.statecraft.CorrelatedPmmh;
import dev.statecraft.Joint;
import dev.statecraft.Parameterisation;
import dev.statecraft.Pmmh;
import dev.statecraft.Pooled;
import dev.statecraft.Sampler;
import dev.statecraft.StateUpdate;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that choose and set up a sampler. Each name that {@code --method} takes is here. */
public final class SamplerOptions {
  enum Name {
    AUTO,
    MARGINAL,
    GIBBS,
    JOINT,
    PARTICLE_GIBBS,
    PMMH,
    CORRELATED_PMMH
  }

  @CommandLine.Mixin ParticleGibbsOptions particleGibbs = new ParticleGibbsOptions();

  @Option(
      names = "--method",
      paramLabel = "M",
      order = 1,
      converter = MethodNames.class,
      completionCandidates = MethodNames.class,
      description =
          "The sampler: ${COMPLETION-CANDIDATES} (default: auto). Alone, --particles or --filter implies pmmh.")
  Name name = Name.AUTO;

  @Option(
      names = "--chains",
      paramLabel = "N",
      order = 4,
      converter = Converters.Count.class,
      description = "The number of chains (default: 4).")
  int chains = 4;

  @CommandLine.Mixin ParticleOptions tuned = new ParticleOptions();

  @Option(
      names = "--states",
      paramLabel = "S",
      order = 7,
      converter = StateNames.class,
      completionCandidates = StateNames.class,
      description = "How gibbs updates the path: ${COMPLETION-CANDIDATES} (default: auto).")
  @Nullable StateUpdate states;

  @Option(
      names = {"--parameterisation", "--parameterization"},
      paramLabel = "P",
      order = 7,
      converter = ParameterisationNames.class,
      completionCandidates = ParameterisationNames.class,
      description =
          "What gibbs or particle-gibbs holds still while a parameter moves: ${COMPLETION-CANDIDATES} (default: auto).")
  @Nullable Parameterisation parameterisation;

  /** The sampler, with the library's own default for each option that was not given. */
  public <M> Sampler<M, ?> create(CompiledModel<M> model, Series data) {
    Sampler<M, ?> sampler =
        switch (method()) {
          case AUTO -> Samplers.best(model, data);
          case MARGINAL -> Samplers.marginal(model, data);
          case GIBBS ->
              Samplers.gibbs(model, data)
                  .states(Objects.requireNonNullElse(states, StateUpdate.AUTO))
                  .parameterisation(
                      Objects.requireNonNullElse(parameterisation, Parameterisation.AUTO));
          case JOINT -> joint(Samplers.joint(model, data));
          case PARTICLE_GIBBS ->
              particleGibbs
                  .apply(Samplers.particleGibbs(model, data), tuned.particles)
                  .parameterisation(
                      Objects.requireNonNullElse(parameterisation, Parameterisation.AUTO));
          case CORRELATED_PMMH -> correlated(Samplers.correlatedPmmh(model, data));
          case PMMH -> pmmh(Samplers.pmmh(model, data));
        };
    return sampler.chains(chains);
  }

  /** The sampler of several series together. */
  <M> Pooled<M> pooled(CompiledModel<M> model, Map<String, Series> series) {
    Pooled<M> sampler = Samplers.pooled(model, series, Wording.spelling(method()));
    sampler = tuned.filter == null ? sampler : sampler.filter(tuned.filter);
    return (tuned.particles == null ? sampler : sampler.particles(tuned.particles)).chains(chains);
  }

  /** A method that cannot pool, whether it was named or implied. */
  Optional<String> conflictWithPooling() {
    String chosen = Wording.spelling(method());
    return method() == Name.AUTO || Samplers.POOLED_METHODS.contains(chosen)
        ? Optional.empty()
        : Optional.of(
            "--pooled takes the methods %s, and these options choose %s"
                .formatted(Wording.list(Samplers.POOLED_METHODS), chosen));
  }

  /** An option that the method would ignore. */
  public Optional<String> conflict() {
    if (states != null && method() != Name.GIBBS) {
      return Optional.of("--states is an option of --method gibbs");
    }
    if (parameterisation != null && method() != Name.GIBBS && method() != Name.PARTICLE_GIBBS) {
      return Optional.of("--parameterisation is an option of --method gibbs and particle-gibbs");
    }
    if (tuned.filter != null && method() != Name.PMMH) {
      return Optional.of("--filter is an option of --method pmmh");
    }
    if (particleGibbs.given().isPresent() && method() != Name.PARTICLE_GIBBS) {
      return Optional.of(particleGibbs.given().get() + " is an option of --method particle-gibbs");
    }
    return Optional.of(
            "--particles is an option of --method pmmh, correlated-pmmh, joint and particle-gibbs")
        .filter(
            any ->
                tuned.particles != null
                    && !EnumSet.of(Name.PMMH, Name.CORRELATED_PMMH, Name.JOINT, Name.PARTICLE_GIBBS)
                        .contains(method()));
  }

  /** An option that only one method has chooses that method. */
  private Name method() {
    if (name != Name.AUTO) {
      return name;
    }
    if (particleGibbs.given().isPresent()) {
      return Name.PARTICLE_GIBBS;
    }
    if (states != null || parameterisation != null) {
      return Name.GIBBS;
    }
    return tuned.particles != null || tuned.filter != null ? Name.PMMH : Name.AUTO;
  }

  private <M> Joint<M> joint(Joint<M> sampler) {
    return tuned.particles == null ? sampler : sampler.particles(tuned.particles);
  }

  private <M> Pmmh<M> pmmh(Pmmh<M> plain) {
    Pmmh<M> sampler = tuned.filter == null ? plain : plain.filter(tuned.filter);
    return tuned.particles == null ? sampler : sampler.particles(tuned.particles);
  }

  private <M> CorrelatedPmmh<M> correlated(CorrelatedPmmh<M> sampler) {
    return tuned.particles == null ? sampler : sampler.particles(tuned.particles);
  }

  static final class StateNames extends Converters.Names<StateUpdate> {
    StateNames() {
      super(StateUpdate.class);
    }
  }

  static final class ParameterisationNames extends Converters.Names<Parameterisation> {
    ParameterisationNames() {
      super(Parameterisation.class);
    }

    @Override
    public Parameterisation convert(String text) {
      return super.convert(
          text.replaceFirst("(?i)^non-?cent(red|ered)$", "non-centred")
              .replaceFirst("(?i)^centered$", "centred"));
    }
  }

  static final class MethodNames extends Converters.Names<Name> {
    MethodNames() {
      super(Name.class);
    }
  }
}
