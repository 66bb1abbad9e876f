package dev.statecraft.internal.check;

import dev.statecraft.StatecraftException;
import java.util.Optional;

/**
 * How one trial ended.
 *
 * @param evidence empty if the data could not be simulated, or the sampler failed on them
 * @param rival present where another method was run too
 */
record TrialOutcome(
    Optional<TrialEvidence> evidence, Optional<Rival> rival, Optional<Fault> fault) {
  /** The method that the sampler was compared with, and its draws from the truth on. */
  record Rival(String method, RankMoments run) {}

  /** When a fault came. */
  enum Stage {
    /** In simulating or fitting. Leaving such data out biases no test. */
    FIT,
    /** After a chain was put at the truth. Leaving those out selects on the truth. */
    FROM_TRUTH,
    /** In the other method. */
    RIVAL
  }

  record Fault(Stage stage, StatecraftException cause) {}
}
