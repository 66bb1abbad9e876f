package dev.statecraft;

/** How a Gibbs sweep updates the path of the state. */
public enum StateUpdate {
  /** The best of the others that applies. */
  AUTO,
  /** The whole path from its conditional. */
  EXACT,
  /**
   * The whole path from its conditional at an estimate that is fixed during warm-up, as an
   * independence proposal.
   */
  CACHED,
  /** Blocks with random boundaries, each proposed from the Laplace approximation. */
  BLOCK,

  /** One time after another, each given its neighbours. */
  SINGLE_SITE
}
