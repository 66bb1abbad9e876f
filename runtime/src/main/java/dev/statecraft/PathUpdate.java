package dev.statecraft;

/** How particle Gibbs finds a new path. */
public enum PathUpdate {
  /** {@link #ANCESTOR} if the transition has a density, and otherwise {@link #PLAIN}. */
  AUTO,

  /** The current path draws a new past at each resampling (Lindsten, Jordan and Schön, 2014). */
  ANCESTOR,

  /** The new path is drawn backwards through all the particles (Whiteley, 2010). */
  BACKWARD,

  /** The new path is one particle's ancestry. A longer series needs more particles. */
  PLAIN,

  /** Particles are perturbations of the current path, with ancestor sampling. */
  EXCHANGEABLE,

  /** The same without ancestor sampling. */
  EXCHANGEABLE_PLAIN
}
