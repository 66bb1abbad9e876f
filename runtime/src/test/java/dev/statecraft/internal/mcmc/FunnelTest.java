package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.mcmc.Priors.scalar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Posterior;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An effect whose sd may be near zero, against quadrature. {@link Checks} has the false alarms. */
class FunnelTest {
  private static final double NOISE = 0.25;
  private static final double FLOOR = 0.01;

  /** The effect has the variance sd² + FLOOR, and is seen with the variance NOISE. */
  private final HandWrittenModel model =
      new HandWrittenModel(
          List.of(scalar("sd", Family.HALF_NORMAL, 1), scalar("effect", Family.NORMAL, 0, 1e4))) {
        @Override
        protected double logDensity(Values values, double x, double y) {
          double effect = values.at(1);
          return logNormal(effect, varianceOf(values.at(0))) + logNormal(y - effect, NOISE);
        }
      };

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void agreesWithQuadrature(double y) {
    Posterior<Values> posterior = model.pmmh(y).particles(1).ess(20_000).sample();
    assertThat(posterior.statistics().get("proposalClusters")).isPositive();
    Checks.hasMean(posterior.summary("sd"), meanOf(sd -> sd, y));
    Checks.hasMean(
        posterior.summary("effect"),
        meanOf(sd -> y * varianceOf(sd) / (varianceOf(sd) + NOISE), y));
    for (double bound : new double[] {0.1, 0.5, 2}) {
      double chance = integral(sd -> 1, y, bound) / integral(sd -> 1, y, 10);
      Checks.hasChance(posterior, "sd", sd -> sd < bound, chance);
    }
  }

  private static double meanOf(DoubleUnaryOperator f, double y) {
    return integral(f, y, 10) / integral(sd -> 1, y, 10);
  }

  private static double integral(DoubleUnaryOperator f, double y, double upTo) {
    return new SimpsonIntegrator()
        .integrate(
            1_000_000,
            sd ->
                f.applyAsDouble(sd)
                    * Math.exp(logNormal(sd, 1) + logNormal(y, varianceOf(sd) + NOISE)),
            0,
            upTo);
  }

  private static double varianceOf(double sd) {
    return sd * sd + FLOOR;
  }

  private static double logNormal(double x, double variance) {
    return -(x * x / variance + Math.log(variance)) / 2;
  }
}
