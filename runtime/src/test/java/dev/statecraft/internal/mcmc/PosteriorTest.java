package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.mcmc.Priors.scalar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.dist.Distributions;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.PriorSpec.Family;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Posteriors against answers from quadrature or algebra. */
class PosteriorTest {
  private final NoisyAutoregression model = new NoisyAutoregression();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 40})
  void agreesWithQuadrature(int rows) {
    double[] y = NoisyAutoregression.data(rows);
    Posterior<Values> posterior = model.pmmh(y).ess(2000).sample();
    assertThat(posterior.converged()).isTrue();
    NoisyAutoregression.matchesQuadrature(posterior, y);
  }

  /** A chain that estimated its current likelihood afresh would be far out here. */
  @Test
  void isExactWithTwoParticles() {
    double[] y = {1.5, 2.5, 0.5};
    Posterior<Values> posterior = model.pmmh(y).particles(2).ess(8000).sample();
    assertThat(posterior.statistics()).containsEntry("particles", 2.0);
    NoisyAutoregression.matchesQuadrature(posterior, y);
  }

  @Test
  void theSameChainsRunOnAnExactLikelihood() {
    double[] y = NoisyAutoregression.data(40);
    Likelihood<Values> kalman =
        new Likelihood<>() {
          @Override
          public double logLikelihood(Values values, RandomStream rng) {
            return NoisyAutoregression.logLikelihood(values.at(0), values.at(1), y);
          }

          @Override
          public Obstacle obstacle() {
            throw new AssertionError("a normal density is never zero");
          }
        };
    Settings<Values> settings = model.settings(4, 20_000, OptionalInt.empty());
    var target =
        new Target<>(
            new ParameterSpace<>(model, settings.held()), particles -> kalman, true, y.length);
    var algorithm = new MetropolisRun<>("marginal", target, settings);
    Posterior<Values> posterior = new ChainRunner<>(target.space(), settings, algorithm).run();
    assertThat(posterior.statistics()).doesNotContainKey("particles");
    NoisyAutoregression.matchesQuadrature(posterior, y);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "30000, 500", "-2, 0.0001"})
  void improperPriorsGiveTheClassicalAnswerAtAnyScale(double location, double scale) {
    HandWrittenModel normal =
        new HandWrittenModel(List.of(scalar("mu", Family.FLAT), scalar("sd", Family.LOG_UNIFORM))) {
          @Override
          protected double logDensity(Values values, double x, double y) {
            return Distributions.normal(values.at(0), values.at(1)).logDensity(y);
          }
        };
    double[] y = new Random(2).doubles(10).map(u -> location + scale * u).toArray();
    double mean = StatUtils.mean(y);
    double variance = StatUtils.variance(y);
    Posterior<Values> posterior = normal.pmmh(y).ess(3000).sample();
    TDistribution student = new TDistribution(9);
    GammaDistribution chiSquared = new GammaDistribution(4.5, 2);
    Checks.follows(
        posterior,
        "mu",
        mu -> student.cumulativeProbability((mu - mean) / Math.sqrt(variance / 10)));
    Checks.follows(
        posterior, "sd", sd -> 1 - chiSquared.cumulativeProbability(9 * variance / (sd * sd)));
  }

  @Test
  void distantModesGetTheirShares() {
    HandWrittenModel unsigned =
        new HandWrittenModel(List.of(scalar("a", Family.NORMAL, 1, 3))) {
          @Override
          protected double logDensity(Values values, double x, double y) {
            return Distributions.normal(Math.abs(values.at(0)), 0.01).logDensity(y);
          }
        };
    Posterior<Values> posterior = unsigned.pmmh(3).ess(3000).sample();
    Checks.hasChance(posterior, "a", a -> a > 0, 1 / (1 + Math.exp(-12.0 / 18)));
  }

  @Test
  void aZeroLikelihoodIsARejection() {
    HandWrittenModel bounded =
        new HandWrittenModel(List.of(scalar("top", Family.LOG_UNIFORM))) {
          @Override
          protected double logDensity(Values values, double x, double y) {
            return Distributions.uniform(0, values.at(0)).logDensity(y);
          }
        };
    Posterior<Values> posterior = bounded.pmmh(200, 900, 500).ess(3000).sample();
    Checks.follows(posterior, "top", top -> 1 - Math.pow(900 / top, 3));
  }

  @Test
  void theChosenParticlesGiveAVarianceNearOne() {
    double[] y = NoisyAutoregression.data(100);
    Posterior<Values> posterior = model.pmmh(y).draws(25).sample();
    var filter =
        Filters.bootstrap(model, Series.builder(model.structure()).cells(0, y).build())
            .particles(posterior.statistics().get("particles").intValue());
    Values centre =
        model.instantiate(
            posterior.summaries().stream().mapToDouble(ParameterSummary::mean).toArray());
    double[] estimates =
        IntStream.range(0, 300)
            .mapToDouble(seed -> filter.seed(seed).logLikelihood(centre))
            .toArray();
    // The work for each effective draw is within a third of the least over this range.
    assertThat(StatUtils.variance(estimates)).isBetween(0.35, 2.0);
  }
}
