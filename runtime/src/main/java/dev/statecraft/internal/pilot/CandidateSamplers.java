package dev.statecraft.internal.pilot;

import dev.statecraft.FilterKind;
import dev.statecraft.Parameterisation;
import dev.statecraft.PathUpdate;
import dev.statecraft.internal.gibbs.GibbsRun;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.latent.JointRun;
import dev.statecraft.internal.latent.LatentScheme;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.pmmh.PmmhRun;
import dev.statecraft.internal.particlegibbs.ParticleGibbsRun;
import dev.statecraft.internal.particlegibbs.ParticleScheme;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The samplers that a model's capabilities let the pilot compare. Each call makes new runs. */
record CandidateSamplers<M>(
    CompiledModel<M> compiled, Series series, ParameterSpace<M> space, Settings<M> settings) {
  /** The first is the one that the model's structure suggests. */
  List<EstimatorTrial<M>> estimators() {
    List<EstimatorTrial<M>> estimators = new ArrayList<>();
    if (has("joint")) {
      estimators.add(
          new EstimatorTrial<>(
              "joint",
              JointRun.of(compiled, series, space, settings),
              WorkModel.ofLaplace(components())));
    }
    List<String> applicable = compiled.capabilities().applicable(Capabilities.Kind.FILTER);
    Stream.concat(
            Stream.of(compiled.guidance().preferred()),
            Stream.of(FilterKind.GUIDED, FilterKind.TWISTED, FilterKind.BOOTSTRAP)
                .filter(kind -> applicable.contains(Capabilities.spelling(kind))))
        .distinct()
        .map(
            kind ->
                new EstimatorTrial<>(
                    "pmmh on the " + Capabilities.spelling(kind) + " filter",
                    PmmhRun.of(compiled, series, space, settings, kind),
                    WorkModel.ofFilter(kind, components())))
        .forEach(estimators::add);
    return estimators;
  }

  /** The sampler that holds a path, if one may be tried. */
  Optional<GibbsTrial<M>> gibbs() {
    Timeline timeline = new Timeline(series);
    if (has("gibbs")) {
      GibbsRun<M> run =
          gibbsRun("gibbs", timeline, new LatentScheme<>(compiled, timeline, "block"));
      WorkModel sweep = WorkModel.ofLaplace(components()).withUpdatesOf(space.dimension());
      return Optional.of(new GibbsTrial<>(run, run, () -> sweep.with(4)));
    }
    if (!has("particle-gibbs")) {
      return Optional.empty();
    }
    ParticleScheme<M> scheme =
        new ParticleScheme<>(
            compiled, timeline, PathUpdate.ANCESTOR, OptionalInt.empty(), Set.of());
    GibbsRun<M> run = gibbsRun("particle-gibbs", timeline, scheme);
    WorkModel sweep = WorkModel.ofConditionalFilter(components()).withUpdatesOf(space.dimension());
    return Optional.of(
        new GibbsTrial<>(
            run,
            new ParticleGibbsRun(run, scheme, compiled.capabilities()),
            () -> sweep.with(scheme.particlesPerSweep())));
  }

  /** Whether the Laplace approximation could sit on one mode of the path, and miss others. */
  boolean mayHideModes() {
    return has("joint") && !has("gibbs");
  }

  /** What the structure alone says, as words that follow "because". */
  String structure() {
    return has("joint") ? "there is no exact likelihood" : PilotedRun.NO_APPROXIMATION;
  }

  private GibbsRun<M> gibbsRun(String name, Timeline timeline, PathScheme<M> scheme) {
    return new GibbsRun<>(
        name,
        compiled,
        timeline,
        space,
        settings.chains(),
        scheme,
        Map.of(),
        Parameterisation.AUTO);
  }

  private boolean has(String sampler) {
    return compiled.capabilities().piloted().contains(sampler);
  }

  private int components() {
    return compiled.structure().state().size();
  }
}
