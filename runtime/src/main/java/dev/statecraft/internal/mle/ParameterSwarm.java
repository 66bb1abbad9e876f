package dev.statecraft.internal.mle;

import dev.statecraft.ModelException;
import dev.statecraft.Resampling;
import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.filter.Resampler;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One filter of a model whose parameters take a random walk, which is the step that iterated
 * filtering repeats.
 *
 * <p>A kernel binds one value of the parameters for all its particles, so particles come in islands
 * that share a value. An island is resampled within itself, and weighed by the mean of its
 * particles' weights; islands are then resampled whole. That is a particle filter of the same
 * perturbed model as with one value for each particle (Vergé, Dubarry, Del Moral and Moulines,
 * 2015), at an eighth of the bindings.
 */
final class ParameterSwarm<M> {
  private static final int ISLAND = Target.VECTOR;

  private final SearchSpace<M> searchSpace;
  private final int rows;
  private final Walk walk;
  private final int[] order;
  private final GuardedKernel<M> kernel;
  private final RandomStream rng;
  private final int size;
  private final Weights within = new Weights(ISLAND);
  private final Weights between;
  private final Resampler withinResampler = new Resampler(Resampling.SYSTEMATIC, ISLAND);
  private final Resampler betweenResampler;
  private final double[] logDensities = new double[ISLAND];
  private final int[] ancestors = new int[ISLAND + 1];
  private final int[] everyone = IntStream.range(0, ISLAND).toArray();
  private Particles[] islands;
  private Particles[] nurseries;
  private double[][] positions;

  /** So many islands, all at one position. */
  ParameterSwarm(TunedFilter<M> filter, int size, double[] position, RandomStream rng) {
    Series series = filter.series();
    this.searchSpace = filter.searchSpace();
    this.rows = series.rows();
    this.walk = new Walk(series);
    this.order = ObservationOrder.of(series.structure());
    this.kernel = new GuardedKernel<>(filter.compiled(), series, walk, ISLAND);
    this.rng = rng;
    this.size = size;
    between = new Weights(size);
    betweenResampler = new Resampler(Resampling.SYSTEMATIC, size);
    Supplier<Particles> island = () -> new Particles(series.structure().state(), ISLAND);
    islands = Stream.generate(island).limit(size).toArray(Particles[]::new);
    nurseries = Stream.generate(island).limit(size).toArray(Particles[]::new);
    positions = Collections.nCopies(size, position).toArray(double[][]::new);
  }

  /**
   * Filters the data once. If every island dies, the swarm stays as it was.
   *
   * @param spreads the standard deviation of each coordinate's walk over the whole series
   */
  void pass(double[] spreads) {
    double[][] before = positions.clone();
    double[] logWeights = new double[size];
    between.reset();
    for (int row = 0; row < rows; row++) {
      // Some parameters act only on the first rows, so those get a large share of the walk.
      double share = Math.sqrt(0.75 / rows + (row == 0 ? 0.25 : 0));
      for (int i = 0; i < size; i++) {
        double[] moved = positions[i].clone();
        for (int j = 0; j < moved.length; j++) {
          moved[j] += rng.normal(0, 1) * share * spreads[j];
        }
        positions[i] = moved;
        logWeights[i] = advance(i, row);
      }
      if (!between.multiplyAllowingZeros(logWeights)) {
        positions = before;
        return;
      }
      if (between.anyZero() || between.effectiveSize() < size / 2.0 || row == rows - 1) {
        resampleIslands();
      }
    }
  }

  /** The mean position. */
  double[] centre() {
    double[] centre = new double[searchSpace.size()];
    Arrays.setAll(centre, j -> Arrays.stream(positions).mapToDouble(at -> at[j]).sum() / size);
    return centre;
  }

  /** The log of an island's weight for a row. Parameters at which the model fails get none. */
  private double advance(int i, int row) {
    try {
      Point<M> point = searchSpace.at(positions[i]);
      if (point == null) {
        return Double.NEGATIVE_INFINITY;
      }
      kernel.bind(point.model());
      if (row == 0) {
        kernel.initialise(islands[i], ISLAND, rng);
      }
      for (int move = 0; move < walk.moves(row); move++) {
        kernel.move(row, move, islands[i], nurseries[i], ISLAND, rng);
        swap(i);
      }
      double logWeight = 0;
      for (int place = 0; place < order.length && Double.isFinite(logWeight); place++) {
        logWeight += walk.isPresent(order[place], row) ? observe(i, order[place], row) : 0;
      }
      return logWeight;
    } catch (ModelException absurd) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  /** It resamples at once, so the model never sees a state that the data have ruled out. */
  private double observe(int i, int observation, int row) {
    kernel.weigh(observation, row, islands[i], ISLAND, logDensities);
    within.reset();
    if (!within.tryMultiply(logDensities)) {
      kernel.repair(observation, row, islands[i], ISLAND, logDensities);
      if (!within.multiplyAllowingZeros(logDensities)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    withinResampler.resample(within.relative(), within.sumOfRelative(), rng, ancestors);
    nurseries[i].gather(islands[i], ancestors, ISLAND);
    swap(i);
    return within.logMean();
  }

  private void resampleIslands() {
    int[] parents = new int[size + 1];
    betweenResampler.resample(between.relative(), between.sumOfRelative(), rng, parents);
    double[][] inherited = new double[size][];
    for (int i = 0; i < size; i++) {
      inherited[i] = positions[parents[i]];
      nurseries[i].gather(islands[parents[i]], everyone, ISLAND);
    }
    Particles[] old = islands;
    islands = nurseries;
    nurseries = old;
    positions = inherited;
    between.reset();
  }

  private void swap(int i) {
    Particles next = nurseries[i];
    nurseries[i] = islands[i];
    islands[i] = next;
  }
}
