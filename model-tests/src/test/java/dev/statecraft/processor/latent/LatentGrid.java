package dev.statecraft.processor.latent;

import dev.statecraft.processor.latent.LatentModels.Family;
import dev.statecraft.processor.latent.LatentModels.State;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Exact answers for the models under test, by sums over a grid of states. */
final class LatentGrid {
  private LatentGrid() {}

  /** The likelihood of a scalar state, on points that each stand for this much of the line. */
  static double scalar(
      double[] points,
      double width,
      DoubleUnaryOperator initial,
      DoubleBinaryOperator move,
      DoubleBinaryOperator observation,
      double[] data) {
    int n = points.length;
    double[][] moves = new double[n][n];
    for (int i = 0; i < n; i++) {
      double from = points[i];
      Arrays.setAll(moves[i], j -> width * move.applyAsDouble(from, points[j]));
    }
    double[] mass = Arrays.stream(points).map(x -> width * initial.applyAsDouble(x)).toArray();
    return forward(mass, moves, (y, j) -> observation.applyAsDouble(y, points[(int) j]), data);
  }

  static double likelihood(State state, Family family, double a, double b, double[] data) {
    double[] points = points(-7, 8, 0.25);
    return switch (state) {
      case SCALAR ->
          scalar(
              points,
              0.25,
              x -> normal(x, 0.2, 1),
              (from, to) -> normal(to, 0.1 + 0.7 * from, a),
              (y, x) -> family.density(y, x + b),
              data);
      case VECTOR -> new Plane(a).likelihood(family, b, data);
      case SINGULAR -> lagged(points, family, a, b, data);
    };
  }

  /** The two components of the vector state, whose moves do not depend on {@code b}. */
  static final class Plane {
    private static final double WIDTH = 0.4;

    private final double[] us = points(-5, 6.6, WIDTH);
    private final double[] vs = points(-3.6, 4.4, WIDTH);
    private final int n = us.length * vs.length;
    private final double[][] moves = new double[n][n];

    Plane(double a) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          moves[i][j] =
              WIDTH
                  * WIDTH
                  * normal(u(j), 0.1 + 0.7 * u(i) - 0.2 * v(i), a)
                  * normal(v(j), 0.4 * v(i) + 0.3 * u(j), 0.6);
        }
      }
    }

    double likelihood(Family family, double b, double[] data) {
      double[] mass = new double[n];
      Arrays.setAll(mass, i -> WIDTH * WIDTH * normal(u(i), 0.2, 1) * normal(v(i), 0, 0.8));
      return forward(
          mass, moves, (y, j) -> family.density(y, u((int) j) - 0.5 * v((int) j) + b), data);
    }

    private double u(int index) {
      return us[index / vs.length];
    }

    private double v(int index) {
      return vs[index % vs.length];
    }
  }

  /** The singular state, as a scalar one whose observation also reads the time before. */
  private static double lagged(double[] points, Family family, double a, double b, double[] data) {
    double width = points[1] - points[0];
    double[] mass =
        Arrays.stream(points)
            .map(x -> width * normal(x, 0.2, 1) * family.density(data[0], x + b))
            .toArray();
    for (int t = 1; t < data.length; t++) {
      double[] next = new double[mass.length];
      for (int i = 0; i < mass.length; i++) {
        for (int j = 0; j < mass.length; j++) {
          double move = mass[i] * width * normal(points[j], 0.1 + 0.7 * points[i], 0.6);
          next[j] +=
              move < 1e-30 ? 0 : move * family.density(data[t], points[j] + a * points[i] + b);
        }
      }
      mass = next;
    }
    return Arrays.stream(mass).sum();
  }

  private static double forward(
      double[] first, double[][] moves, DoubleBinaryOperator observation, double[] data) {
    double[] mass = first;
    for (int t = 0; t < data.length; t++) {
      double[] next = t == 0 ? mass : new double[mass.length];
      for (int i = 0; i < mass.length && t > 0; i++) {
        for (int j = 0; j < mass.length; j++) {
          next[j] += mass[i] * moves[i][j];
        }
      }
      for (int j = 0; j < mass.length; j++) {
        next[j] *= Double.isNaN(data[t]) ? 1 : observation.applyAsDouble(data[t], j);
      }
      mass = next;
    }
    return Arrays.stream(mass).sum();
  }

  static double[] points(double first, double last, double width) {
    return DoubleStream.iterate(first, x -> x <= last, x -> x + width).toArray();
  }

  static double normal(double x, double mean, double sd) {
    return Math.exp(-0.5 * (x - mean) * (x - mean) / (sd * sd)) / (sd * Math.sqrt(2 * Math.PI));
  }
}
