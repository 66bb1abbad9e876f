package dev.statecraft.internal.mle;

import dev.statecraft.FilterKind;
import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.FilterOptions;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.pmmh.FilterLikelihood;
import dev.statecraft.internal.path.Ancestry;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Collections;
import java.util.OptionalInt;

/**
 * The particle filter that estimates the likelihood, and its number of particles. It chooses both
 * where the user has not. They change only between rounds of the workers.
 */
final class TunedFilter<M> {
  /** The variance of a log likelihood at which it is near enough normal for least squares. */
  static final double WANTED_VARIANCE = 0.25;

  /** Work is split the same way on any number of threads. */
  static final int SHARES = 8;

  private static final int TRIAL_RUNS = 24;
  private static final int FIRST_PARTICLES = 128;
  private static final int FIRST_TWISTED = 8;

  /** About how many particles of another filter cost as much as one that is twisted. */
  private static final int TWISTED_COST = 8;

  private static final int MOST_PARTICLES = 1 << 17;
  private static final long MOST_STEPS = 100_000_000;

  private final CompiledModel<M> compiled;
  private final Series series;
  private final SearchSpace<M> searchSpace;
  private final boolean choosesKind;
  private final OptionalInt given;
  private FilterKind kind;
  private int particles;

  TunedFilter(
      CompiledModel<M> compiled,
      Series series,
      SearchSpace<M> searchSpace,
      FilterKind asked,
      OptionalInt given) {
    this.compiled = compiled;
    this.series = series;
    this.searchSpace = searchSpace;
    this.choosesKind = asked == FilterKind.AUTO;
    this.given = given;
    kind = Guides.resolve(compiled, asked);
    particles = first(kind);
  }

  CompiledModel<M> compiled() {
    return compiled;
  }

  Series series() {
    return series;
  }

  SearchSpace<M> searchSpace() {
    return searchSpace;
  }

  FilterKind kind() {
    return kind;
  }

  int particles() {
    return particles;
  }

  /** The posterior, on which the samplers' search finds starts. */
  Target<M> target(ParameterSpace<M> space) {
    FilterKind used = kind;
    return new Target<>(
        space,
        count -> FilterLikelihood.of(compiled, series, used, count),
        /* exact= */ false,
        series.rows(),
        used == FilterKind.TWISTED ? 1 : Target.VECTOR);
  }

  /** A workspace for one task, whose every value is a fresh estimate. */
  ModelObjective<M> objective(RandomStream rng) {
    return ModelObjective.of(
        searchSpace, FilterLikelihood.of(compiled, series, kind, particles), rng);
  }

  /** Draws a path from one run of the filter; false if the run found the data impossible. */
  boolean drawPath(M model, Path path, RandomStream rng) {
    var options = new FilterOptions(particles, Resampling.SYSTEMATIC, Guides.resampleBelow(kind));
    FilterLoop<M> loop = new FilterLoop<>(compiled, series, Guides.of(kind), options);
    Ancestry ancestry = new Ancestry(series.structure(), particles);
    boolean possible = Double.isFinite(loop.logLikelihood(model, rng, ancestry));
    if (possible) {
      ancestry.trace(loop.weights().draw(rng), path);
    }
    return possible;
  }

  /** Estimates at one position; the count is a multiple of {@link #SHARES}. */
  FilterRuns runs(Workers workers, double[] position, int count) {
    return workers
        .<double[], FilterRuns>map(
            Collections.nCopies(SHARES, position),
            (same, rng) -> FilterRuns.of(objective(rng), same, count / SHARES))
        .stream()
        .reduce(FilterRuns::and)
        .orElseThrow();
  }

  /**
   * Takes the twisted filter if it is the less noisy for its cost. It can miss modes of the path,
   * and then looks precise, so it must also find as much likelihood as the other.
   */
  void chooseKind(Workers workers, double[] position) {
    if (!choosesKind
        || kind == FilterKind.TWISTED
        || !compiled.capabilities().applicable(Capabilities.Kind.FILTER).contains("twisted")) {
      return;
    }
    FilterKind plainKind = kind;
    FilterRuns plain = runs(workers, position, TRIAL_RUNS);
    double plainCost = plain.variance() * particles;
    kind = FilterKind.TWISTED;
    particles = first(kind);
    FilterRuns twisted = runs(workers, position, TRIAL_RUNS);
    double margin = 0.2 + 3 * Math.hypot(plain.mcse(), twisted.mcse());
    if (!(twisted.variance() * particles * TWISTED_COST < plainCost)
        || twisted.logMean() < plain.logMean() - margin) {
      kind = plainKind;
      particles = first(kind);
    }
  }

  /** Adds particles until the variance at a position is near the one wanted. */
  FilterRuns tune(Workers workers, double[] position, double wanted) {
    FilterRuns runs = runs(workers, position, TRIAL_RUNS);
    while (runs.variance() > 1.4 * wanted && grow(runs.variance() / wanted)) {
      runs = runs(workers, position, TRIAL_RUNS);
    }
    return runs;
  }

  /** Multiplies the particles by up to this factor, and says whether it could. */
  boolean grow(double factor) {
    long most = Math.min(MOST_PARTICLES, MOST_STEPS / series.rows());
    if (given.isPresent() || particles >= most) {
      return false;
    }
    long vectors = (long) Math.ceil(particles * Math.min(4, factor) / Target.VECTOR);
    particles = (int) Math.min(most, vectors * Target.VECTOR);
    return true;
  }

  private int first(FilterKind chosen) {
    return given.orElse(chosen == FilterKind.TWISTED ? FIRST_TWISTED : FIRST_PARTICLES);
  }
}
