package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Moments of real draws, against theory. There are fewer than 100 comparisons at five standard
 * errors, so a correct compiler fails this class less than once in 10,000 seeds.
 */
class IndependenceTest {
  private static final int PARTICLES = 40_000;

  private static Compilation compiled;

  @BeforeAll
  static void compile() {
    compiled =
        Javac.compile(
                List.of(
                    model(
                        "Repeated",
                        """
                        Continuous law = normal(0, 1);
                        double[] x = {rng.normal(0, 1), rng.normal(0, 1), law.sample(rng), law.sample(rng), 0, 0, 0, 0};
                        for (int i = 4; i < 6; i++) x[i] = rng.gamma(4, 2) - 2;
                        for (int i = 0; i < turns; i++) for (int j = 0; j < 100; j++) x[6] += rng.normal(0, 1) / 20;
                        for (int i = 0; i < turns; i++) x[7] += rng.bernoulli(0.5) - 0.5;
                        return x;
                        """),
                    model(
                        "Guarded",
                        """
                        double[] x = new double[8];
                        double z = rng.normal(0, 1);
                        if (z > 0) { x[0] = rng.poisson(z); } else { x[1] = rng.normal(0, -z); }
                        x[2] = rng.bernoulli(0.3) == 1 && rng.bernoulli(0.3) == 1 ? 1 : 0;
                        for (int i = 0; i < 5; i++) { if (rng.uniform(0, 1) < 0.5) break; x[3]++; }
                        x[4] = (rng.bernoulli(0.25) == 1 ? exponential(0.5) : normal(-2, 1)).sample(rng);
                        x[5] = rng.categorical(0.2, 0, 0.5, 0.3);
                        if (z < 0) return x;
                        for (int i = 0; i < turns; i++) x[6] += rng.exponential(1 / z);
                        return x;
                        """),
                    model(
                        "Vectors",
                        """
                        double[] v = rng.multivariateNormal(
                            new double[3], new double[][] {{turns, 1, -1}, {1, 2, 0.5}, {-1, 0.5, 3}});
                        int[] k = rng.multinomial(10, 0.2, 0.5, 0.3);
                        return new double[] {v[0], v[1], v[2], k[0] - 2, k[1] - 5, k[2] - 3, 0, 0};
                        """)))
            .succeeded();
  }

  @Test
  void drawsWithEqualArgumentsAreUncorrelated() {
    double[][] draws = draws("Repeated");
    for (int a = 0; a < 8; a++) {
      for (int b = 0; b <= a; b++) {
        assertProductMean(draws, a, b, a == b ? 1 : 0);
      }
    }
  }

  @Test
  void drawsInBranchesHaveTheirOwnDistributions() {
    double[][] draws = draws("Guarded");
    double halfNormal = 1 / Math.sqrt(2 * Math.PI);
    assertMean(draws, x -> x[0], halfNormal);
    assertProductMean(draws, 1, 1, 0.5);
    assertMean(draws, x -> x[2], 0.09);
    assertMean(draws, x -> x[3], 31 / 32.0);
    assertMean(draws, x -> x[4], -1);
    assertMean(draws, x -> x[5], 1.9);
    assertMean(draws, x -> x[6], 4 * halfNormal);
    assertProductMean(draws, 6, 6, 20 * 0.5);
  }

  @Test
  void vectorsHaveTheirCovariances() {
    double[][] draws = draws("Vectors");
    double[][] covariance = {
      {4}, {1, 2}, {-1, 0.5, 3}, {0, 0, 0, 1.6}, {0, 0, 0, -1, 2.5}, {0, 0, 0, -0.6, -1.5, 2.1}
    };
    for (int a = 0; a < covariance.length; a++) {
      for (int b = 0; b <= a; b++) {
        assertProductMean(draws, a, b, covariance[a][b]);
      }
    }
  }

  private static double[][] draws(String model) {
    assertThat(compiled.generated(model)).contains("class StartKernel");
    return new Runner(compiled.model(model), 4).initialise(PARTICLES, Streams.of(1));
  }

  private static void assertProductMean(double[][] draws, int a, int b, double expected) {
    assertMean(draws, x -> x[a] * x[b], expected);
  }

  private static void assertMean(double[][] draws, ToDoubleFunction<double[]> f, double expected) {
    var statistics = new SummaryStatistics();
    Stream.of(draws).mapToDouble(f).forEach(statistics::addValue);
    assertThat(statistics.getMean())
        .isCloseTo(expected, within(5 * statistics.getStandardDeviation() / Math.sqrt(PARTICLES)));
  }

  private static Source model(String name, String body) {
    return Source.model(
        """
        @StateSpaceModel
        record %s(@Fixed(4) int turns) {
          @Initial @Size(8) double[] start(Rng rng) { %s }
          @Transition double[] next(double[] x) { return x; }
          @Observation Continuous y(double[] x) { return normal(x[0], 1); }
        }
        """
            .formatted(name, body));
  }
}
