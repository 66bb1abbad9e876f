package dev.statecraft.internal.forms;

/** Finds overflow in an array. */
final class Overflow {
  private Overflow() {}

  /** Whether any value is infinite or NaN. */
  static boolean isIn(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value) <= Double.MAX_VALUE)) {
        return true;
      }
    }
    return false;
  }
}
