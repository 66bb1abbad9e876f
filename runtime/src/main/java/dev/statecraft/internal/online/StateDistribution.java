package dev.statecraft.internal.online;

import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.RandomStream;

/** The distribution of the state at one time and one value of the parameters. */
sealed interface StateDistribution permits WeightedStates, GaussianState {
  /** Adds each component to a summary, with this weight in all. */
  void addTo(Accumulator summary, int time, double weight);

  /** So many states of equal weight. */
  WeightedStates sample(int count, RandomStream rng);
}
