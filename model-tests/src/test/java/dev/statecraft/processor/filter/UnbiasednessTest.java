package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.FilterOptions;
import dev.statecraft.internal.filter.Partition;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each filter's mean on the likelihood scale, with very few particles, against quadrature or an
 * exact filter. About 150 comparisons at five standard errors raise a false alarm once in 10,000.
 */
class UnbiasednessTest {
  private static final double S = 0.7;
  private static final double[] T = {1, 2, 4, 5, 6, 9};
  private static final double[] Y = {2, 1, 3, NaN, 0, 2};

  private static double exact(String name, double[] t, double[] y) {
    CompiledModel<Object> model = Models.named(name);
    Object parameters = model.instantiate(new double[] {S});
    Series series = Models.series(model, t, y);
    return switch (name) {
      case "Trend" -> Filters.kalman(model, series).logLikelihood(parameters);
      case "Regimes" -> Filters.forward(model, series).logLikelihood(parameters);
      default -> Math.log(Models.grid(name, S).likelihood(t, y));
    };
  }

  /** A poor lookahead makes a noisy estimate, which takes more work to test as sharply. */
  private static boolean isMisled(String name, FilterKind kind) {
    return kind == FilterKind.AUXILIARY && Models.named(name).guidance().lookahead().isPresent();
  }

  private static void assertUnbiased(
      String name, FilterKind kind, int particles, double below, double[] t, double[] y) {
    assertUnbiased(name, kind, new Partition(particles, 1), below, t, y);
  }

  private static void assertUnbiased(
      String name, FilterKind kind, Partition partition, double below, double[] t, double[] y) {
    int particles = partition.particles();
    CompiledModel<Object> model = Models.named(name);
    Object parameters = model.instantiate(new double[] {S});
    FilterLoop<Object> filter =
        new FilterLoop<>(
            model,
            Models.series(model, t, y),
            Guides.of(Guides.resolve(model, kind)),
            new FilterOptions(particles, Resampling.SYSTEMATIC, below),
            partition);
    double exact = exact(name, t, y);
    RandomStream rng = Streams.of(1, name.hashCode(), t.length, particles);
    SummaryStatistics ratios = new SummaryStatistics();
    for (int run = 0;
        run < (isMisled(name, kind) ? 30_000 : t.length > 2 ? 12_000 : 4_000);
        run++) {
      ratios.addValue(Math.exp(filter.logLikelihood(parameters, rng) - exact));
    }
    double error = ratios.getStandardDeviation() / Math.sqrt((double) ratios.getN());
    String what = "%s rows, %s particles, below %s".formatted(t.length, particles, below);
    assertThat(error).as("the standard error with " + what).isLessThan(0.03);
    assertThat(ratios.getMean()).as(what).isCloseTo(1, within(5 * error + 1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "Wave, GUIDED",
    "Wave, AUXILIARY",
    "EarlyWave, GUIDED",
    "EarlyWave, AUXILIARY",
    "Counts, IMPORTANCE",
    "Counts, AUXILIARY",
    "Counts, TWISTED",
    "EarlyCounts, TWISTED",
    "WavyCounts, AUXILIARY",
    "Steered, GUIDED",
    "Steered, AUXILIARY",
    "Opaque, GUIDED",
    "Opaque, AUXILIARY",
    "Summed, AUXILIARY",
    "Summed, TWISTED",
    "Trend, GUIDED",
    "Trend, AUXILIARY",
    "Trend, TWISTED",
    "Regimes, GUIDED",
    "Regimes, AUXILIARY"
  })
  void theEstimateIsUnbiased(String name, FilterKind kind) {
    boolean resamples = kind != FilterKind.IMPORTANCE;
    for (int rows : new int[] {0, 1, 2}) {
      assertUnbiased(
          name, kind, 2, resamples ? 1 : 0, Arrays.copyOf(T, rows), Arrays.copyOf(Y, rows));
    }
    assertUnbiased(name, kind, 2, resamples ? 1 : 0, new double[] {1, 2}, new double[] {NaN, 3});
    int few = isMisled(name, kind) ? 7 : 3;
    assertUnbiased(name, kind, few, resamples ? 1 : 0, T, Y);
    assertUnbiased(name, kind, few + 1, resamples ? 0.7 : 0, T, Y);
    assertUnbiased(name, kind, new Partition(few + 2, 3), resamples ? 0.8 : 0, T, Y);
  }

  @ParameterizedTest
  @CsvSource({
    "Counts, 1, 1",
    "Counts, 2, 1",
    "EarlyCounts, 3, 1",
    "Summed, 4, 1",
    "Counts, 5, 2",
    // Left to themselves, these blocks would choose first stretches of different lengths.
    "Counts, 3, 2"
  })
  void theTwistedEstimateIsUnbiasedAcrossStretches(String name, int particles, int blocks) {
    double[] t = IntStream.range(0, 30).mapToDouble(row -> row + row / 4).toArray();
    double[] y = IntStream.range(0, 30).mapToDouble(row -> Y[row % Y.length]).toArray();
    assertUnbiased(name, FilterKind.TWISTED, new Partition(particles, blocks), 1, t, y);
  }
}
