package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.Smoother;
import dev.statecraft.TimeSummary;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Smoothed states against a dense Gaussian, enumeration and quadrature. */
class SmoothingTest {
  private static final double[] T = {1, 2, 4, 5, 6};
  private static final double[] Y = {4, 0, 3, NaN, 1};
  private static final double S = 0.7;

  /** Given the data, the six states of {@code Level} have these means and covariances. */
  private record Dense(RealVector mean, RealMatrix covariance) {
    static Dense at(double s) {
      RealMatrix shocks = MatrixUtils.createRealMatrix(6, 6);
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j <= i; j++) {
          shocks.setEntry(i, j, Math.pow(0.7, i - j) * (j == 0 ? 1 : s));
        }
      }
      RealMatrix precision = inverse(shocks.multiply(shocks.transpose()));
      RealVector shift = precision.operate(shocks.getColumnVector(0).mapMultiply(0.3));
      for (int row : new int[] {0, 1, 2, 4}) {
        int node = (int) T[row] - 1;
        precision.addToEntry(node, node, 4 / 0.64);
        shift.addToEntry(node, 2 * (Y[row] - 1) / 0.64);
      }
      return new Dense(inverse(precision).operate(shift), inverse(precision));
    }

    NormalDistribution of(int node) {
      return new NormalDistribution(
          mean.getEntry(node), Math.sqrt(covariance.getEntry(node, node)));
    }

    private static RealMatrix inverse(RealMatrix matrix) {
      return new LUDecomposition(matrix).getSolver().getInverse();
    }
  }

  @Test
  void aLinearGaussianStateIsExactInGapsAndOverDraws() {
    Smoother<Object> smoother = smoother("Level", T, Y);
    TimeSummary fixed = smoother.states(at("Level", S));
    TimeSummary mixed = smoother.states(List.of(at("Level", 0.1), at("Level", 1.2)));

    assertThat(smoother.isExact()).isTrue();
    assertThat(fixed.kind()).isEqualTo(TimeSummary.Kind.SMOOTHED);
    assertThat(fixed.times()).containsExactly(1, 2, 3, 4, 5, 6);
    for (int node = 0; node < 6; node++) {
      NormalDistribution exact = Dense.at(S).of(node);
      assertThat(fixed.mean("x")[node]).isCloseTo(exact.getMean(), within(1e-10));
      assertThat(exact.cumulativeProbability(fixed.quantile("x", 0.05)[node]))
          .isCloseTo(0.05, within(1e-9));
      double upper = mixed.quantile("x", 0.9)[node];
      assertThat(
              Dense.at(0.1).of(node).cumulativeProbability(upper)
                  + Dense.at(1.2).of(node).cumulativeProbability(upper))
          .isCloseTo(1.8, within(0.01));
    }
  }

  /** Ten comparisons at five standard errors of 4,000 draws: a false alarm once in 100,000. */
  @Test
  void predictiveBandsAddTheObservationsNoise() {
    TimeSummary bands = smoother("Level", T, Y).seed(1).observations(at("Level", S));

    assertThat(bands.times()).containsExactly(T);
    assertThat(bands.subject()).isEqualTo(TimeSummary.Subject.OBSERVATION);
    for (int row = 0; row < T.length; row++) {
      NormalDistribution state = Dense.at(S).of((int) T[row] - 1);
      double sd = Math.hypot(2 * state.getStandardDeviation(), 0.8);
      assertThat(bands.mean("y")[row])
          .isCloseTo(2 * state.getMean() + 1, within(5 * sd / Math.sqrt(4000)));
      assertThat(bands.sd("y")[row]).isCloseTo(sd, within(5 * sd / Math.sqrt(8000)));
    }
  }

  @Test
  void aFiniteStateAgreesWithEnumeration() {
    double[] wild = new double[6];
    double total = 0;
    for (int regimes = 0; regimes < 64; regimes++) {
      double chance = (regimes & 1) == 1 ? 0.4 : 0.6;
      for (int node = 0, age = 0; node < 6; node++) {
        int regime = (regimes >> node) & 1;
        if (node > 0) {
          boolean stays = regime == ((regimes >> (node - 1)) & 1);
          double stay = S / (1.3 + 0.01 * (node + 1) * (node + 1));
          chance *= stays ? stay : 1 - stay;
          age = stays ? Math.min(2, age + 1) : 0;
        }
        int row = Arrays.binarySearch(T, node + 1);
        if (row >= 0 && !Double.isNaN(Y[row])) {
          chance *= new BinomialDistribution(2 + 2 * regime + age, 0.5).probability((int) Y[row]);
        }
      }
      total += chance;
      for (int node = 0; node < 6; node++) {
        wild[node] += chance * ((regimes >> node) & 1);
      }
    }
    double evidence = total;
    TimeSummary smoothed = smoother("Regimes", T, Y).states(at("Regimes", S));

    assertThat(smoothed.levels("age")).containsExactly("0", "1", "2");
    assertThat(smoothed.probability("regime", "1"))
        .containsExactly(Arrays.stream(wild).map(sum -> sum / evidence).toArray(), within(1e-12));
    double[] impossible = {9, 0, 0, 0, 0};
    for (FilterKind kind : List.of(FilterKind.AUTO, FilterKind.BOOTSTRAP)) {
      assertThatThrownBy(
              () -> smoother("Regimes", T, impossible).filter(kind).states(at("Regimes", S)))
          .hasMessageContaining("row 1")
          .hasMessageContaining("y = 9");
    }
  }

  /**
   * About 130 comparisons at six standard errors of 20 runs raise a false alarm once in 800. That
   * leaves out the smoother's bias, which falls as the reciprocal of the particles.
   */
  @ParameterizedTest
  @CsvSource({
    "WavyCounts, AUTO, 500",
    "EarlyCounts, AUTO, 500",
    "EarlyCounts, BOOTSTRAP, 4100",
    "Counts, IMPORTANCE, 1000",
    "Steered, AUXILIARY, 1000",
    "Wave, GUIDED, 500",
    "Simulated, AUTO, 500"
  })
  void particlesAgreeWithQuadrature(String name, FilterKind kind, int particles) {
    Smoother<Object> smoother = smoother(name, T, Y).filter(kind).particles(particles);
    List<TimeSummary> runs =
        IntStream.range(0, 20).mapToObj(seed -> smoother.seed(seed).states(at(name, S))).toList();
    Grid grid = Models.grid(name.replace("Simulated", "WavyCounts"), S);
    double evidence = grid.likelihood(T, Y);

    for (int each = 0; each < runs.get(0).times().length; each++) {
      int node = each;
      assertAgrees(
          run -> runs.get(run).mean("x")[node], grid.integral(T, Y, node, x -> x) / evidence);
      assertAgrees(
          run ->
              Math.pow(Math.hypot(runs.get(run).mean("x")[node], runs.get(run).sd("x")[node]), 2),
          grid.integral(T, Y, node, x -> x * x) / evidence);
    }
    if (name.equals("WavyCounts")) {
      assertAgrees(
          run -> smoother.particles(2000).seed(run).observations(at(name, S)).mean("y")[3],
          grid.integral(T, Y, 4, Math::exp) / evidence);
    }
  }

  /** From 100 distinct draws, the mean is off by half an sd once in a million times. */
  @Test
  void onlyASmootherWithoutADensityCollapsesAndItSaysSo() {
    double[] t = IntStream.rangeClosed(1, 600).asDoubleStream().toArray();
    double[] y = IntStream.range(0, 600).mapToDouble(row -> row % 3 + row % 2).toArray();
    TimeSummary backward =
        smoother("WavyCounts", t, y).particles(200).seed(1).states(at("WavyCounts", S));
    TimeSummary traced =
        smoother("Simulated", t, y).particles(200).seed(1).states(at("Simulated", S));
    double[] early = Arrays.copyOf(t, 25);
    Grid grid = Models.grid("WavyCounts", S);

    assertThat(backward.warnings()).isEmpty();
    assertThat(backward.mean("x")[0])
        .isCloseTo(
            grid.integral(early, y, 0, x -> x) / grid.likelihood(early, y),
            within(backward.sd("x")[0] / 2));
    assertThat(traced.warnings())
        .singleElement()
        .asString()
        .contains("no density", "too few", "Use more particles");
  }

  @Test
  void pathsKeepTheirAncestorsWhereTheNoiseIsZero() {
    TimeSummary still =
        smoother("Counts", T, Y).filter(FilterKind.BOOTSTRAP).seed(1).states(at("Counts", 0));

    assertThat(still.sd("x")[5]).isCloseTo(Math.pow(0.7, 5) * still.sd("x")[0], within(1e-12));
    assertThat(still.warnings().toString()).contains("no density");
  }

  @Test
  void threadsChangeNothingAndNoRowsGiveNoTimes() {
    Smoother<Object> smoother = smoother("WavyCounts", T, Y).seed(1);
    List<Object> draws =
        IntStream.range(0, 30).mapToObj(i -> at("WavyCounts", 0.5 + i / 50.0)).toList();
    assertThat(smoother.threads(1).states(draws).quantile("x", 0.1))
        .containsExactly(smoother.threads(3).states(draws).quantile("x", 0.1));
    for (String name : List.of("Level", "Regimes", "Counts", "WavyCounts")) {
      Smoother<Object> empty = smoother(name, new double[0], new double[0]);
      assertThat(empty.states(at(name, S)).times()).isEmpty();
      assertThat(empty.observations(at(name, S)).times()).isEmpty();
    }
  }

  /**
   * With two particles, any other path than the chain's own would be far off. If 4,000 looks at
   * 24,000 steps are worth 1,000 independent draws, about 100 comparisons at five standard errors
   * raise a false alarm once in 10,000.
   */
  @ParameterizedTest
  @CsvSource({
    "Level, marginal",
    "Level, gibbs",
    "Counts, auto",
    "Counts, joint",
    "Counts, gibbs",
    "Counts, pmmh",
    "Counts, correlated-pmmh",
    "Counts, particle-gibbs"
  })
  void everySamplerSummarisesTheStateAndKeepsItsDraws(String name, String method) {
    double[] t = {1, 3, 4};
    double[] y = {3, NaN, 0};
    Sampler<Object, ?> sampler = sampler(name, method, t, y).chains(2).seed(1);
    Posterior<Object> posterior = sampler.draws(12_000).smoothing(4000).sample();
    Posterior<Object> plain = sampler.draws(12_000).threads(1).sample();
    TimeSummary smoothed = posterior.smoothedStates().orElseThrow();
    TimeSummary bands = posterior.smoothedObservations().orElseThrow();
    List<Grid> grids = IntStream.range(0, 8).mapToObj(k -> grid(name, 0.45 + 0.1 * k)).toList();
    double errors = 5 / Math.sqrt(1000);

    assertThat(posterior.draws("s")).isDeepEqualTo(plain.draws("s"));
    assertThat(plain.smoothedStates()).isEmpty();
    for (int node = 0; node < 4; node++) {
      double mean = average(grids, t, y, node, x -> x);
      double sd = Math.sqrt(average(grids, t, y, node, x -> (x - mean) * (x - mean)));
      assertThat(smoothed.mean("x")[node]).isCloseTo(mean, within(errors * sd));
      assertThat(smoothed.sd("x")[node]).isCloseTo(sd, within(errors * sd));
    }
    DoubleUnaryOperator expected = name.equals("Level") ? x -> 2 * x + 1 : Math::exp;
    assertThat(bands.mean("y")[1])
        .isCloseTo(average(grids, t, y, 2, expected), within(errors * bands.sd("y")[1]));
  }

  private static Sampler<Object, ?> sampler(String name, String method, double[] t, double[] y) {
    CompiledModel<Object> model = Models.named(name);
    Series series = Models.series(model, t, y);
    return switch (method) {
      case "marginal" -> Samplers.marginal(model, series);
      case "gibbs" -> Samplers.gibbs(model, series);
      case "joint" -> Samplers.joint(model, series);
      case "pmmh" -> Samplers.pmmh(model, series).filter(FilterKind.BOOTSTRAP).particles(2);
      case "correlated-pmmh" -> Samplers.correlatedPmmh(model, series).particles(2);
      case "particle-gibbs" -> Samplers.particleGibbs(model, series);
      default -> Samplers.best(model, series);
    };
  }

  private static Grid grid(String name, double s) {
    return name.equals("Level")
        ? new Grid(
            x -> 0.7 * x, x -> s, (x, y) -> Grid.normal(y, 2 * x + 1, 0.8), OptionalInt.empty())
        : Models.grid(name, s);
  }

  private static double average(
      List<Grid> grids, double[] t, double[] y, int node, DoubleUnaryOperator function) {
    return grids.stream().mapToDouble(grid -> grid.integral(t, y, node, function)).sum()
        / grids.stream().mapToDouble(grid -> grid.likelihood(t, y)).sum();
  }

  private static void assertAgrees(IntToDoubleFunction run, double exact) {
    SummaryStatistics runs = new SummaryStatistics();
    IntStream.range(0, 20).mapToDouble(run).forEach(runs::addValue);
    double error = runs.getStandardDeviation() / Math.sqrt(20);
    assertThat(error).isLessThan(0.03);
    assertThat(runs.getMean()).isCloseTo(exact, within(6 * error));
  }

  private static Smoother<Object> smoother(String name, double[] t, double[] y) {
    CompiledModel<Object> model = Models.named(name);
    return Filters.smoother(model, Models.series(model, t, y));
  }

  private static Object at(String name, double s) {
    return Models.named(name).instantiate(new double[] {s});
  }
}
