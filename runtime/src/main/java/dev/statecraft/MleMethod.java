package dev.statecraft;

/** A way to maximise a likelihood. */
public enum MleMethod {
  /** The first of the others that applies. */
  AUTO,

  /** Quasi-Newton ascents of the likelihood that the Kalman or the forward filter gives. */
  EXACT,

  /** Monte Carlo EM on paths from a conditional particle filter. It needs their density. */
  MCEM,

  /** Iterated filtering, which only simulates the transition and so applies to any model. */
  IF2
}
