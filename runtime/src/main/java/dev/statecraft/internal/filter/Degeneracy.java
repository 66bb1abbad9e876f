package dev.statecraft.internal.filter;

/** What decides whether weights are due for resampling. */
interface Degeneracy {
  /** Whether some weight is exactly zero, and not merely small. */
  boolean anyZero();

  /** The effective sample size. */
  double effectiveSize();
}
