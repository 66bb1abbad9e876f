package dev.statecraft.internal.mle;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Reads a fitted surface: where its design should go next, and whether it is there already. */
final class DesignSteering {
  /** Wanted errors, in standard errors of the parameters and as a share of the curvature. */
  private static final double SLOPE_ERROR = 0.05;

  private static final double CURVATURE_ERROR = 0.1;

  /**
   * Below this curvature along the longest axis allowed, a direction is flat even without noise.
   */
  private static final double FLAT = 0.01;

  private static final double LONGEST_MOVE = 2.5;

  private final TrialDesign design;
  private final List<ResponseSurface.Axis> axes;
  private final boolean settled;

  DesignSteering(TrialDesign design) {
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
            axis ->
                Math.max(axis.slopeError() / SLOPE_ERROR, axis.curvatureError() / CURVATURE_ERROR))
        .map(ratio -> ratio * ratio)
        .max()
        .orElseThrow();
  }

  /** Takes a Newton step, no farther than the fit can be trusted. */
  void recentre() {
    RealVector move = new ArrayRealVector(design.dimension());
    for (ResponseSurface.Axis axis : axes) {
      double steps = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move(axis)));
      move = move.combine(1, steps, axis.unit());
    }
    design.move(move.mapMultiply(Math.min(1, design.room(move))));
  }

  /** Brings the curvature along each axis towards 1, where it clearly differs. */
  void reshape() {
    for (ResponseSurface.Axis axis : axes) {
      double gap = axis.curvature() - 1;
      double curvature = 1 + Math.signum(gap) * Math.max(0, Math.abs(gap) - axis.curvatureError());
      double factor = 1 / Math.sqrt(Math.max(0.1, Math.min(25, curvature)));
      design.stretch(axis.unit(), Math.min(factor, design.room(axis.unit())));
    }
  }

  List<PrincipalDirection> directions() {
    return axes.stream()
        .map(
            axis ->
                new PrincipalDirection(
                    design.step(axis.unit()),
                    axis.curvature(),
                    axis.slope(),
                    axis.slopeError(),
                    isFlat(axis)))
        .toList();
  }

  private static double move(ResponseSurface.Axis axis) {
    if (!isFlat(axis)) {
      return axis.slope() / axis.curvature();
    }
    boolean rises = Math.abs(axis.slope()) > FLAT + 3 * axis.slopeError();
    return rises ? Math.copySign(1.5, axis.slope()) : 0;
  }

  private static boolean isFlat(ResponseSurface.Axis axis) {
    return axis.curvature() < Math.max(FLAT, 3 * axis.curvatureError());
  }

  private static boolean isSettled(ResponseSurface.Axis axis, TrialDesign design) {
    double noise = isFlat(axis) ? 0 : 2 * axis.slopeError() / axis.curvature();
    double near = design.halfWidth() * Math.max(0.25, Math.min(0.7, noise));
    boolean longest = design.room(axis.unit()) < 1.4;
    return axis.curvature() < 2
        && (axis.curvature() > 0.5 || longest)
        && Math.abs(move(axis)) <= near;
  }
}
