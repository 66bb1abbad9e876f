package dev.statecraft.internal.filter;

import dev.statecraft.Resampling;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The one loop of every particle filter. A {@link Guide} says how particles move, and a {@link
 * Selection} which go on. The likelihood estimate is the product of the mean weights at each
 * resampling and at the end, which is unbiased at any threshold.
 *
 * <p>It is a workspace that one caller reuses: a step allocates nothing, and a run leaves nothing
 * behind that affects the next.
 *
 * @param <M> the model
 */
public final class FilterLoop<M> {
  private final Series series;
  private final Walk walk;
  private final int n;
  private final Population<M> population;
  private int impossibleRow = -1;

  /**
   * A workspace with adaptive resampling, which splits many particles into {@link SplitPopulation}.
   *
   * @throws IllegalArgumentException if the particles do not fit in memory
   */
  public FilterLoop(
      CompiledModel<M> compiled, Series series, Guide.Factory<M> guide, FilterOptions options) {
    this(
        compiled,
        series,
        guide,
        options,
        Partition.of(options.particles(), guide.holdsRows(compiled) ? series.rows() : 0));
  }

  /**
   * A workspace whose selection sees all the particles at once, so that they form one block.
   *
   * @param selection makes the selection for a number of particles
   * @throws IllegalArgumentException if the particles do not fit in memory
   */
  public FilterLoop(
      CompiledModel<M> compiled,
      Series series,
      int particles,
      Guide.Factory<M> guide,
      IntFunction<Selection> selection) {
    this(
        series,
        particles,
        () -> new ParticleBlock<>(compiled, series, particles, guide, selection));
  }

  /** A workspace with adaptive resampling, and with the blocks given. */
  public FilterLoop(
      CompiledModel<M> compiled,
      Series series,
      Guide.Factory<M> guide,
      FilterOptions options,
      Partition partition) {
    this(
        series,
        partition.particles(),
        () ->
            partition.blocks() > 1
                ? new SplitPopulation<>(compiled, series, guide, options, partition)
                : new ParticleBlock<>(
                    compiled, series, partition.particles(), guide, options::selection));
  }

  private FilterLoop(Series series, int particles, Supplier<Population<M>> population) {
    this.series = series;
    this.walk = new Walk(series);
    this.n = FilterOptions.checkParticles(particles);
    try {
      this.population = population.get();
    } catch (OutOfMemoryError e) {
      // Only the kernel knows how much room it needs, so trying is the one sure test.
      throw Memory.exceededBy(n + " particles");
    }
  }

  /** The bootstrap filter, with adaptive resampling. */
  public static <M> FilterLoop<M> bootstrap(
      CompiledModel<M> compiled,
      Series series,
      int particles,
      Resampling scheme,
      double resampleBelow) {
    FilterOptions options = new FilterOptions(particles, scheme, resampleBelow);
    return new FilterLoop<>(compiled, series, BootstrapGuide::new, options);
  }

  /** Lets later runs use up to this many threads, and not just the caller's. No result changes. */
  public void useThreads(int count) {
    population.useThreads(count);
  }

  /**
   * The log of one unbiased estimate of the likelihood.
   *
   * @throws IllegalArgumentException if a parameter is NaN, or the model is a subclass's instance
   * @throws dev.statecraft.ModelException if one of the model's methods fails
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public double logLikelihood(M model, RandomStream rng) {
    return logLikelihood(model, rng, Recorder.NONE);
  }

  /** The same, with the same draws, while a recorder watches from the calling thread. */
  public double logLikelihood(M model, RandomStream rng, Recorder recorder) {
    impossibleRow = -1;
    try {
      population.bind(model, rng, recorder);
      return series.rows() == 0 ? 0 : run();
    } finally {
      population.release();
    }
  }

  /** The weights at the end of the last run, if some particle lived. */
  public Weights weights() {
    return population.weights();
  }

  /** The row at which the last run's particles all died, or -1 if some lived. */
  public int impossibleRow() {
    return impossibleRow;
  }

  /** After a run that gave negative infinity, names the observation that left no particle alive. */
  public String whyImpossible() {
    if (impossibleRow < 0) {
      throw new IllegalStateException("the last run did not find the data impossible");
    }
    return population.lastToDie().whyImpossible(impossibleRow, n);
  }

  private double run() {
    if (!population.initialise()) {
      return impossible(0);
    }
    for (int row = 0, node = 0; row < series.rows(); row++) {
      for (int busy = population.nextBusyRow(row); row < busy; row++) {
        node += walk.moves(row);
      }
      for (int move = 0, moves = walk.moves(row); move < moves; move++) {
        boolean arrives = move + 1 == moves;
        population.select(node++, arrives ? row : -1);
        if (!population.advance(node, row, move, arrives)) {
          return impossible(row);
        }
      }
    }
    return population.logMean();
  }

  private double impossible(int row) {
    impossibleRow = population.lastToDie().blamedRow(row);
    return Double.NEGATIVE_INFINITY;
  }
}
