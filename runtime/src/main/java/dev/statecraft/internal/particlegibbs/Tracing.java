package dev.statecraft.internal.particlegibbs;

/** How a conditional filter joins its particles into a new path. */
public enum Tracing {
  PLAIN,
  ANCESTOR,
  BACKWARD
}
