package dev.statecraft.internal.forms;

/** Finds overflow in an array. */
final class Overflow {
  private Overflow() {}

  static boolean all(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value) <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }
}
