package dev.statecraft.internal.kalman;

import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.spi.KalmanSteps;
import dev.statecraft.spi.RandomStream;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs one kind of steps along all the nodes, forward and then back. */
final class KalmanPasses {
  private static final double[] NOTHING = {};

  private final NodeCursor cursor;
  private final KalmanSteps steps;

  /** Null for the looped steps, which can take any ratio of scales. */
  private final @Nullable ScaleRatioCheck scaleCheck;

  private final int nodes;
  private final int n;
  private final double[] moments;
  private final double[] deviation;

  /** The moments at the last node of the last pass that was kept. */
  private final double[] last;

  /** For each block, the moments before each of its nodes. */
  private double[][] kept = {};

  private double[] noise = NOTHING;

  KalmanPasses(NodeCursor cursor, KalmanSteps steps) {
    this.cursor = cursor;
    this.steps = steps;
    this.scaleCheck = steps instanceof LoopedSteps ? null : new ScaleRatioCheck(cursor);
    this.nodes = cursor.dynamics.nodes;
    this.n = cursor.dynamics.dimension;
    this.moments = new double[SquareRootBelief.size(n)];
    this.last = new double[moments.length];
    this.deviation = new double[n];
  }

  /** The log likelihood, which is not finite if anything went wrong or needs the loops. */
  double forward(boolean keep) {
    if (!keep) {
      return forward(first -> NOTHING, null);
    }
    if (kept.length == 0) {
      allocate();
    }
    double total = forward(this::keptAt, null);
    System.arraycopy(moments, 0, last, 0, last.length);
    return total;
  }

  /** The log likelihood, with the filtered moments written out on the way. */
  double filter(GaussianMoments filtered) {
    double[] block = new double[Math.min(nodes, Evaluator.BLOCK) * moments.length];
    double total = forward(first -> block, filtered);
    summariseLast(moments, filtered);
    return total;
  }

  boolean canSmooth() {
    return steps instanceof KalmanSteps.Smoothing;
  }

  /** The log likelihood, and if it is finite the smoothed moments. No draw can follow. */
  double smooth(GaussianMoments smoothed) {
    KalmanSteps.Smoothing smoothing = (KalmanSteps.Smoothing) steps;
    double total = forward(true);
    if (!Double.isFinite(total)) {
      return total;
    }
    summariseLast(last, smoothed);
    double[] ahead = new double[last.length];
    smoothing.startSmoothing(last, ahead);
    for (int node = nodes - 1; node >= 0; node = cursor.first - 1) {
      cursor.visit(node);
      double[] block = keptAt(node);
      smoothing.smooth(
          cursor.dynamics.moves.coefficients, cursor.rows, cursor.from, cursor.count, block, ahead);
      steps.summarise(block, cursor.from, cursor.count, smoothed.summary, cursor.first);
    }
    return total;
  }

  private void summariseLast(double[] atLast, GaussianMoments into) {
    if (nodes > 0) {
      steps.summarise(atLast, 0, 1, into.summary, nodes);
    }
  }

  private double forward(IntFunction<double[]> keeping, @Nullable GaussianMoments filtered) {
    cursor.reset();
    double total = 0;
    for (int first = 0; first < nodes && Double.isFinite(total); first += cursor.count) {
      cursor.visit(first);
      if (scaleCheck != null && scaleCheck.isExtreme()) {
        return Double.NaN;
      }
      if (first == 0) {
        total += steps.start(cursor.dynamics.initial.coefficients, cursor.rows, moments);
      }
      double[] block = keeping.apply(first);
      total +=
          cursor.blockTerms()
              + steps.forward(
                  cursor.dynamics.moves.coefficients,
                  cursor.rows,
                  cursor.from,
                  cursor.count,
                  moments,
                  block);
      if (filtered != null) {
        steps.summarise(block, cursor.from, cursor.count, filtered.summary, first);
      }
    }
    return total;
  }

  /** Draws a path from the pass that was kept, whose coefficients must be in force. */
  void backward(double[][] path, RandomStream rng) {
    if (nodes == 0) {
      return;
    }
    cursor.reset();
    steps.last(last, noise(n, rng), deviation, path, nodes - 1);
    for (int node = nodes - 1; node >= 0; node = cursor.first - 1) {
      cursor.visit(node);
      steps.backward(
          cursor.dynamics.moves.coefficients,
          cursor.rows,
          cursor.from,
          cursor.count,
          keptAt(node),
          noise(cursor.count * steps.draws(), rng),
          deviation,
          path,
          cursor.first);
    }
  }

  /** What was kept of the block that holds a node. */
  private double[] keptAt(int node) {
    return kept[node / Evaluator.BLOCK];
  }

  private double[] noise(int count, RandomStream rng) {
    rng.standardNormals(noise, count);
    return noise;
  }

  private void allocate() {
    int block = Math.min(nodes, Evaluator.BLOCK);
    noise = new double[Math.max(n, block * steps.draws())];
    try {
      kept = new double[-Math.floorDiv(-nodes, Evaluator.BLOCK)][block * moments.length];
    } catch (OutOfMemoryError tooLong) {
      throw Memory.exceededBy("the covariances of " + nodes + " states");
    }
  }
}
