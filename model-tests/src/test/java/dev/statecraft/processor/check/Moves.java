package dev.statecraft.processor.check;

import static dev.statecraft.dist.Distributions.normal;
import static dev.statecraft.processor.check.VolatilityModel.MU;
import static dev.statecraft.processor.check.VolatilityModel.PHI;
import static dev.statecraft.processor.check.VolatilityModel.SIGMA2;
import static dev.statecraft.processor.check.VolatilityModel.VOLATILITY;

import dev.statecraft.Move;
import dev.statecraft.Sweep;
import java.util.function.DoubleUnaryOperator;

/** Moves that a user might write for the volatility model, each with and without a usual slip. */
final class Moves {
  private Moves() {}

  /** A random walk on the logarithm of {@code 1 - phi}. */
  static Move<Object> persistence(boolean withJacobian) {
    return sweep -> {
      double step = sweep.rng().normal(0, 1.5);
      double[] values = VOLATILITY.valuesOf(sweep.parameters());
      values[PHI] = 1 - (1 - values[PHI]) * Math.exp(step);
      Object proposed = VOLATILITY.instantiate(values);
      double rise = sweep.logDensity(proposed) - sweep.logDensity(sweep.parameters());
      if (accepts(sweep, withJacobian ? rise + step : rise)) {
        sweep.setParameters(proposed);
      }
    };
  }

  /** A random walk on the first state, whose conditional has a term for the state after it. */
  static Move<Object> firstState(boolean withNextState) {
    return sweep -> {
      double[] values = VOLATILITY.valuesOf(sweep.parameters());
      double mu = values[MU];
      double phi = values[PHI];
      double sigma = Math.sqrt(values[SIGMA2]);
      double[] x = sweep.path().state("x");
      double y = sweep.column("y")[0];
      DoubleUnaryOperator logDensity =
          first ->
              normal(mu, sigma / Math.sqrt(1 - phi * phi)).logDensity(first)
                  + normal(0, Math.exp(first / 2)).logDensity(y)
                  + (withNextState ? normal(mu + phi * (first - mu), sigma).logDensity(x[1]) : 0);
      double proposed = sweep.rng().normal(x[0], 2 * sigma);
      if (accepts(sweep, logDensity.applyAsDouble(proposed) - logDensity.applyAsDouble(x[0]))) {
        x[0] = proposed;
        sweep.setState("x", x);
      }
    };
  }

  private static boolean accepts(Sweep<Object> sweep, double logRatio) {
    return Math.log(sweep.rng().uniform(0, 1)) < logRatio;
  }
}
