package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.internal.store.Transfer;

/**
 * How one kind of move has fared. Each counts by its chance of acceptance, which is less noisy than
 * its fate.
 */
record Tally(long proposed, double accepted, double squaredJumps) {
  static final Tally NONE = new Tally(0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(
        proposed + other.proposed, accepted + other.accepted, squaredJumps + other.squaredJumps);
  }

  double acceptanceRate() {
    return accepted / Math.max(1, proposed);
  }

  double meanSquaredJump() {
    return squaredJumps / Math.max(1, proposed);
  }

  Tally transfer(Transfer state) {
    return new Tally(state.whole(proposed), state.real(accepted), state.real(squaredJumps));
  }
}
