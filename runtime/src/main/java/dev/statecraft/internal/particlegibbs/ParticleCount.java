package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.store.Transfer;
import java.util.OptionalInt;

/** One chain's number of particles, which is tuned during warm-up unless it was given. */
final class ParticleCount {
  /** Fewer would save little, since a step has costs of its own. */
  static final int LEAST = 32;

  private static final int MOST = 8192;
  private static final long MOST_IN_A_SWEEP = 16_000_000;

  private static final double TARGET_RATE = 0.5;

  private final int least;
  private final int most;
  private int count;

  ParticleCount(OptionalInt given, int nodes) {
    long affordable = Math.min(MOST, MOST_IN_A_SWEEP / Math.max(1, nodes));
    this.least = given.orElse(LEAST);
    this.most = given.orElse((int) Math.max(LEAST, affordable));
    this.count = least;
  }

  int get() {
    return count;
  }

  boolean canGrow() {
    return count < most;
  }

  /** Follows the update rate, and returns the factor by which the number changed. */
  double adapt(UpdateCounts updateCounts) {
    int before = count;
    long wanted =
        Target.VECTOR * Math.round(count * updateCounts.shortfall(TARGET_RATE) / Target.VECTOR);
    count = (int) Math.max(least, Math.min(most, wanted));
    return count / (double) before;
  }

  /** Tells whether the number changed. */
  boolean transfer(Transfer state) {
    int before = count;
    count = state.integer(count);
    return count != before;
  }
}
