package dev.statecraft.internal.kalman;

import dev.statecraft.spi.Coefficients;
import dev.statecraft.spi.KalmanSteps;
import java.util.Arrays;

/** The recursions for a state of any size, in square-root form. */
final class LoopedSteps implements KalmanSteps.Smoothing {
  private final SquareRootBelief belief;

  /** While smoothing, the distribution of the deviation. */
  private final SquareRootBelief ahead;

  private final SparseLayout initialLayout;
  private final SparseLayout moveLayout;
  private final int n;
  private final int size;
  private final int shocks;
  private final double[] variables;

  LoopedSteps(Dynamics dynamics, SparseLayout measured) {
    this.belief = new SquareRootBelief(dynamics, measured);
    this.ahead = new SquareRootBelief(dynamics, measured);
    this.initialLayout = dynamics.initial.layout;
    this.moveLayout = dynamics.moves.layout;
    this.n = dynamics.dimension;
    this.size = SquareRootBelief.size(n);
    this.shocks = dynamics.shocks(moveLayout);
    this.variables = new double[belief.columns.length];
  }

  @Override
  public int draws() {
    return shocks;
  }

  @Override
  public double start(Coefficients initial, Coefficients rows, double[] moments) {
    belief.move(initialLayout, initial, 0);
    double logDensity = belief.observe(rows, 0);
    belief.save(moments, 0);
    return logDensity;
  }

  @Override
  public double forward(
      Coefficients moves, Coefficients rows, int from, int to, double[] moments, double[] kept) {
    belief.load(moments, 0);
    double logDensity = 0;
    for (int i = from; i < to; i++) {
      if (kept.length > 0) {
        belief.save(kept, i * size);
      }
      belief.move(moveLayout, moves, i - from);
      logDensity += belief.observe(rows, i);
    }
    belief.save(moments, 0);
    return logDensity;
  }

  @Override
  public void last(
      double[] moments, double[] noise, double[] deviation, double[][] path, int node) {
    System.arraycopy(noise, 0, deviation, 0, n);
    belief.load(moments, 0);
    belief.place(deviation, path, node);
  }

  @Override
  public void backward(
      Coefficients moves,
      Coefficients rows,
      int from,
      int to,
      double[] kept,
      double[] noise,
      double[] deviation,
      double[][] path,
      int first) {
    System.arraycopy(deviation, 0, variables, 0, n);
    for (int i = to - 1; i >= from; i--) {
      repeat(moves, rows, from, i, kept);
      System.arraycopy(noise, i * shocks, variables, n, shocks);
      belief.stepBack(variables, true);
      belief.load(kept, i * size);
      belief.place(variables, path, first + i - 1);
    }
    System.arraycopy(variables, 0, deviation, 0, n);
  }

  @Override
  public void summarise(double[] kept, int from, int to, double[][] summary, int first) {
    for (int i = from; i < to; i++) {
      belief.load(kept, i * size);
      belief.summarise(summary, first + i - 1);
    }
  }

  @Override
  public void startSmoothing(double[] moments, double[] deviation) {
    ahead.fix(new double[n]);
    for (int j = 0; j < n; j++) {
      ahead.columns[j][j] = 1;
    }
    ahead.save(deviation, 0);
  }

  @Override
  public void smooth(
      Coefficients moves, Coefficients rows, int from, int to, double[] kept, double[] deviation) {
    ahead.load(deviation, 0);
    for (int i = to - 1; i >= from; i--) {
      repeat(moves, rows, from, i, kept);
      // A deviation is affine in the next one and in fresh shocks, so each column goes back alone.
      takeBack(ahead.mean, true);
      for (int j = 0; j < n + shocks; j++) {
        if (j < n) {
          takeBack(ahead.columns[j], false);
        } else {
          Arrays.fill(variables, 0);
          variables[j] = 1;
          belief.stepBack(variables, false);
          System.arraycopy(variables, 0, ahead.columns[j], 0, n);
        }
      }
      ahead.triangularise(n + shocks);
      belief.load(kept, i * size);
      belief.narrow(ahead);
      belief.save(kept, i * size);
    }
    ahead.save(deviation, 0);
  }

  /** Does a step again, since its rotations would take more memory than its moments. */
  private void repeat(Coefficients moves, Coefficients rows, int from, int i, double[] kept) {
    belief.load(kept, i * size);
    belief.move(moveLayout, moves, i - from);
    belief.observe(rows, i);
  }

  private void takeBack(double[] deviation, boolean withData) {
    System.arraycopy(deviation, 0, variables, 0, n);
    Arrays.fill(variables, n, n + shocks, 0);
    belief.stepBack(variables, withData);
    System.arraycopy(variables, 0, deviation, 0, n);
  }
}
