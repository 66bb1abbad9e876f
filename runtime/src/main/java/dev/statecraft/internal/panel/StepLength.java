package dev.statecraft.internal.panel;

import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;

/** The length of a random walk's steps, which follows their acceptance until it is frozen. */
final class StepLength {
  private static final double WANTED_ACCEPTANCE = 0.35;

  private final Acceptance acceptance = new Acceptance();
  private double length = 1;
  private int tunings;
  private boolean frozen;

  double length() {
    return length;
  }

  Acceptance acceptance() {
    return acceptance;
  }

  /** Accepts or rejects a step. */
  boolean decide(double logRatio, RandomStream rng) {
    if (!frozen) {
      length *=
          Math.exp(
              2 * (Math.exp(Math.min(0, logRatio)) - WANTED_ACCEPTANCE) / Math.sqrt(++tunings));
    }
    return acceptance.decide(logRatio, rng);
  }

  void startRound() {
    tunings = 0;
    acceptance.reset();
  }

  void freeze() {
    frozen = true;
    acceptance.reset();
  }

  void transfer(Transfer state) {
    length = state.real(length);
    acceptance.transfer(state);
  }
}
