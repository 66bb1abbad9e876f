package dev.statecraft.internal.limits;

import java.time.Duration;

/** Checks the values that users give to options. */
public final class OptionChecks {
  private OptionChecks() {}

  /** Returns a number of things, or refuses one below 1. */
  public static int positive(String what, int count) {
    if (count < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, but is " + count);
    }
    return count;
  }

  /** Returns a time limit, or refuses one that is not positive. */
  public static Duration timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive, but is " + limit);
    }
    return limit;
  }
}
