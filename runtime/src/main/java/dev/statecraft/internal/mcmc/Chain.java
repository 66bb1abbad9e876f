package dev.statecraft.internal.mcmc;

import dev.statecraft.StatePath;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Map;

/** A Markov chain that no longer adapts. One thread uses it at a time. */
@FunctionalInterface
public interface Chain {
  /** Takes one step, and returns all the model's values, which the caller must not change. */
  double[] advance(RandomStream rng);

  /** A copy of the path that goes with the last step. Only samplers that offer paths have one. */
  default StatePath path() {
    throw new UnsupportedOperationException("this sampler keeps no path");
  }

  /** Whether its path has steps of its own, and so may mix more slowly than its parameters. */
  default boolean movesPathApart() {
    return false;
  }

  /**
   * Puts it at these values and this path. If they are a draw from the posterior, all its later
   * steps are too.
   */
  default void jumpTo(double[] values, StatePath path, RandomStream rng) {
    throw new UnsupportedOperationException("this chain cannot be moved");
  }

  /**
   * For each move of the user's, by name, a chain that shares this one's state and makes only that
   * move.
   */
  default Map<String, Chain> userMoves() {
    return Map.of();
  }

  /** Saves or restores all that a step changes. It runs on a worker if it restores. */
  default void transfer(Transfer state) {
    throw new UnsupportedOperationException("this chain cannot be stored");
  }
}
