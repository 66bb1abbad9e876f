package dev.statecraft.internal.summary;

import java.util.Arrays;

/** Orders a few hundred numbers. Java has no sort of indices that does not box them. */
final class IndexSort {
  private IndexSort() {}

  /**
   * The indices of values that are not NaN, from the least value up. Each index rides in the last
   * bits of a key that sorts as its value does, and a pass of insertion mends what those bits hid.
   */
  static int[] order(double[] values) {
    long mask = 2L * Integer.highestOneBit(values.length) - 1;
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      keys[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~mask) | i;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int index = (int) (keys[i] & mask);
      int place = i;
      for (; place > 0 && values[order[place - 1]] > values[index]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = index;
    }
    return order;
  }
}
