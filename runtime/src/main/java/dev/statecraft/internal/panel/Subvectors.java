package dev.statecraft.internal.panel;

import java.util.stream.IntStream;

/** Reads and writes some coordinates of a position. */
final class Subvectors {
  private Subvectors() {}

  static double[] read(double[] position, int[] which) {
    return IntStream.of(which).mapToDouble(j -> position[j]).toArray();
  }

  static void write(double[] values, double[] position, int[] which) {
    for (int j = 0; j < which.length; j++) {
      position[which[j]] = values[j];
    }
  }
}
