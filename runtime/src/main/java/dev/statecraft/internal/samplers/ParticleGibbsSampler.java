package dev.statecraft.internal.samplers;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.PathUpdate;
import dev.statecraft.Resampling;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.gibbs.GibbsRun;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.particlegibbs.ParticleGibbsRun;
import dev.statecraft.internal.particlegibbs.ParticleScheme;
import dev.statecraft.internal.particlegibbs.ResamplingRule;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.NameSuggestions;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The particle Gibbs sampler, as users hold it.
 *
 * @param <M> the model
 */
public final class ParticleGibbsSampler<M> extends ConfigurableSampler<M, ParticleGibbs<M>>
    implements ParticleGibbs<M> {
  private final Options<M> options;

  private static final class Options<M> {

    PathUpdate update = PathUpdate.AUTO;
    ResamplingRule resampling = ResamplingRule.USUAL;
    SweepOptions<M> sweep = SweepOptions.defaults();
    List<String> augmented = List.of();
  }

  public ParticleGibbsSampler(SamplerJob<M> job) {
    this(job, new Options<>());
  }

  private ParticleGibbsSampler(SamplerJob<M> job, Options<M> options) {
    super(job);
    this.options = options;
  }

  @Override
  public ParticleGibbs<M> particles(int count) {
    if (count < 2) {
      throw new IllegalArgumentException(
          "particle-gibbs needs at least 2 particles, since one is the current path, but was given "
              + count);
    }
    return super.particles(count);
  }

  @Override
  public ParticleGibbs<M> paths(PathUpdate update) {
    compiled.capabilities().resolve(Capabilities.Kind.PATHS, Capabilities.spelling(update));
    return change(draft -> draft.update = update);
  }

  @Override
  public ParticleGibbs<M> resampling(Resampling scheme) {
    return change(draft -> draft.resampling = new ResamplingRule(scheme, draft.resampling.below()));
  }

  @Override
  public ParticleGibbs<M> resampleBelow(double fraction) {
    return change(
        draft -> draft.resampling = new ResamplingRule(draft.resampling.scheme(), fraction));
  }

  @Override
  public ParticleGibbs<M> parameterisation(Parameterisation chosen) {
    return change(
        draft -> draft.sweep = draft.sweep.withParameterisation(chosen, compiled.capabilities()));
  }

  @Override
  public ParticleGibbs<M> augment(String... parameters) {
    List<String> names = compiled.parameters().stream().map(Parameter::name).toList();
    for (String name : parameters) {
      if (!names.contains(requireNonNull(name, "name"))) {
        throw new IllegalArgumentException(
            "cannot augment %s: the model has no such parameter; it has %s"
                .formatted(name, NameSuggestions.nearestFirst(name, names)));
      }
    }
    return change(draft -> draft.augmented = List.of(parameters));
  }

  @Override
  public ParticleGibbs<M> move(String name, Move<M> move) {
    return change(draft -> draft.sweep = draft.sweep.withMove(name, move));
  }

  @Override
  protected ParameterSpace<M> space() {
    return settings.spaceBesidePath(compiled, !options.sweep.moves().isEmpty());
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    Timeline timeline = new Timeline(series);
    ParticleScheme<M> scheme =
        new ParticleScheme<>(
            compiled,
            timeline,
            options.update,
            settings.particles(),
            inside(space),
            options.resampling);
    GibbsRun<M> gibbs =
        new GibbsRun<>(
            "particle-gibbs",
            compiled,
            timeline,
            space,
            settings.chains(),
            scheme,
            options.sweep.moves(),
            options.sweep.parameterisation());
    return new ParticleGibbsRun(gibbs, scheme, compiled.capabilities());
  }

  @Override
  protected ParticleGibbs<M> with(SamplerJob<M> changed) {
    return new ParticleGibbsSampler<>(changed, options);
  }

  /** The places of the augmented numbers among all values. */
  private Set<Integer> inside(ParameterSpace<M> space) {
    Set<Integer> places = new HashSet<>();
    int offset = 0;
    for (Parameter<M> parameter : compiled.parameters()) {
      if (options.augmented.contains(parameter.name())) {
        if (!space.valuePrior().isSampled(offset)) {
          throw new StatecraftException(
              "cannot augment " + parameter.name() + ": it is held fixed");
        }
        IntStream.range(offset, offset + parameter.size()).forEach(places::add);
      }
      offset += parameter.size();
    }
    return places;
  }

  private ParticleGibbs<M> change(Consumer<Options<M>> change) {
    Options<M> draft = new Options<>();

    draft.update = options.update;
    draft.resampling = options.resampling;
    draft.sweep = options.sweep;
    draft.augmented = options.augmented;
    change.accept(draft);
    return new ParticleGibbsSampler<>(job(), draft);
  }
}
