package dev.statecraft.internal.smooth;

/**
 * Which of a chain's steps to look at: evenly spaced ones over the length expected, and then ever
 * fewer, so that the cost grows as the logarithm of the length. Each stands for the steps since the
 * last, and those weights leave the worth of {@code wanted} draws however long the chain runs.
 */
record Spacing(long expected, long wanted) {
  /** The step to look at after this one. Steps count from 1, and the first is always taken. */
  long after(long step) {
    long even = Math.max(1, expected / wanted);
    return step == 0 ? 1 : step + (step < expected ? even : Math.max(even, 2 * step / wanted));
  }
}
