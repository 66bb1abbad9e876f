package dev.statecraft.internal.laplace;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Climbs to a mode of the path's density by damped Newton steps. The prior's part of that density
 * is the shocks' sum of squares, which is defined even where the noise is singular.
 */
final class NewtonSearch {
  private static final int MOST_STEPS = 100;
  private static final int MOST_HALVINGS = 60;

  /** A step that promises less than this leaves an error of second order in the expansion. */
  private static final double NEGLIGIBLE_GAIN = 0.02;

  /** So far from a mode, rounding would swamp the weights of the paths proposed. */
  private static final double HOPELESS_GAIN = 1e8;

  /** Terms of this size leave an error of about 0.001 in a path's log weight. */
  private static final double LARGEST_TERMS = 1e13;

  /** A start whose log density for each row is below this is compared with another. */
  private static final double POOR_FIT = -30;

  private final PseudoObservations data;
  private final Recursion recursion;
  private final int nodes;
  private final int rows;

  // The point reached, which is the centre between steps, and the mode of its expansion.
  private final Path point;
  private final Path mean;
  private final double[] pointShocks;
  private final double[] meanShocks;
  private double logDensity;

  /** Half the sum of the squares of the point's shocks. */
  private double pointEnergy;

  /** What a full step promises to add to the log density. */
  private double gain;

  private double logDeterminant;

  NewtonSearch(PseudoObservations data, Recursion recursion) {
    Timeline timeline = data.centre().timeline();
    this.data = data;
    this.recursion = recursion;
    this.nodes = timeline.nodes();
    this.rows = timeline.series().rows();
    this.point = new Path(timeline);
    this.mean = new Path(timeline);
    this.pointShocks = new double[Math.multiplyExact(nodes, recursion.shocks())];
    this.meanShocks = new double[pointShocks.length];
  }

  /**
   * Leaves the pseudo-observations at a mode and the recursion prepared for them. If it finds no
   * mode it leaves none, so that paths come from the prior, and returns false.
   *
   * @param reference a path near the mode, to start from
   */
  boolean climb(@Nullable Path reference) {
    boolean found = reference != null && startNear(reference) && ascend();
    found = found || (startCold() && ascend());
    if (!found) {
      clearCentre();
      data.clear();
      pointEnergy = 0;
      solve();
    }
    return found;
  }

  /** The mean of the approximation. */
  Path mean() {
    return mean;
  }

  /** A path that only a climb uses, and that it writes before it reads. */
  Path scratch() {
    return point;
  }

  /** The log of the integral of the prior times the pseudo-observations. */
  double logNormaliser() {
    return gain - pointEnergy - logDeterminant / 2;
  }

  /** Laplace's approximation to the log likelihood, after a climb that found a mode. */
  double logLikelihood() {
    return logDensity + Math.min(gain, NEGLIGIBLE_GAIN) - logDeterminant / 2;
  }

  private boolean startNear(Path reference) {
    data.centre().copyFrom(reference);
    data.expand(/* reflect= */ true);
    return startAtMean() > Double.NEGATIVE_INFINITY;
  }

  /**
   * The prior's mean, unless it has drifted so far from the data that a path near zero is better.
   */
  private boolean startCold() {
    double ofPrior = startAtPrior();
    if (ofPrior > POOR_FIT * rows) {
      return true;
    }
    clearCentre();
    data.pullToCentre();
    if (!(startAtMean() > ofPrior)) {
      startAtPrior();
    }
    return logDensity > Double.NEGATIVE_INFINITY;
  }

  private double startAtPrior() {
    clearCentre();
    data.clear();
    return startAtMean();
  }

  private double startAtMean() {
    recursion.backward(data, 0, nodes, point);
    recursion.mean(point, pointShocks);
    pointEnergy = ArrayMath.sumOfSquares(pointShocks) / 2;
    data.centre().copyFrom(point);
    logDensity = data.expand(/* reflect= */ true) - pointEnergy;
    logDensity = Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
    return logDensity;
  }

  private boolean ascend() {
    solve();
    boolean stalled = false;
    for (int step = 0; step < MOST_STEPS && gain > NEGLIGIBLE_GAIN && !stalled; step++) {
      Interrupts.stopIfInterrupted();
      stalled = !stepTowardsMean();
      if (!stalled) {
        solve();
      }
    }
    if (stalled || !data.wasConcave()) {
      data.centre().copyFrom(point);
      data.expand(/* reflect= */ false);
      solve();
    }
    return Math.abs(gain) < HOPELESS_GAIN && Double.isFinite(logDeterminant) && !isSwamped();
  }

  /**
   * A climb can end at a singularity of the density, where the curvature is huge in one direction
   * and nil in another. Paths go far along that one, so each potential is a difference of huge
   * terms, and rounding alone can give a weight that no chain would leave. One path shows their
   * size.
   */
  private boolean isSwamped() {
    if (data.size() == 1) {
      return false;
    }
    Arrays.setAll(pointShocks, i -> i % 3 == 0 ? -1 : 1);
    recursion.forward(0, nodes, pointShocks, point);
    double terms = 0;
    for (int i = 0; i < data.size(); i++) {
      double[] x = point.component(data.component(i));
      double[] centre = data.centre().component(data.component(i));
      double[] bends = data.curvature(i, i);
      for (int t = 0; t < nodes; t++) {
        terms += bends[t] * (x[t] - centre[t]) * (x[t] - centre[t]);
      }
    }
    return !(terms < LARGEST_TERMS);
  }

  /** Halves the step until it gains a fair part of what the expansion promises. */
  private boolean stepTowardsMean() {
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      for (int c = 0; c < point.dimension(); c++) {
        ArrayMath.blend(point.component(c), mean.component(c), share, data.centre().component(c));
      }
      double energy = ArrayMath.sumOfSquaresOfBlend(pointShocks, meanShocks, share) / 2;
      double reached = data.expand(/* reflect= */ true) - energy;
      if (Double.isFinite(reached) && reached > logDensity + share * gain / 10) {
        logDensity = reached;
        pointEnergy = energy;
        point.copyFrom(data.centre());
        ArrayMath.blend(pointShocks, meanShocks, share, pointShocks);
        return true;
      }
    }
    return false;
  }

  private void solve() {
    logDeterminant = recursion.backward(data, 0, nodes, point);
    recursion.mean(mean, meanShocks);
    gain = pointEnergy - ArrayMath.sumOfSquares(meanShocks) / 2;
    gain += data.logPotential(mean, 0, nodes);
  }

  private void clearCentre() {
    for (int c = 0; c < point.dimension(); c++) {
      Arrays.fill(data.centre().component(c), 0);
    }
  }
}
