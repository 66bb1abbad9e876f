package dev.statecraft.benchmarks.chapter;

import dev.statecraft.dist.Rng;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The chapter's proposal for a whole path of the volatility model, written without a sampler as a
 * check on Statecraft's. The precision is tridiagonal, and is factored as L Lᵀ.
 */
final class DirectBlock {
  private final SimulatedReturns data;
  private final int n;
  private final double[] curvature;
  private final double[] diagonal;
  private final double[] below;
  private double[] centre;
  private double[] mean;

  /** Expands about the prior's mean, and then again about each approximation's mean. */
  DirectBlock(SimulatedReturns data, int expansions) {
    this.data = data;
    this.n = data.y().length;
    this.curvature = new double[n];
    this.diagonal = new double[n];
    this.below = new double[n];
    this.centre = new double[n];
    this.mean = centre;
    for (int i = 0; i < expansions; i++) {
      centre = mean;
      mean = solveTransposed(factor());
    }
  }

  /** What a second-order expansion of exp(−d) about zero leaves out. */
  static double remainder(double d) {
    return Math.exp(-d) - (1 - d + d * d / 2);
  }

  /** The chance of leaving the true path, which is a draw from the posterior. */
  double acceptance(int proposals) {
    Rng rng = Rng.seeded(Runs.chainSeed(data.set()));
    double current = logWeight(data.x());
    double total = 0;
    for (int i = 0; i < proposals; i++) {
      double[] noise =
          solveTransposed(DoubleStream.generate(() -> rng.normal(0, 1)).limit(n).toArray());
      total += Math.min(1, Math.exp(logWeight(MathArrays.ebeAdd(mean, noise)) - current));
    }
    return total / proposals;
  }

  private double logWeight(double[] path) {
    double sum = 0;
    for (int t = 0; t < n; t++) {
      sum -= curvature[t] * remainder(path[t] - centre[t]);
    }
    return sum;
  }

  /** Expands about the centre, and returns L⁻¹ times the linear term. */
  private double[] factor() {
    double phi = data.truth().phi();
    double sigma2 = data.truth().sigma2();
    double[] solved = new double[n];
    for (int t = 0; t < n; t++) {
      curvature[t] = Math.pow(data.y()[t] / data.truth().beta(), 2) * Math.exp(-centre[t]) / 2;
      double prior = (t == 0 || t == n - 1 ? 1 : 1 + phi * phi) / sigma2;
      below[t] = t == 0 ? 0 : -phi / sigma2 / diagonal[t - 1];
      diagonal[t] = Math.sqrt(prior + curvature[t] - below[t] * below[t]);
      double linear = curvature[t] * (1 + centre[t]) - 0.5;
      solved[t] = (linear - (t == 0 ? 0 : below[t] * solved[t - 1])) / diagonal[t];
    }
    return solved;
  }

  private double[] solveTransposed(double[] right) {
    double[] solved = new double[n];
    for (int t = n - 1; t >= 0; t--) {
      solved[t] = (right[t] - (t == n - 1 ? 0 : below[t + 1] * solved[t + 1])) / diagonal[t];
    }
    return solved;
  }
}
