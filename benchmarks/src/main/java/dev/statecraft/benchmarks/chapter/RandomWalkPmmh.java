package dev.statecraft.benchmarks.chapter;

import dev.statecraft.ParticleFilter;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;

/**
 * The chapter's pseudo-marginal sampler: a plain random walk on log β, logit((1 + φ) / 2) and log
 * σ. Statecraft's own PMMH has other proposals, so this one is built on its filter.
 */
final class RandomWalkPmmh {
  private static final double STEP_SCALE = 1.3;

  private RandomWalkPmmh() {}

  /** Draws of log σ. The walk is shaped like the pilot's draws, and starts at the last of them. */
  static double[] logSigmas(
      ParticleFilter<Volatility> filter, List<Volatility> pilot, int iterations, long seed) {
    double[][] positions = pilot.stream().map(RandomWalkPmmh::position).toArray(double[][]::new);
    RealMatrix step =
        new CholeskyDecomposition(new Covariance(positions).getCovarianceMatrix())
            .getL()
            .scalarMultiply(STEP_SCALE);
    Random random = new Random(seed);
    double[] current = positions[positions.length - 1];
    double estimate = logPosterior(filter.seed(random.nextLong()), current);
    double[] draws = new double[iterations];
    for (int i = 0; i < iterations; i++) {
      double[] noise = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      double[] proposed = MathArrays.ebeAdd(current, step.operate(noise));
      double rival = logPosterior(filter.seed(random.nextLong()), proposed);
      if (Math.log(random.nextDouble()) < rival - estimate) {
        current = proposed;
        estimate = rival;
      }
      draws[i] = current[2];
    }
    return draws;
  }

  private static double[] position(Volatility at) {
    return new double[] {
      Math.log(at.beta()), Math.log((1 + at.phi()) / (1 - at.phi())), Math.log(at.sigma2()) / 2
    };
  }

  /** The priors of {@link Volatility} are taken to these coordinates, where that of β is flat. */
  private static double logPosterior(ParticleFilter<Volatility> filter, double[] position) {
    double phi = Math.tanh(position[1] / 2);
    double sigma2 = Math.exp(2 * position[2]);
    double logPrior = Math.log1p(-phi * phi) - 2.5 * Math.log(sigma2) - 0.1 / sigma2;
    return logPrior + filter.logLikelihood(new Volatility(Math.exp(position[0]), phi, sigma2));
  }
}
