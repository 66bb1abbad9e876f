package dev.statecraft.processor.filter;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** Forward and backward passes over a fine grid, for a state that starts as normal(0.3, 1). */
final class Grid {
  private static final int POINTS = 201;
  private static final double WIDTH = 0.08;

  private final double[][] moves = new double[POINTS][POINTS];
  private final DoubleBinaryOperator density;
  private final OptionalInt start;

  Grid(
      DoubleUnaryOperator mean,
      DoubleUnaryOperator sd,
      DoubleBinaryOperator density,
      OptionalInt start) {
    this.density = density;
    this.start = start;
    for (int i = 0; i < POINTS; i++) {
      for (int j = 0; j < POINTS; j++) {
        moves[i][j] = WIDTH * normal(at(j), mean.applyAsDouble(at(i)), sd.applyAsDouble(at(i)));
      }
    }
  }

  static double normal(double x, double mean, double sd) {
    return Math.exp(-0.5 * Math.pow((x - mean) / sd, 2)) / (sd * Math.sqrt(2 * Math.PI));
  }

  static double poisson(double x, double y) {
    return Math.exp(x * y - Math.exp(x) - Gamma.logGamma(y + 1));
  }

  double likelihood(double[] t, double[] y) {
    return t.length == 0 ? 1 : integral(t, y, 0, x -> 1);
  }

  /**
   * The integral over all paths of their joint density with the data, times a function of a node.
   */
  double integral(double[] t, double[] y, int node, DoubleUnaryOperator function) {
    int first = start.orElse((int) t[0]);
    double[] mass = new double[POINTS];
    Arrays.setAll(mass, i -> WIDTH * normal(at(i), 0.3, 1));
    for (int time = first; time <= t[t.length - 1]; time++) {
      mass = time == first ? mass : predict(mass);
      int row = Arrays.binarySearch(t, time);
      for (int i = 0; i < POINTS; i++) {
        mass[i] *= row < 0 || Double.isNaN(y[row]) ? 1 : density.applyAsDouble(at(i), y[row]);
        mass[i] *= time - first == node ? function.applyAsDouble(at(i)) : 1;
      }
    }
    return Arrays.stream(mass).sum();
  }

  private double[] predict(double[] mass) {
    double[] next = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      for (int j = 0; j < POINTS; j++) {
        next[j] += mass[i] * moves[i][j];
      }
    }
    return next;
  }

  private static double at(int point) {
    return (point - POINTS / 2) * WIDTH;
  }
}
