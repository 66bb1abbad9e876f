package dev.statecraft.internal.mle;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Reads a fitted surface: where its design should go next, and whether it is there already. */
final class Steering {
  /** Wanted errors, in standard errors of the parameters and as a share of the curvature. */
  private static final double SLOPE_ERROR = 0.05;

  private static final double BEND_ERROR = 0.1;

  /** Below this bend along the longest axis allowed, a direction is flat even without noise. */
  private static final double FLAT = 0.01;

  private static final double LONGEST_MOVE = 2.5;

  private final Design design;
  private final List<Surface.Axis> axes;
  private final boolean settled;

  Steering(Design design) {
    this.design = design;
    this.axes = design.fit().axes();
    this.settled = axes.stream().allMatch(axis -> isSettled(axis, design));
  }

  /** Whether the maximum is near the centre, and the box has the likelihood's shape. */
  boolean isSettled() {
    return settled;
  }

  /** The factor by which the points are too few; at most 1 if they are enough. */
  double shortfall() {
    return axes.stream()
        .mapToDouble(
            axis -> Math.max(axis.slopeError() / SLOPE_ERROR, axis.bendError() / BEND_ERROR))
        .map(ratio -> ratio * ratio)
        .max()
        .orElseThrow();
  }

  /** Takes a Newton step, no farther than the fit can be trusted. */
  void recentre() {
    RealVector move = new ArrayRealVector(design.dimension());
    for (Surface.Axis axis : axes) {
      double steps = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move(axis)));
      move = move.combine(1, steps, axis.unit());
    }
    design.move(move.mapMultiply(Math.min(1, design.room(move))));
  }

  /** Brings the bend along each axis towards 1, where it clearly differs. */
  void reshape() {
    for (Surface.Axis axis : axes) {
      double gap = axis.bend() - 1;
      double bend = 1 + Math.signum(gap) * Math.max(0, Math.abs(gap) - axis.bendError());
      double factor = 1 / Math.sqrt(Math.max(0.1, Math.min(25, bend)));
      design.stretch(axis.unit(), Math.min(factor, design.room(axis.unit())));
    }
  }

  List<Direction> directions() {
    return axes.stream()
        .map(
            axis ->
                new Direction(
                    design.step(axis.unit()),
                    axis.bend(),
                    axis.slope(),
                    axis.slopeError(),
                    isFlat(axis)))
        .toList();
  }

  private static double move(Surface.Axis axis) {
    if (!isFlat(axis)) {
      return axis.slope() / axis.bend();
    }
    boolean rises = Math.abs(axis.slope()) > FLAT + 3 * axis.slopeError();
    return rises ? Math.copySign(1.5, axis.slope()) : 0;
  }

  private static boolean isFlat(Surface.Axis axis) {
    return axis.bend() < Math.max(FLAT, 3 * axis.bendError());
  }

  private static boolean isSettled(Surface.Axis axis, Design design) {
    double noise = isFlat(axis) ? 0 : 2 * axis.slopeError() / axis.bend();
    double near = design.halfWidth() * Math.max(0.25, Math.min(0.7, noise));
    boolean longest = design.room(axis.unit()) < 1.4;
    return axis.bend() < 2 && (axis.bend() > 0.5 || longest) && Math.abs(move(axis)) <= near;
  }
}
