package dev.statecraft.internal.gibbs;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.Transfer;
import java.util.function.DoubleUnaryOperator;

/**
 * Slice sampling of one real number, by stepping out and shrinkage (Neal, 2003, "Slice sampling").
 */
public final class Slice {
  private static final int MOST_STEPS = 32;

  /** By then the bracket is a single double. */
  private static final int MOST_SHRINKS = 2200;

  private double width = 1;
  private double travelled;
  private int moves;

  /**
   * The next value, which is {@code from} or else the last at which the density was evaluated.
   *
   * @param logDensity relative to its value at {@code from}
   */
  public double step(double from, DoubleUnaryOperator logDensity, Rng rng) {
    double level = -rng.exponential(1);
    double left = from - width * rng.uniform(0, 1);
    double right = left + width;
    int leftSteps = (int) rng.uniform(0, MOST_STEPS);
    for (int step = 0; step < leftSteps && logDensity.applyAsDouble(left) > level; step++) {
      left -= width;
    }
    for (int step = leftSteps + 1;
        step < MOST_STEPS && logDensity.applyAsDouble(right) > level;
        step++) {
      right += width;
    }
    return shrink(from, left, right, level, logDensity, rng);
  }

  /** The same in about half the evaluations, from a bracket that is wider but never grows. */
  double stepWithin(double from, DoubleUnaryOperator logDensity, Rng rng) {
    double left = from - 2 * width * rng.uniform(0, 1);
    return shrink(from, left, left + 2 * width, -rng.exponential(1), logDensity, rng);
  }

  private double shrink(
      double from,
      double left,
      double right,
      double level,
      DoubleUnaryOperator logDensity,
      Rng rng) {
    for (int shrink = 0; shrink < MOST_SHRINKS; shrink++) {
      double next = rng.uniform(left, right);
      if (next == from) {
        break;
      }
      if (logDensity.applyAsDouble(next) > level) {
        travelled += Math.abs(next - from);
        moves++;
        return next;
      }
      if (next < from) {
        left = next;
      } else {
        right = next;
      }
    }
    return from;
  }

  /** A slice is about three times as wide as the mean step within it. */
  public void adapt() {
    if (moves > 0 && travelled / moves < Double.MAX_VALUE / (8 * MOST_STEPS)) {
      width = 3 * travelled / moves;
    }
    travelled = 0;
    moves = 0;
  }

  public void transfer(Transfer state) {
    width = state.real(width);
  }
}
