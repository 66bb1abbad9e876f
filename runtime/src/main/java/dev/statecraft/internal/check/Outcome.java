package dev.statecraft.internal.check;

import dev.statecraft.StatecraftException;
import java.util.Optional;

/**
 * How one trial ended.
 *
 * @param evidence empty if the data could not be simulated, or the sampler failed on them
 * @param rival present where another method was run too
 * @param fault what cost the evidence, or failing that the rival
 */
record Outcome(
    Optional<Evidence> evidence, Optional<Rival> rival, Optional<StatecraftException> fault) {
  /** The method that the sampler was compared with, and its draws from the truth on. */
  record Rival(String method, Places run) {}
}
