package dev.statecraft.internal.mcmc;

import java.time.Duration;
import java.util.List;

/**
 * Stores a run's draws and state between steps, and resumes from them. By default it keeps nothing.
 */
interface Checkpointer {
  Checkpointer NONE = new Checkpointer() {};

  /** Chains that are ready for their first draw. */
  default List<? extends Chain> warmUp(Algorithm algorithm, Workers workers) {
    return algorithm.warmUp(workers);
  }

  /** Moves sampling that has not begun to wherever it had got. */
  default void resume(SamplingPhase sampling) {}

  /** Whether the chains should pause. Any thread may ask. */
  default boolean wantsPause() {
    return false;
  }

  /** Called whenever the chains stand still and are about to go on. */
  default void betweenSteps() {}

  /** Keeps the draws so far. The chains need not stand still. */
  default void keepDraws() {}

  /** Keeps the draws and the state of chains that stand still. */
  default void keepCheckpoint() {}

  /** The time that the run had taken before it was resumed. */
  default Duration earlierTime() {
    return Duration.ZERO;
  }
}
