package dev.statecraft.dist;

import static dev.statecraft.dist.GoodnessOfFit.assertCells;
import static dev.statecraft.dist.GoodnessOfFit.assertFits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sampler on both sides of every switch of algorithm. See {@link GoodnessOfFit}. */
class SingleDrawsTest {
  private static final int DRAWS = 500_000;

  @ParameterizedTest
  @CsvSource({
    "NORMAL, -1.5 0.3",
    "LOG_NORMAL, 0.4 1.7",
    "EXPONENTIAL, 3",
    "UNIFORM, -2 5",
    "STUDENT_T, 0.2 0 1",
    "STUDENT_T, 1 1 2",
    "STUDENT_T, 1.99 0 1",
    "STUDENT_T, 2 0 1",
    "STUDENT_T, 30 -1 0.5",
    "GAMMA, 0.001 0.001",
    "GAMMA, 0.3 2",
    "GAMMA, 0.999 1",
    "GAMMA, 1 1",
    "GAMMA, 2.5 0.1",
    "GAMMA, 4000 3",
    "INVERSE_GAMMA, 0.2 3",
    "INVERSE_GAMMA, 2.5 0.025",
    "BETA, 0.01 0.4",
    "BETA, 0.5 0.5",
    "BETA, 0.3 5",
    "BETA, 5 0.7",
    "BETA, 1 1",
    "BETA, 20 1.5",
    "BETA, 900 2000",
    "POISSON, 0.001",
    "POISSON, 0.7",
    "POISSON, 8",
    "POISSON, 29.99",
    "POISSON, 30",
    "POISSON, 100",
    "POISSON, 20000",
    "BINOMIAL, 1 0.3",
    "BINOMIAL, 5 0.5",
    "BINOMIAL, 763 0.001",
    "BINOMIAL, 20 0.9",
    "BINOMIAL, 59 0.5",
    "BINOMIAL, 60 0.5",
    "BINOMIAL, 2999 0.01",
    "BINOMIAL, 3001 0.01",
    "BINOMIAL, 200 0.8",
    "BINOMIAL, 1030 0.05",
    "BINOMIAL, 100000 0.37",
    "BINOMIAL, 2000000000 1e-8",
    "BINOMIAL, 2000000000 2e-8",
    "BERNOULLI, 0.3",
    "NEGATIVE_BINOMIAL, 4 0.05",
    "NEGATIVE_BINOMIAL, 30 2.5",
    "NEGATIVE_BINOMIAL, 900 40",
    "NEGATIVE_BINOMIAL, 3 10000"
  })
  void drawsFollowTheDistribution(Family family, String arguments) {
    check(family, arguments, arguments);
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL, 0 1.02, 0 1",
    "GAMMA, 0.305 2, 0.3 2",
    "POISSON, 100.2, 100",
    "BINOMIAL, 20 0.901, 20 0.9"
  })
  void theCheckNoticesASmallError(Family family, String drawn, String claimed) {
    assertThatThrownBy(() -> check(family, drawn, claimed)).hasMessageContaining("p-value");
  }

  /** At these sizes the distance from a normal is below 1e-5, which the draws cannot resolve. */
  @ParameterizedTest
  @CsvSource({
    "POISSON, 2e9, 2e9, 2e9",
    "BINOMIAL, 2147483647 0.5, 1073741823.5, 536870911.75",
    "BINOMIAL, 2e9 0.7, 1.4e9, 4.2e8",
    "NEGATIVE_BINOMIAL, 1e9 1e9, 1e9, 2e9",
    "NEGATIVE_BINOMIAL, 1e9 Infinity, 1e9, 1e9",
    "GAMMA, 1e18 1, 1e18, 1e18",
    "BETA, 1e16 1e16, 0.5, 1.25e-17",
    "STUDENT_T, 1e300 1 2, 1, 4",
    "STUDENT_T, Infinity 1 2, 1, 4"
  })
  void hugeArgumentsGiveTheNormalLimit(
      Family family, String arguments, double mean, double variance) {
    Continuous distribution = family.of(arguments);
    var limit = new NormalDistribution(mean, Math.sqrt(variance));
    Rng rng = rngFor(family, arguments);
    assertFits(
        DRAWS,
        () -> distribution.sample(rng),
        x -> limit.cumulativeProbability(family.counts() ? Math.floor(x) + 0.5 : x),
        -1e30,
        1e30);
  }

  @ParameterizedTest
  @CsvSource({"1e-10 3e-10, 0.25", "1e-320 3e-320, 0.25", "0 0, 0.5"})
  void betaWithTinyShapesChoosesAnEnd(String arguments, double mean) {
    Continuous beta = Family.BETA.of(arguments);
    Rng rng = rngFor(Family.BETA, arguments);
    assertCells(50_000, () -> (int) beta.sample(rng), 1 - mean, mean);
  }

  @Test
  void categoricalNeverDrawsAnEmptyCategory() {
    double[] p = {0, 0.2, 0, 0.001, 0.799, 0};
    Discrete categorical = Distributions.categorical(p);
    Rng rng = Rng.seeded(1);
    assertCells(DRAWS, () -> categorical.sample(rng), p);
    assertThat(
            IntStream.rangeClosed(-1, 6)
                .mapToDouble(k -> Math.exp(categorical.logDensity(k)))
                .toArray())
        .containsExactly(new double[] {0, 0, 0.2, 0, 0.001, 0.799, 0, 0}, within(1e-15));
  }

  private enum Weather {
    DRY,
    WET,
    SNOW
  }

  @Test
  void choiceFollowsTheOrderOfDeclaration() {
    Choice<Weather> choice = Distributions.choice(Weather.class, 0.6, 0.3, 0.1);
    List<Weather> order = List.of(Weather.values());
    Rng rng = Rng.seeded(2);
    assertCells(DRAWS, () -> order.indexOf(choice.sample(rng)), 0.6, 0.3, 0.1);
    assertThat(choice.logDensity(Weather.WET)).isEqualTo(Math.log(0.3));
  }

  @Test
  void multinomialHasTheRightJointDistribution() {
    int n = 4;
    int[] factorial = {1, 1, 2, 6, 24};
    double[] joint = new double[(n + 1) * (n + 1)];
    for (int a = 0; a <= n; a++) {
      for (int b = 0; a + b <= n; b++) {
        int c = n - a - b;
        double ways = 24.0 / (factorial[a] * factorial[b] * factorial[c]);
        joint[a * (n + 1) + b] = ways * Math.pow(0.2, a) * Math.pow(0.5, b) * Math.pow(0.3, c);
      }
    }
    Rng rng = Rng.seeded(3);
    IntSupplier cell =
        () -> {
          int[] counts = rng.multinomial(n, 0, 0.2, 0.5, 0, 0.3);
          return counts[1] * (n + 1) + counts[2];
        };
    assertCells(DRAWS, cell, joint);
  }

  private static void check(Family family, String drawn, String claimed) {
    Continuous distribution = family.of(drawn);
    Rng rng = rngFor(family, drawn);
    // Above zero where the reference would lose digits to underflow, or divide by zero.
    double from = distribution.lower() < 0 ? -1e100 : family.counts() ? 0 : 1e-100;
    double to = family.counts() ? 1e6 : 1e100;
    assertFits(
        DRAWS,
        () -> distribution.sample(rng),
        Reference.of(family, Family.numbers(claimed)).cdf(),
        from,
        to);
  }

  private static Rng rngFor(Family family, String arguments) {
    return Rng.seeded((family + arguments).hashCode());
  }
}
