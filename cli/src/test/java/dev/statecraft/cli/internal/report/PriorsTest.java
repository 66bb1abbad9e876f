package dev.statecraft.cli.internal.report;

import static dev.statecraft.cli.internal.report.InventedFits.parameter;
import static dev.statecraft.cli.internal.report.InventedFits.standard;
import static dev.statecraft.dist.Distributions.multivariateNormal;
import static dev.statecraft.dist.Distributions.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Posterior;
import dev.statecraft.dist.Continuous;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated figures must lie within 5 standard errors: a false alarm in about 100,000 runs. */
class PriorsTest {
  @ParameterizedTest
  @CsvSource({
    "NORMAL, 1 2, 1, 0.199471",
    "HALF_NORMAL, 2, 2, 0.241971",
    "LOG_NORMAL, 0 2, 1, 0.199471",
    "STUDENT_T, 1 3 2, 3, 0.159155",
    "HALF_CAUCHY, 2, 2, 0.159155",
    "UNIFORM, 1 5, 2, 0.25",
    "BETA, 2 1 -1 3, 0, 0.125",
    "GAMMA, 2 3, 1, 0.448084",
    "INVERSE_GAMMA, 2 3, 1, 0.448084",
    "EXPONENTIAL, 2, 1, 0.270671",
    "DIRICHLET, 1, 0.25, 1.5"
  })
  void anAnnotationHasItsDensityWithItsConstant(
      Family family, String given, double at, double density) {
    double[] arguments = Arrays.stream(given.split(" ")).mapToDouble(Double::parseDouble).toArray();
    var prior =
        (MarginalPrior.Exact)
            priors(List.of(parameter("a", standard(family, arguments), 2, 3))).of("a[2,1]");
    assertThat(prior.proper()).isTrue();
    assertThat(prior.density().applyAsDouble(at)).isCloseTo(density, within(1e-6));
  }

  @Test
  void orderedElementsHaveTheLawOfOrderStatistics() {
    var unequal =
        new PriorSpec.Standard<double[]>(
            Family.EXPONENTIAL, List.of(List.of(1.0, 3.0)), /* line= */ 0);
    var priors =
        priors(
            List.of(
                parameter("orderedAlike", standard(Family.UNIFORM, 0, 1), 3),
                parameter("orderedUnlike", unequal, 2)));
    assertMean(priors.of("orderedAlike[1]"), 0.25);
    assertMean(priors.of("orderedAlike[3]"), 0.75);
    // Given the order, the first is Exp(4) and the gap Exp(3). Sorting would give the second 13/12.
    assertMean(priors.of("orderedUnlike[1]"), 0.25);
    assertMean(priors.of("orderedUnlike[2]"), 0.25 + 1 / 3.0);
  }

  @Test
  void aDependentPriorIsAveragedOverThePriorOfWhatItReads() {
    var priors =
        priors(
            List.of(
                parameter("child", method(values -> normal(values[1], 1), 1)),
                parameter("parent", method(values -> normal(values[2], 1), 0)),
                parameter("root", standard(Family.NORMAL, -5, 1)),
                parameter("unrelated", standard(Family.FLAT)),
                parameter(
                    "pair",
                    new PriorSpec.Joint<>(
                        values ->
                            multivariateNormal(
                                new double[] {0, values[0]}, new double[][] {{1, 0}, {0, 1}}),
                        1,
                        2),
                    2)));
    var child = (MarginalPrior.Simulated) priors.of("child");
    assertMean(child, -5);
    assertThat(StatUtils.variance(child.draws()))
        .isCloseTo(3, within(5 * 3 * Math.sqrt(2.0 / child.draws().length)));
    assertThat(child.borrowed()).isFalse();
    assertMean(priors.of("pair[2]"), -5);
  }

  @Test
  void aPriorThatRestsOnAnImproperOneIsMarked() {
    var priors =
        priors(
            List.of(
                parameter("root", standard(Family.LOG_UNIFORM)),
                parameter("child", method(values -> normal(0, values[0]), 0)),
                parameter("grandchild", method(values -> normal(values[1], 1), 1)),
                parameter("orderedFlat", standard(Family.FLAT), 2),
                parameter(
                    "undrawable",
                    method(
                        values -> {
                          throw new UnsupportedOperationException();
                        },
                        0))));
    assertThat(((MarginalPrior.Exact) priors.of("root")).proper()).isFalse();
    assertThat(((MarginalPrior.Simulated) priors.of("child")).borrowed()).isTrue();
    assertThat(((MarginalPrior.Simulated) priors.of("grandchild")).borrowed()).isTrue();
    assertThat(priors.of("orderedFlat[1]")).isInstanceOf(MarginalPrior.Unknown.class);
    assertThat(priors.of("undrawable")).isInstanceOf(MarginalPrior.Unknown.class);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0, 1", "0.1, 0.1, 0.617", "3, 0, 1", "3, 3, 0.617"})
  void theOverlapIsThatOfTheTwoDensitiesOnEitherScale(double sd, double shift, double overlap) {
    var model =
        new InventedFits.Model(List.of(parameter("a", standard(Family.LOG_NORMAL, shift, sd))));
    Posterior<double[]> posterior =
        InventedFits.posterior(model, 20_000, (i, rng) -> rng.logNormal(0, sd));
    var sample = new ScaledDraws(posterior.summary("a"), posterior.draws("a"));
    assertThat(sample.scale).isEqualTo(sd > 1 ? Chart.Scale.LOG : Chart.Scale.LINEAR);
    // Binning alone costs up to 0.04.
    assertThat(
            new PriorPosteriorChart(sample, new Priors<>(model, posterior, Set.of()).of("a"))
                .overlap())
        .isCloseTo(overlap, within(0.06));
  }

  private static PriorSpec<double[]> method(Function<double[], Continuous> method, int rank) {
    return new PriorSpec.Elementwise<>(method, 1, rank);
  }

  private static Priors<double[]> priors(List<Parameter<double[]>> parameters) {
    var model = new InventedFits.Model(parameters);
    return new Priors<>(
        model, InventedFits.posterior(model, 40, (i, rng) -> rng.uniform(50, 60)), Set.of());
  }

  private static void assertMean(MarginalPrior prior, double mean) {
    double[] draws = ((MarginalPrior.Simulated) prior).draws();
    assertThat(StatUtils.mean(draws))
        .isCloseTo(mean, within(5 * Math.sqrt(StatUtils.variance(draws) / draws.length)));
  }
}
