package dev.statecraft.internal.kalman;

import dev.statecraft.spi.Coefficients;

/**
 * Compares the widest shock with the sharpest measurement. The unrolled steps subtract projections,
 * which leaves a rounding error in proportion to the widest shock. Rotations only scale it down.
 */
final class ScaleRatioCheck {
  /** This ratio of sds leaves the unrolled steps six digits of a measurement's sd. */
  private static final double LARGEST_RATIO = 1e10;

  private final NodeCursor cursor;
  private double widest;
  private double sharpest;

  ScaleRatioCheck(NodeCursor cursor) {
    this.cursor = cursor;
  }

  /** Takes in the cursor's block, and judges the blocks so far. They must come in order. */
  boolean isExtreme() {
    if (cursor.first == 0) {
      widest = widestShock(cursor.dynamics.initial, 1);
      sharpest = Double.POSITIVE_INFINITY;
    }
    double moving = widestShock(cursor.dynamics.moves, cursor.count - cursor.from);
    widest = Math.max(widest, moving);
    SparseLayout measured = cursor.measurements.layout();
    for (int row = 0; row < measured.rows; row++) {
      double sd = firstSd(measured, row);
      // A measurement without noise leaves what a move adds.
      sharpest = Math.min(sharpest, sd == 0 ? moving : sd);
    }
    return widest > LARGEST_RATIO * sharpest;
  }

  private double widestShock(SystemMatrix matrix, int points) {
    double found = 0;
    for (int slot = SparseLayout.TERM + 1; slot < matrix.layout.column.length; slot++) {
      if (matrix.layout.column[slot] > cursor.dynamics.dimension) {
        int distinct = matrix.coefficients.varying()[slot].length == 0 ? 1 : points;
        for (int point = 0; point < distinct; point++) {
          double size = Math.abs(matrix.coefficients.get(slot, point));
          if (size > found) {
            found = size;
          }
        }
      }
    }
    return found;
  }

  /** The sd of a column's first value in the block, in units of the state, or else infinity. */
  private double firstSd(SparseLayout measured, int row) {
    Coefficients rows = cursor.rows;
    int value = measured.last(row);
    for (int point = 0; point < cursor.count; point++) {
      if (!Double.isNaN(rows.get(value, point))) {
        double sd = 0;
        double loading = 0;
        for (int slot = measured.start[row]; slot < value; slot++) {
          if (measured.column[slot] > cursor.dynamics.dimension) {
            sd = rows.get(slot, point);
          } else if (measured.column[slot] != SparseLayout.OFFSET) {
            loading += Math.abs(rows.get(slot, point));
          }
        }
        if (loading > 0) {
          return sd / loading;
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
