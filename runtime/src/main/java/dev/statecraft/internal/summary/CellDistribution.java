package dev.statecraft.internal.summary;

/** A distribution that no longer changes. If it has no weight, every answer is NaN. */
interface CellDistribution {
  /** Lets a sum of weights that equals a probability reach it, however it was rounded. */
  double ROUNDING = 1 - 1e-12;

  double mean();

  double sd();

  double quantile(double probability);

  /** The probability of a level, by its index. */
  default double chance(int level) {
    throw new IllegalStateException("this variable has no levels");
  }
}
