package dev.statecraft.internal.particlegibbs;

/** How a conditional filter joins its particles into a new path. */
public enum Tracing {
  /** The lineage of one final particle. */
  PLAIN,

  /** The same, but the reference's ancestor is drawn afresh at each resampling. */
  ANCESTOR,

  /** A draw backwards through all the particles, once the filter has run. */
  BACKWARD
}
