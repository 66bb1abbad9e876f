package dev.statecraft;

import java.util.List;

/** The distribution of a finite state at each of the times that a {@link StatePath} has. */
public interface StateProbabilities {
  /** The times, in order. */
  double[] times();

  /** The state's components. */
  List<String> stateNames();

  /** Each state that the model can reach, as its components. An enum is given by its ordinal. */
  List<List<Integer>> states();

  /** The probability of each of {@link #states()}, at the time with this index, from 0. */
  double[] at(int index);

  /**
   * The probability, at each time, that one component has a value, as the model counts it.
   *
   * @throws IllegalArgumentException if none of the {@link #states()} has that value
   */
  double[] probability(String name, int value);
}
