package dev.statecraft.internal.filter;

/** What decides whether weights are due for resampling. */
interface Evenness {
  /** Whether some weight is exactly zero, and not merely small. */
  boolean anyZero();

  /** The effective sample size. */
  double effectiveSize();
}
