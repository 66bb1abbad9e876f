package dev.statecraft.internal.samplers;

import static dev.statecraft.internal.limits.OptionChecks.positive;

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
import java.util.OptionalInt;

/**
 * The Gibbs sampler, as users hold it.
 *
 * @param <M> the model
 */
public final class GibbsSampler<M> extends ConfigurableSampler<M, Gibbs<M>> implements Gibbs<M> {
  private final String states;
  private final OptionalInt blockSize;
  private final SweepOptions<M> sweep;

  public GibbsSampler(SamplerJob<M> job) {
    this(
        job,
        job.compiled().capabilities().resolve(Capabilities.Kind.STATES, "auto"),
        OptionalInt.empty(),
        SweepOptions.defaults());
  }

  private GibbsSampler(
      SamplerJob<M> job, String states, OptionalInt blockSize, SweepOptions<M> sweep) {
    super(job);
    this.states = states;
    this.blockSize = blockSize;
    this.sweep = sweep;
  }

  @Override
  public Gibbs<M> states(StateUpdate update) {
    String resolved =
        compiled.capabilities().resolve(Capabilities.Kind.STATES, Capabilities.spelling(update));
    return new GibbsSampler<>(job(), resolved, blockSize, sweep);
  }

  @Override
  public Gibbs<M> blockSize(int times) {
    OptionalInt size = OptionalInt.of(positive("the block size", times));
    return new GibbsSampler<>(job(), states, size, sweep);
  }

  @Override
  public Gibbs<M> parameterisation(Parameterisation chosen) {
    return with(sweep.withParameterisation(chosen, compiled.capabilities()));
  }

  @Override
  public Gibbs<M> move(String name, Move<M> move) {
    return with(sweep.withMove(name, move));
  }

  @Override
  protected ParameterSpace<M> space() {
    return settings.spaceBesidePath(compiled, !sweep.moves().isEmpty());
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    Timeline timeline = new Timeline(series);
    PathScheme<M> scheme = PathSchemes.of(compiled, timeline, states, blockSize);
    return new GibbsRun<>(
        "gibbs",
        compiled,
        timeline,
        space,
        settings.chains(),
        scheme,
        sweep.moves(),
        sweep.parameterisation());
  }

  @Override
  protected Gibbs<M> with(SamplerJob<M> changed) {
    return new GibbsSampler<>(changed, states, blockSize, sweep);
  }

  private Gibbs<M> with(SweepOptions<M> changed) {
    return new GibbsSampler<>(job(), states, blockSize, changed);
  }
}
