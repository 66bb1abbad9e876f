package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.internal.store.Transfer;

/**
 * How one kind of move has fared. Each counts by its chance of acceptance, which is less noisy than
 * whether it was accepted.
 */
public record MoveCounts(long proposed, double accepted, double squaredJumps) {
  public static final MoveCounts NONE = new MoveCounts(0, 0, 0);

  public MoveCounts plus(MoveCounts other) {
    return new MoveCounts(
        proposed + other.proposed, accepted + other.accepted, squaredJumps + other.squaredJumps);
  }

  public double acceptanceRate() {
    return accepted / Math.max(1, proposed);
  }

  double meanSquaredJump() {
    return squaredJumps / Math.max(1, proposed);
  }

  public MoveCounts transfer(Transfer state) {
    return new MoveCounts(state.whole(proposed), state.real(accepted), state.real(squaredJumps));
  }
}
