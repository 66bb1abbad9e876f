package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.prior.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

/**
 * How noisy the log-likelihood estimate is with some number of particles. Doucet, Pitt,
 * Deligiannidis and Kohn (2015) show that a variance near 1 gives the most for the work.
 *
 * @param variance as {@link #varianceOf} measures it
 */
public record LikelihoodNoise(int particles, double variance) {
  /** Larger variances cannot be told apart. */
  public static final double LARGEST_VARIANCE = 100;

  private static final int MOST_PARTICLES = 65_536;
  private static final long MOST_PARTICLE_STEPS = 100_000_000;
  private static final int MOST_GROWTH = 8;
  private static final int REPEATS = 6;
  private static final int NODES = 200;

  /** Runs the filter a few times at each point. */
  static <M> LikelihoodNoise measure(
      Target<M> target, int particles, List<Point<M>> points, Workers workers) {
    return new LikelihoodNoise(
        particles, varianceOf(estimates(target, particles, points, workers)));
  }

  /** A few log estimates at each point. */
  public static <M> List<double[]> estimates(
      Target<M> target, int particles, List<Point<M>> points, Workers workers) {
    return workers.<Point<M>, double[]>map(
        points,
        (point, rng) -> {
          Likelihood<M> likelihood = target.likelihoods().apply(particles);
          return IntStream.range(0, REPEATS)
              .mapToDouble(repeat -> likelihood.logLikelihood(point.model(), rng))
              .toArray();
        });
  }

  /**
   * The variance of normal noise under which two estimates at one point would differ as much, as a
   * share of their sum. A filter that now and then loses the state has a huge plain variance, or an
   * infinite one, yet each such estimate costs a chain only one rejection.
   */
  public static double varianceOf(List<double[]> logEstimatesByPoint) {
    DoubleSummaryStatistics contrasts = new DoubleSummaryStatistics();
    for (double[] logs : logEstimatesByPoint) {
      for (int i = 0; i < logs.length; i++) {
        for (int j = 0; j < i; j++) {
          boolean bothZero = Math.max(logs[i], logs[j]) == Double.NEGATIVE_INFINITY;
          contrasts.accept(bothZero ? 1 : Math.tanh(Math.abs(logs[i] - logs[j]) / 2));
        }
      }
    }
    UnivariateFunction excess = sd -> normalContrast(sd) - contrasts.getAverage();
    double largest = Math.sqrt(LARGEST_VARIANCE);
    double sd =
        excess.value(largest) <= 0 ? largest : new BrentSolver().solve(200, excess, 0, largest);
    return sd * sd;
  }

  /** Two normal draws differ by {@code 2 sd erfInv(u)}, where u is uniform. */
  private static double normalContrast(double sd) {
    return IntStream.range(0, NODES)
            .mapToDouble(i -> Math.tanh(sd * Erf.erfInv((i + 0.5) / NODES)))
            .sum()
        / NODES;
  }

  /** The count that should bring the variance to 1, or as near as one cautious step goes. */
  public int suggestion(int rows, int grain) {
    long most = Math.max(1024, Math.min(MOST_PARTICLES, MOST_PARTICLE_STEPS / Math.max(1, rows)));
    double wanted = particles * Math.max(1.0 / MOST_GROWTH, Math.min(MOST_GROWTH, variance));
    // Fewer cost about as much, since a step has work that does not depend on their number.
    return (int) Math.max(2L * grain, Math.min(most, grain * Math.round(wanted / grain)));
  }

  /** Whether the variance is as near 1 as its measurement can tell. */
  boolean nearOne() {
    return variance > 0.7 && variance < 1.3;
  }
}
