package dev.statecraft.internal.filter;

import static dev.statecraft.internal.filter.Toy.cells;
import static java.lang.Double.NaN;

import dev.statecraft.Resampling;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The mean of the estimate against the forward algorithm and the Kalman filter. The 105 tests of a
 * mean have a false-alarm rate below 1e-4 in all.
 */
class UnbiasednessTest {
  private static final int RUNS = 40_000;
  private static final Theta THETA = new Theta(0.7);

  /** Three hidden states, of which the outer two each rule out one of three symbols. */
  private static final class Hidden extends Toy {
    static final double[] START = {0.5, 0.3, 0.2};
    static final double[][] MOVE = {{0.7, 0.2, 0.1}, {0.25, 0.5, 0.25}, {0.1, 0.3, 0.6}};
    static final double[][] EMIT = {{0.9, 0.1, 0}, {0.2, 0.6, 0.2}, {0, 0.3, 0.7}};

    Hidden() {
      super(Shape.counted());
    }

    @Override
    double start(double theta, Step step, Rng rng) {
      return rng.categorical(START);
    }

    @Override
    double next(double theta, double x, Step step, Rng rng) {
      return rng.categorical(MOVE[(int) x]);
    }

    @Override
    double logDensity(int observation, double x, Step step) {
      return Math.log(EMIT[(int) x][(int) step.value(0)]);
    }

    static double forward(double[] y) {
      double[] mass = START;
      for (double symbol : y) {
        double[] next = new double[3];
        for (int from = 0; from < 3; from++) {
          for (int to = 0; to < 3; to++) {
            double emission = Double.isNaN(symbol) ? 1 : EMIT[from][(int) symbol];
            next[to] += mass[from] * emission * MOVE[from][to];
          }
        }
        mass = next;
      }
      return Math.log(DoubleStream.of(mass).sum());
    }
  }

  static Stream<Arguments> settings() {
    return Stream.of(Resampling.values())
        .flatMap(scheme -> Stream.of(0.0, 0.5, 0.8, 1.0).map(below -> Arguments.of(scheme, below)));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void withZeroWeights(Resampling scheme, double below) {
    Hidden model = new Hidden();
    double[] y = {0, 1, NaN, 1, 2, 2};
    for (int particles : new int[] {2, 9}) {
      assertUnbiased(Hidden.forward(y), model, model.series(y), particles, scheme, below);
    }
  }

  @ParameterizedTest
  @MethodSource("settings")
  void withIrregularTimes(Resampling scheme, double below) {
    Toy model = new Toy(Shape.timed().takingElapsed().startingAt(0));
    double[] y = {0.9, -0.4, NaN, 1.6, 1.1, NaN};
    double[] t = {0.5, 0.75, 2, 3.5, 4, 9};
    for (int particles : new int[] {3, 5}) {
      assertUnbiased(kalman(0, y, t), model, model.series(y, t), particles, scheme, below);
    }
  }

  /** Blocks of one to three particles often die whole, or take every place. */
  @ParameterizedTest
  @MethodSource("settings")
  void inBlocks(Resampling scheme, double below) {
    FilterOptions options = new FilterOptions(7, scheme, below);
    Hidden hidden = new Hidden();
    double[] symbols = {0, 1, NaN, 1, 2, 2};
    assertUnbiased(Hidden.forward(symbols), hidden, hidden.series(symbols), options, 4, RUNS / 2);
    Toy walk = new Toy(Shape.timed().startingAt(-1));
    double[] y = {0.9, -0.4, 1.6};
    double[] t = {1, 2, 4};
    assertUnbiased(kalman(-1, y, t), walk, walk.series(y, t), options, 3, RUNS / 2);
  }

  @Test
  void withEnoughParticlesToBeSplit() {
    Toy model = new Toy(Shape.counted());
    double[] y = {0.9, -1.4, 2.6, 1.1};
    var filter = model.filter(y).particles(5000).threads(2);
    double exact = kalman(1, y, cells(1, 2, 3, 4));
    AtomicLong seeds = new AtomicLong();
    Means.assertMean(
        1, 200, () -> Math.exp(filter.seed(seeds.incrementAndGet()).logLikelihood(THETA) - exact));
  }

  @Test
  void withGapsInWholeTimes() {
    Toy model = new Toy(Shape.timed().startingAt(-1));
    double[] y = {0.9, -0.4, 1.6};
    double[] t = {1, 2, 6};
    assertUnbiased(kalman(-1, y, t), model, model.series(y, t), 4, Resampling.SYSTEMATIC, 0.5);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 3", "2, 1", "2, 3"})
  void withOneOrTwoRows(int rows, int particles) {
    Toy model = new Toy(Shape.counted());
    double[] y = Arrays.copyOf(cells(0.9, -0.4), rows);
    assertUnbiased(
        kalman(1, y, cells(1, 2)), model, model.series(y), particles, Resampling.SYSTEMATIC, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void withTwoObservationsMissingInTurn(double below) {
    Toy model = new Toy(new Shape("a", "b").observing("a").observing("b"));
    Series series = model.series(cells(0.9, NaN, 0.2, 1), cells(0.1, -0.4, NaN, 1.5));
    double exact = kalman(1, cells(0.9, 0.1, -0.4, 0.2, 1, 1.5), cells(1, 1, 2, 3, 4, 4));
    assertUnbiased(exact, model, series, 4, Resampling.SYSTEMATIC, below);
  }

  private static void assertUnbiased(
      double exact, Toy model, Series series, int particles, Resampling scheme, double below) {
    assertUnbiased(exact, model, series, new FilterOptions(particles, scheme, below), 1, RUNS);
  }

  private static void assertUnbiased(
      double exact, Toy model, Series series, FilterOptions options, int blocks, int runs) {
    int particles = options.particles();
    Partition partition = new Partition(particles, blocks);
    var filter = new FilterLoop<>(model, series, BootstrapGuide::new, options, partition);
    long tenths = (long) (10 * options.resampleBelow());
    RandomStream rng = Streams.of(1, particles, options.scheme().name().hashCode(), tenths);
    Means.assertMean(1, runs, () -> Math.exp(filter.logLikelihood(THETA, rng) - exact));
  }

  private static double kalman(double initialTime, double[] y, double[] t) {
    double mean = 0;
    double variance = 1;
    double logLikelihood = 0;
    for (int i = 0; i < y.length; i++) {
      variance += THETA.value * THETA.value * (t[i] - (i == 0 ? initialTime : t[i - 1]));
      if (!Double.isNaN(y[i])) {
        double total = variance + 1;
        double error = y[i] - mean;
        logLikelihood -= (Math.log(2 * Math.PI * total) + error * error / total) / 2;
        mean += variance / total * error;
        variance /= total;
      }
    }
    return logLikelihood;
  }
}
