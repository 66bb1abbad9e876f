package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.internal.mcmc.Target;
import java.util.function.DoubleUnaryOperator;

/**
 * A number of particles, and a step for the noise, which is one less its correlation.
 *
 * <p>The noise in an acceptance ratio goes as the step over the particles, and is best near 1. The
 * slow share of the posterior variance goes as one over the particles, and costs as much as the
 * rest when it equals the step. So the particles grow as the square root of the series' length, as
 * Deligiannidis, Doucet and Pitt (2018) find for a scalar state.
 */
record ParticlesAndStep(int particles, double step) {
  private static final double WANTED_NOISE = 0.8;
  private static final double SMALLEST_STEP = 1e-4;
  private static final double MOST_CHANGE = 4;
  private static final double MOST_BOLDNESS = 3;
  private static final int FEWEST_PARTICLES = 16;
  private static final int MOST_PARTICLES = 65_536;

  /** Each chain holds two copies of this many doubles. */
  private static final double MOST_NOISE = 1 << 24;

  double correlation() {
    return 1 - step;
  }

  /** The step that suits these particles, or as near as one cautious change goes. */
  ParticlesAndStep withBetterStep(ErrorSensitivity measured, int dimension) {
    return with(particles, measured, dimension);
  }

  /**
   * The same for both: the fewest particles whose step is large enough, by those scaling laws.
   *
   * @param leastStep for a slow share, the step below which a run would wait for its noise
   */
  ParticlesAndStep better(ErrorSensitivity measured, int dimension, DoubleUnaryOperator leastStep) {
    double growth = 1 / MOST_CHANGE;
    for (; growth < MOST_CHANGE; growth *= 1.05) {
      double quiet = step * WANTED_NOISE * growth / measured.toNoise();
      double slowShare = measured.toParameters() / growth;
      if (quiet >= 1
          || (slowShare <= 1
              && quiet >= Math.max(slowShare / dimension, leastStep.applyAsDouble(slowShare)))) {
        break;
      }
    }
    double most = Math.min(MOST_PARTICLES, MOST_NOISE * particles / (measured.size() + 1.0));
    double count = Math.min(most, particles * growth);
    long rounded = Target.VECTOR * Math.round(count / Target.VECTOR);
    return with((int) Math.max(FEWEST_PARTICLES, rounded), measured, dimension);
  }

  /** Whether the two differ by no more than measurements do. */
  boolean isNear(ParticlesAndStep other) {
    return Math.abs(Math.log((double) particles / other.particles)) < 0.25
        && Math.abs(Math.log(step / other.step)) < 0.35;
  }

  private ParticlesAndStep with(int count, ErrorSensitivity measured, int dimension) {
    double growth = (double) count / particles;
    double quiet = measured.toNoise() > 0 ? step * WANTED_NOISE * growth / measured.toNoise() : 1;
    // With too few particles the noise is the bottleneck, and a bolder step is worth its
    // rejections.
    double slowShare = measured.toParameters() / (growth * dimension);
    double boldness = Math.max(1, Math.min(MOST_BOLDNESS, Math.sqrt(slowShare / quiet)));
    // Resampling is not continuous, so no step is much quieter than a move of the parameters.
    double wanted = quiet * Math.max(boldness, slowShare * dimension / WANTED_NOISE);
    double next = measured.toNoise() > 0 ? step * cautious(wanted / step) : 1;
    return new ParticlesAndStep(count, Math.max(SMALLEST_STEP, Math.min(1, next)));
  }

  private static double cautious(double factor) {
    return Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, factor));
  }
}
