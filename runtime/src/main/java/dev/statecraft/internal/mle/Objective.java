package dev.statecraft.internal.mle;

/** A log likelihood, or a noisy estimate of one, at the positions of a search space. */
@FunctionalInterface
interface Objective {
  /** Its value, which is negative infinity where it cannot be computed, and never NaN. */
  double at(double[] position);

  /** Its value a step away along one coordinate. */
  default double beside(double[] position, int coordinate, double step) {
    double[] moved = position.clone();
    moved[coordinate] += step;
    return at(moved);
  }
}
