package dev.statecraft.internal.math;

import static dev.statecraft.internal.math.VectorMath.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Conditionals in the Vector API. Each returns how many elements it did. C2 makes an instruction
 * only of a comparison that is a constant, so each has a loop of its own.
 */
final class VectorBlend {
  private VectorBlend() {}

  static int ifLess(
      double[] left, double[] right, double[] then, double[] otherwise, double[] out, int n) {
    int whole = SPECIES.loopBound(n);
    for (int i = 0; i < whole; i += SPECIES.length()) {
      VectorMask<Double> holds =
          DoubleVector.fromArray(SPECIES, left, i)
              .compare(VectorOperators.LT, DoubleVector.fromArray(SPECIES, right, i));
      DoubleVector.fromArray(SPECIES, otherwise, i)
          .blend(DoubleVector.fromArray(SPECIES, then, i), holds)
          .intoArray(out, i);
    }
    return whole;
  }

  static int ifAtMost(
      double[] left, double[] right, double[] then, double[] otherwise, double[] out, int n) {
    int whole = SPECIES.loopBound(n);
    for (int i = 0; i < whole; i += SPECIES.length()) {
      VectorMask<Double> holds =
          DoubleVector.fromArray(SPECIES, left, i)
              .compare(VectorOperators.LE, DoubleVector.fromArray(SPECIES, right, i));
      DoubleVector.fromArray(SPECIES, otherwise, i)
          .blend(DoubleVector.fromArray(SPECIES, then, i), holds)
          .intoArray(out, i);
    }
    return whole;
  }
}
