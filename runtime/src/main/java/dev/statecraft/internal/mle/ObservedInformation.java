package dev.statecraft.internal.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;

/** The observed information of an exact likelihood, by extrapolated central differences. */
final class ObservedInformation {
  /** In scales. With half of it, the error is of the order of its fourth power. */
  private static final double DIFFERENCE = 0.04;

  /** Below this curvature, a standard error would be over 1,800 times that with the rest held. */
  private static final double FLAT = 3e-7;

  /** How many units in the last place of the objective its second derivatives may be off. */
  private static final double ROUNDING = 2e5;

  private final Objective objective;
  private final double[] position;
  private final int[] free;
  private final double[] scales;
  private final double height;

  private ObservedInformation(Objective objective, SearchPoint point, double[] scales) {
    this.objective = objective;
    this.position = point.position();
    this.free = point.free();
    this.scales = scales;
    this.height = objective.at(position);
  }

  /** Its principal axes in the free coordinates; empty if some point close by is impossible. */
  static Optional<List<PrincipalDirection>> at(
      Objective objective, SearchPoint point, double[] scales) {
    return point.free().length == 0
        ? Optional.of(List.of())
        : new ObservedInformation(objective, point, scales).directions();
  }

  private Optional<List<PrincipalDirection>> directions() {
    int n = free.length;
    double[] slopes = new double[n];
    double[][] curvatures = new double[n][n];
    add(DIFFERENCE, -1.0 / 3, slopes, curvatures);
    add(DIFFERENCE / 2, 4.0 / 3, slopes, curvatures);
    if (!Arrays.stream(curvatures).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    EigenDecomposition axes = new EigenDecomposition(MatrixUtils.createRealMatrix(curvatures));
    double flat = Math.max(FLAT, ROUNDING * Math.ulp(height));
    List<PrincipalDirection> directions = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      double[] axis = axes.getEigenvector(k).toArray();
      double[] step = new double[position.length];
      for (int i = 0; i < n; i++) {
        step[free[i]] = axis[i] * scales[free[i]];
      }
      double curvature = axes.getRealEigenvalue(k);
      double slope = MathArrays.linearCombination(axis, slopes);
      directions.add(new PrincipalDirection(step, curvature, slope, 0, curvature < flat));
    }
    return Optional.of(directions);
  }

  private void add(double h, double weight, double[] slopes, double[][] curvatures) {
    double[] falls = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      double above = rise(i, i, h / 2);
      double below = rise(i, i, -h / 2);
      falls[i] = -above - below;
      slopes[i] += weight * (above - below) / (2 * h);
      curvatures[i][i] += weight * falls[i] / (h * h);
      for (int k = 0; k < i; k++) {
        double together = -rise(i, k, h) - rise(i, k, -h);
        curvatures[i][k] += weight * (together - falls[i] - falls[k]) / (2 * h * h);
        curvatures[k][i] = curvatures[i][k];
      }
    }
  }

  /** The gain from a step in each of two coordinates, which may be the same. */
  private double rise(int first, int second, double h) {
    double[] moved = position.clone();
    moved[free[first]] += h * scales[free[first]];
    moved[free[second]] += h * scales[free[second]];
    return objective.at(moved) - height;
  }
}
