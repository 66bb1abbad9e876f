package dev.statecraft.internal.mle;

import java.util.Arrays;

/**
 * A principal axis of the log likelihood around a point. Its array is never changed.
 *
 * @param step a move in every coordinate, which is the unit of the other components
 * @param curvature minus the second derivative
 * @param slopeError the Monte Carlo standard error of the first derivative
 * @param flat whether the curvature cannot be told from zero
 */
@SuppressWarnings("ArrayRecordComponent") // Directions are never compared.
record PrincipalDirection(
    double[] step, double curvature, double slope, double slopeError, boolean flat) {
  /** The position that lies so many steps on. */
  double[] from(double[] position, double steps) {
    double[] moved = position.clone();
    Arrays.setAll(moved, j -> position[j] + steps * step[j]);
    return moved;
  }
}
