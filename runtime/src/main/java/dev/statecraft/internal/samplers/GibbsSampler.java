package dev.statecraft.internal.samplers;

import static dev.statecraft.internal.data.OptionChecks.positive;
import static java.util.Objects.requireNonNull;

import dev.statecraft.Gibbs;
import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.StateUpdate;
import dev.statecraft.internal.gibbs.GibbsRun;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The Gibbs sampler, as users hold it.
 *
 * @param <M> the model
 */
public final class GibbsSampler<M> extends ConfigurableSampler<M, Gibbs<M>> implements Gibbs<M> {
  private final String states;
  private final OptionalInt blockSize;
  private final Parameterisation parameterisation;
  private final Map<String, Move<M>> moves;

  public GibbsSampler(SamplerJob<M> job) {
    this(
        job,
        job.compiled().capabilities().resolve(Capabilities.Kind.STATES, "auto"),
        OptionalInt.empty(),
        Parameterisation.AUTO,
        Map.of());
  }

  private GibbsSampler(
      SamplerJob<M> job,
      String states,
      OptionalInt blockSize,
      Parameterisation parameterisation,
      Map<String, Move<M>> moves) {
    super(job);
    this.states = states;
    this.blockSize = blockSize;
    this.parameterisation = parameterisation;
    this.moves = moves;
  }

  @Override
  public Gibbs<M> states(StateUpdate update) {
    String resolved =
        compiled.capabilities().resolve(Capabilities.Kind.STATES, Capabilities.spelling(update));
    return new GibbsSampler<>(job(), resolved, blockSize, parameterisation, moves);
  }

  @Override
  public Gibbs<M> blockSize(int times) {
    OptionalInt size = OptionalInt.of(positive("the block size", times));
    return new GibbsSampler<>(job(), states, size, parameterisation, moves);
  }

  @Override
  public Gibbs<M> parameterisation(Parameterisation chosen) {
    if (chosen != Parameterisation.AUTO) {
      compiled
          .capabilities()
          .resolve(Capabilities.Kind.PARAMETERISATION, Capabilities.spelling(chosen));
    }
    return new GibbsSampler<>(job(), states, blockSize, chosen, moves);
  }

  @Override
  public Gibbs<M> move(String name, Move<M> move) {
    Map<String, Move<M>> more = new LinkedHashMap<>(moves);
    if (more.put(requireNonNull(name, "name"), requireNonNull(move, "move")) != null) {
      throw new IllegalArgumentException("there is already a move called " + name);
    }
    return new GibbsSampler<>(job(), states, blockSize, parameterisation, more);
  }

  @Override
  protected ParameterSpace<M> space() {
    return settings.spaceBesidePath(compiled, !moves.isEmpty());
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    Timeline timeline = new Timeline(series);
    PathScheme<M> scheme = PathSchemes.of(compiled, timeline, states, blockSize);
    return new GibbsRun<>(
        "gibbs", compiled, timeline, space, settings.chains(), scheme, moves, parameterisation);
  }

  @Override
  protected Gibbs<M> with(SamplerJob<M> changed) {
    return new GibbsSampler<>(changed, states, blockSize, parameterisation, moves);
  }
}
