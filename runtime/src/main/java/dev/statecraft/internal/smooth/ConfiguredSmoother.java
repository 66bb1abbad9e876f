package dev.statecraft.internal.smooth;

import static java.util.Objects.requireNonNull;

import dev.statecraft.FilterKind;
import dev.statecraft.Smoother;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.OptionalLong;

/**
 * The smoother as users hold it.
 *
 * @param <M> the model
 */
public final class ConfiguredSmoother<M> implements Smoother<M> {
  private static final int USUAL_PARTICLES = 1000;
  private static final int FEWEST_PARTICLES = 100;

  /** The numbers that a run stores, unless the user asks for more particles. */
  private static final int ROOM = 20_000_000;

  private final SmoothingProblem<M> problem;
  private final int particles;
  private final FilterKind filter;
  private final OptionalLong seed;
  private final int threads;

  /** A smoother with the default options. */
  public ConfiguredSmoother(CompiledModel<M> compiled, Series series) {
    this.problem = new SmoothingProblem<>(compiled, new Timeline(series));
    long affordable = ROOM / (1 + problem.timeline().nodes() * (problem.dimension() + 1L));
    this.particles = (int) Math.max(FEWEST_PARTICLES, Math.min(USUAL_PARTICLES, affordable));
    this.filter = FilterKind.AUTO;
    this.seed = OptionalLong.empty();
    this.threads = Runtime.getRuntime().availableProcessors();
  }

  private ConfiguredSmoother(
      SmoothingProblem<M> problem,
      int particles,
      FilterKind filter,
      OptionalLong seed,
      int threads) {
    this.problem = problem;
    this.particles = OptionChecks.positive("the number of particles", particles);
    this.filter = filter;
    this.seed = seed;
    this.threads = OptionChecks.positive("the number of threads", threads);
  }

  @Override
  public Smoother<M> particles(int count) {
    return new ConfiguredSmoother<>(problem, count, filter, seed, threads);
  }

  @Override
  public Smoother<M> filter(FilterKind kind) {
    Guides.resolve(problem.compiled(), requireNonNull(kind, "the filter is null"));
    return new ConfiguredSmoother<>(problem, particles, kind, seed, threads);
  }

  @Override
  public Smoother<M> seed(long seed) {
    return new ConfiguredSmoother<>(problem, particles, filter, OptionalLong.of(seed), threads);
  }

  @Override
  public Smoother<M> threads(int count) {
    return new ConfiguredSmoother<>(problem, particles, filter, seed, count);
  }

  @Override
  public boolean isExact() {
    return filter == FilterKind.AUTO && problem.isExact();
  }

  @Override
  public TimeSummary states(List<M> draws) {
    SmoothingRun<M> run = start(draws);
    return isExact() ? run.exactStates() : run.byParticles(filter, TimeSummary.Kind.SMOOTHED);
  }

  @Override
  public TimeSummary observations(List<M> draws) {
    SmoothingRun<M> run = start(draws);
    return isExact()
        ? run.exactObservations()
        : run.byParticles(filter, TimeSummary.Kind.PREDICTIVE);
  }

  private SmoothingRun<M> start(List<M> draws) {
    return new SmoothingRun<>(
        problem, draws, particles, seed.orElseGet(Streams::freshSeed), threads);
  }
}
