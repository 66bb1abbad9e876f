package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.mcmc.Priors.scalar;

import dev.statecraft.Posterior;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** An AR(1) state seen through unit noise, with a uniform phi and a gamma(2, 2) sigma. */
final class NoisyAutoregression extends HandWrittenModel {
  private static final int GRID = 300;
  private static final double LARGEST_SIGMA = 9;

  NoisyAutoregression() {
    super(List.of(scalar("phi", Family.UNIFORM, -1, 1), scalar("sigma", Family.GAMMA, 2, 2)));
  }

  static double[] data(int rows) {
    Random random = new Random(1);
    double[] y = new double[rows];
    double x = 0;
    for (int t = 0; t < rows; t++) {
      x = 0.7 * x + random.nextGaussian();
      y[t] = x + random.nextGaussian();
    }
    return y;
  }

  /** By the Kalman filter, up to a constant. */
  static double logLikelihood(double phi, double sigma, double[] y) {
    double mean = 0;
    double variance = sigma * sigma;
    double sum = 0;
    for (double seen : y) {
      double total = variance + 1;
      sum -= (Math.log(total) + (seen - mean) * (seen - mean) / total) / 2;
      mean = phi * (mean + variance / total * (seen - mean));
      variance = phi * phi * variance / total + sigma * sigma;
    }
    return sum;
  }

  /** Checks the means, and a tail of each parameter, against the midpoint rule. */
  static void matchesQuadrature(Posterior<Values> posterior, double[] y) {
    double[] sums = new double[5];
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        double phi = -1 + 2 * (i + 0.5) / GRID;
        double sigma = LARGEST_SIGMA * (j + 0.5) / GRID;
        double mass = sigma * Math.exp(-2 * sigma + logLikelihood(phi, sigma, y));
        double[] terms = {1, phi, sigma, phi < 0.5 ? 1 : 0, sigma > 1.2 ? 1 : 0};
        Arrays.setAll(sums, k -> sums[k] + mass * terms[k]);
      }
    }
    Checks.hasMean(posterior.summary("phi"), sums[1] / sums[0]);
    Checks.hasMean(posterior.summary("sigma"), sums[2] / sums[0]);
    Checks.hasChance(posterior, "phi", phi -> phi < 0.5, sums[3] / sums[0]);
    Checks.hasChance(posterior, "sigma", sigma -> sigma > 1.2, sums[4] / sums[0]);
  }

  @Override
  protected double start(Values values, Rng rng) {
    return rng.normal(0, values.at(1));
  }

  @Override
  protected double next(Values values, double x, Rng rng) {
    return rng.normal(values.at(0) * x, values.at(1));
  }

  @Override
  protected double logDensity(Values values, double x, double y) {
    return -(y - x) * (y - x) / 2;
  }
}
