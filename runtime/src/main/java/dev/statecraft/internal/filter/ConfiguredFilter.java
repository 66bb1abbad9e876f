package dev.statecraft.internal.filter;

import dev.statecraft.FilterResult;
import dev.statecraft.FilterTrace;
import dev.statecraft.ParticleFilter;
import dev.statecraft.Resampling;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A particle filter as users hold it. Filters that differ only in their seed or threads share one
 * idle workspace; a run that finds it taken makes its own.
 *
 * @param <M> the model
 */
public final class ConfiguredFilter<M> implements ParticleFilter<M> {
  private static final int DEFAULT_PARTICLES = 1000;

  private record Design<M>(
      CompiledModel<M> compiled, Series series, Guide.Factory<M> guide, boolean resamples) {}

  private final Design<M> design;
  private final FilterOptions options;
  private final OptionalLong seed;
  private final int threads;
  private final AtomicReference<@Nullable FilterLoop<M>> idle;

  /** A filter with the default options. One whose threshold is 0 can be given no other. */
  public ConfiguredFilter(
      CompiledModel<M> compiled, Series series, Guide.Factory<M> guide, double resampleBelow) {
    this(
        new Design<>(compiled, series, guide, /* resamples= */ resampleBelow > 0),
        new FilterOptions(DEFAULT_PARTICLES, Resampling.SYSTEMATIC, resampleBelow),
        OptionalLong.empty(),
        Runtime.getRuntime().availableProcessors(),
        new AtomicReference<>());
    GuardedKernel.requireMatch(compiled, series);
  }

  private ConfiguredFilter(
      Design<M> design,
      FilterOptions options,
      OptionalLong seed,
      int threads,
      AtomicReference<@Nullable FilterLoop<M>> idle) {
    this.design = design;
    this.options = options;
    this.seed = seed;
    this.threads = threads;
    this.idle = idle;
  }

  @Override
  public ParticleFilter<M> particles(int count) {
    return with(new FilterOptions(count, options.scheme(), options.resampleBelow()));
  }

  @Override
  public ParticleFilter<M> seed(long seed) {
    return new ConfiguredFilter<>(design, options, OptionalLong.of(seed), threads, idle);
  }

  @Override
  public ParticleFilter<M> threads(int count) {
    OptionChecks.positive("the number of threads", count);
    return new ConfiguredFilter<>(design, options, seed, count, idle);
  }

  @Override
  public ParticleFilter<M> resampling(Resampling scheme) {
    return with(new FilterOptions(options.particles(), scheme, options.resampleBelow()));
  }

  @Override
  public ParticleFilter<M> resampleBelow(double fraction) {
    if (!design.resamples() && fraction != 0) {
      throw new IllegalArgumentException(
          "the importance filter never resamples, so its threshold is 0 and not " + fraction);
    }
    return with(new FilterOptions(options.particles(), options.scheme(), fraction));
  }

  @Override
  public FilterResult run(M parameters) {
    return run(parameters, Recorder.NONE);
  }

  @Override
  public FilterTrace trace(M parameters) {
    RowTrace trace = new RowTrace(design.series().rows());
    Result result = run(parameters, trace);
    return trace.of(result, result.impossibleRow());
  }

  private Result run(M parameters, Recorder recorder) {
    FilterLoop<M> filter = idle.getAndSet(null);
    if (filter == null) {
      filter = new FilterLoop<>(design.compiled(), design.series(), design.guide(), options);
    }
    filter.useThreads(threads);
    RandomStream rng = Streams.of(seed.orElseGet(Streams::freshSeed));
    double estimate = filter.logLikelihood(parameters, rng, recorder);
    int row = filter.impossibleRow();
    Optional<String> why = row < 0 ? Optional.empty() : Optional.of(filter.whyImpossible());
    idle.set(filter);
    return new Result(estimate, why, row);
  }

  private ParticleFilter<M> with(FilterOptions changed) {
    return new ConfiguredFilter<>(design, changed, seed, threads, new AtomicReference<>());
  }

  private record Result(double logLikelihood, Optional<String> whyImpossible, int impossibleRow)
      implements FilterResult {
    @Override
    public String toString() {
      return "Log likelihood " + logLikelihood + whyImpossible.map(why -> ": " + why).orElse("");
    }
  }
}
