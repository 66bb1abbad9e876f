package dev.statecraft.internal.gibbs;

import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Map;
import java.util.Optional;

/** One step of a sweep, which belongs to one chain and leaves its posterior unchanged. */
public interface Update {
  /** What statistics call it. */
  String name();

  void apply(RandomStream rng);

  /** Tunes itself on the sweeps since the last call. It is called only during warm-up. */
  default void adapt() {}

  /**
   * Saves or restores what it has tuned, and all else that later sweeps or reports depend on, apart
   * from its {@link #acceptance}. An update that overrides {@link #adapt} must override this too.
   */
  default void transfer(Transfer state) {}

  /** How its proposals fared since it last adapted; empty for a step that makes none. */
  default Optional<Acceptance> acceptance() {
    return Optional.empty();
  }

  /** What it chose in warm-up, by name. A run reports the mean over its chains. */
  default Map<String, Double> statistics() {
    return Map.of();
  }

  /** Whether its last tuning changed it so little that warm-up may end. */
  default boolean isSettled() {
    return true;
  }
}
