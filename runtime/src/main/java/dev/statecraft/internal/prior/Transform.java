package dev.statecraft.internal.prior;

/**
 * A one-to-one map from unconstrained coordinates onto the values that a row may take. A row is a
 * number, a vector or one row of a matrix. Equal transforms have the same support.
 */
sealed interface Transform permits IntervalTransform, SimplexTransform {
  /** The number of coordinates. */
  int dimension();

  /**
   * Fills {@code row} from the coordinates that start at {@code from}.
   *
   * @return the log Jacobian, or negative infinity if a value rounds onto a bound
   */
  double constrain(double[] coordinates, int from, double[] row);

  /** The coordinates of a row. Some are not finite if it is outside the support. */
  double[] unconstrain(double[] row);

  /** Whether a coordinate is the value itself, and not a logarithm or a logit. */
  boolean linear(int coordinate);

  /** The values that one element can take, whatever the others are. */
  Interval support(int element);
}
