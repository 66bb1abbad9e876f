package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.mcmc.Checks.follows;
import static dev.statecraft.internal.mcmc.Priors.array;
import static dev.statecraft.internal.mcmc.Priors.method;
import static dev.statecraft.internal.mcmc.Priors.ordered;
import static dev.statecraft.internal.mcmc.Priors.scalar;
import static dev.statecraft.internal.mcmc.Priors.standard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.dist.Distributions;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.PriorSpec.Family;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** With no data, the draws follow the prior, whose distribution function is from Commons Math. */
class PriorRecoveryTest {
  private static final DoubleUnaryOperator PHI = new NormalDistribution()::cumulativeProbability;

  static Stream<Arguments> families() {
    TDistribution student = new TDistribution(3);
    return Stream.of(
        family(Family.NORMAL, x -> PHI.applyAsDouble((x - 1e6) / 1e-3), 1e6, 1e-3),
        family(Family.NORMAL, x -> PHI.applyAsDouble(x / 1e7), 0, 1e7),
        family(Family.HALF_NORMAL, x -> 2 * PHI.applyAsDouble(x / 3) - 1, 3),
        family(Family.LOG_NORMAL, x -> PHI.applyAsDouble((Math.log(x) + 9) / 2), -9, 2),
        family(Family.STUDENT_T, x -> student.cumulativeProbability((x - 1) / 2), 3, 1, 2),
        family(Family.HALF_CAUCHY, x -> 2 / Math.PI * Math.atan(x / 5), 5),
        family(Family.UNIFORM, x -> (x + 2) / 7, -2, 5),
        family(Family.BETA, x -> beta(20, 1.5, (x + 1) / 2), 20, 1.5, -1, 1),
        family(Family.BETA, x -> beta(0.5, 0.5, x), 0.5, 0.5, 0, 1),
        family(Family.GAMMA, x -> gamma(0.3, 4 * x), 0.3, 4),
        family(Family.INVERSE_GAMMA, x -> 1 - gamma(2.5, 0.025 / x), 2.5, 0.025),
        family(Family.EXPONENTIAL, x -> -Math.expm1(-7 * x), 7));
  }

  @ParameterizedTest
  @MethodSource("families")
  void eachFamily(Family family, double[] arguments, DoubleUnaryOperator distribution) {
    follows(sample(List.of(scalar("a", family, arguments))), "a", distribution);
  }

  @Test
  void eachRowOfADirichletMatrixHasItsOwnConcentrations() {
    var prior =
        new PriorSpec.Standard<Values>(
            Family.DIRICHLET, List.of(List.of(1.0, 2.0, 3.0, 0.5, 4.0, 0.5)), /* line= */ 0);
    Posterior<Values> posterior = sample(List.of(array("p", prior, 2, 3)));
    follows(posterior, "p[1,1]", x -> beta(1, 5, x));
    follows(posterior, "p[1,3]", x -> beta(3, 3, x));
    follows(posterior, "p[2,2]", x -> beta(4, 1, x));
    follows(posterior, "p[2,3]", x -> beta(0.5, 4.5, x));
  }

  @ParameterizedTest
  @MethodSource("families")
  void anOrderedArrayHoldsOrderStatistics(
      Family family, double[] arguments, DoubleUnaryOperator distribution) {
    Posterior<Values> posterior = sample(List.of(ordered("a", standard(family, arguments), 3)));
    for (int k = 1; k <= 3; k++) {
      int rank = k;
      follows(posterior, "a[" + k + "]", x -> beta(rank, 4 - rank, distribution.applyAsDouble(x)));
    }
  }

  @Test
  void anOrderedSimplexHoldsSortedSpacings() {
    Posterior<Values> posterior = sample(List.of(ordered("p", standard(Family.DIRICHLET, 1), 3)));
    follows(posterior, "p[1]", x -> 1 - Math.pow(1 - 3 * x, 2));
  }

  @Test
  void methodsRunByRankAndTheirSupportsMayDependOnOtherParameters() {
    Posterior<Values> posterior =
        sample(
            List.of(
                array("inner", method(1, v -> Distributions.uniform(0, v.at(1)))),
                array("middle", method(0, v -> Distributions.uniform(0, v.at(2)))),
                scalar("outer", Family.GAMMA, 3, 1)));
    // With u uniform, outer * u has the density (1 + x) exp(-x) / 2.
    follows(posterior, "outer", x -> gamma(3, x));
    follows(posterior, "middle", x -> (gamma(1, x) + gamma(2, x)) / 2);
    Checks.hasMean(posterior.summary("inner"), 0.75);
  }

  @Test
  void aJointPriorKeepsItsStrongCorrelation() {
    double[][] covariance = {{1, 999.9}, {999.9, 1e6}};
    var prior =
        new PriorSpec.Joint<Values>(
            v -> Distributions.multivariateNormal(new double[] {5, 0}, covariance), 7, 0);
    Posterior<Values> posterior = sample(List.of(array("b", prior, 2)));
    follows(posterior, "b[1]", x -> PHI.applyAsDouble(x - 5));
    follows(posterior, "b[2]", x -> PHI.applyAsDouble(x / 1000));
  }

  @Test
  void aHeldParameterInformsThoseThatItsPriorReads() {
    HandWrittenModel model =
        new HandWrittenModel(
            List.of(
                scalar("mean", Family.NORMAL, 0, 1),
                array("effect", method(0, v -> Distributions.normal(v.at(0), 1)))));
    Posterior<Values> posterior = model.pmmh().fix("effect", 3).ess(3000).sample();
    follows(posterior, "mean", x -> PHI.applyAsDouble((x - 1.5) / Math.sqrt(0.5)));
    assertThat(posterior.summaries()).extracting(ParameterSummary::name).containsExactly("mean");
    assertThat(posterior.draws().get(0).at(1)).isEqualTo(3);
  }

  @Test
  void anElementHeldWhereItsDensityVanishesSaysNothing() {
    HandWrittenModel model =
        new HandWrittenModel(
            List.of(
                scalar("mean", Family.NORMAL, 0, 1),
                array("sd", method(0, v -> Distributions.logNormal(v.at(0), 1)), 2)));
    Posterior<Values> posterior = model.pmmh().fix("sd", 0, Math.exp(3)).ess(3000).sample();
    follows(posterior, "mean", x -> PHI.applyAsDouble((x - 1.5) / Math.sqrt(0.5)));
  }

  @Test
  void aValueHeldOnABoundOfFiniteDensityStillInforms() {
    HandWrittenModel model =
        new HandWrittenModel(
            List.of(
                scalar("rate", Family.EXPONENTIAL, 1),
                array("sd", method(0, v -> Distributions.exponential(v.at(0))))));
    Posterior<Values> posterior = model.pmmh().fix("sd", 0).ess(3000).sample();
    follows(posterior, "rate", x -> 1 - (1 + x) * Math.exp(-x));
  }

  private static Posterior<Values> sample(List<Parameter<Values>> parameters) {
    Posterior<Values> posterior =
        new HandWrittenModel(parameters).pmmh().ess(3000).timeLimit(Duration.ofMinutes(1)).sample();
    assertThat(posterior.converged()).as("%s", posterior).isTrue();
    return posterior;
  }

  private static Arguments family(
      Family family, DoubleUnaryOperator distribution, double... arguments) {
    return arguments(family, arguments, distribution);
  }

  private static double beta(double a, double b, double x) {
    return new BetaDistribution(null, a, b).cumulativeProbability(x);
  }

  private static double gamma(double shape, double x) {
    return new GammaDistribution(null, shape, 1).cumulativeProbability(x);
  }
}
