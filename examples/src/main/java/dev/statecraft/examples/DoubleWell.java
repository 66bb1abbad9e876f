package dev.statecraft.examples;

import static dev.statecraft.dist.Distributions.normal;
import static dev.statecraft.dist.Distributions.uniform;

import dev.statecraft.annotations.Elapsed;
import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Rng;

/**
 * A diffusion that lingers near 1 or -1 and now and then crosses over, measured at any times.
 *
 * @param pull how strongly it is drawn to the nearer well
 * @param volatility the scale of its Brownian motion
 * @param error the standard deviation of a measurement
 */
@StateSpaceModel(time = "time")
public record DoubleWell(
    @Prior.Uniform(lower = 0, upper = 4) double pull,
    @Prior.Uniform(lower = 0.1, upper = 2) double volatility,
    @Prior.LogNormal(meanLog = -1, sdLog = 0.5) double error) {

  /** A longer step could overshoot the wells, and diverge. */
  private static final double MAX_STEP = 0.04;

  /** From much further out, even those steps would. */
  @Initial
  Continuous start() {
    return uniform(-2, 2);
  }

  @Transition
  double next(double position, @Elapsed double elapsed, Rng rng) {
    return rng.eulerMaruyama(
        position, elapsed, MAX_STEP, x -> pull * x * (1 - x * x), x -> volatility);
  }

  @Observation
  Continuous y(double position) {
    return normal(position, error);
  }
}
