package dev.statecraft.internal.kalman;

import java.util.Arrays;

/**
 * Plane rotations of a matrix's columns, with a record by which they can be undone. If the columns
 * are loadings on independent standard normal variables, then so are the rotated columns, and
 * undoing the rotations turns values of the new variables into values of the old.
 */
final class GivensRotations {
  /** A smaller sum of squares counts as zero, which keeps subnormal numbers out. */
  static final double NEGLIGIBLE = 1e-300;

  private int[] pairs = new int[32];
  private double[] angles = new double[32];
  private int size;

  void clear() {
    size = 0;
  }

  /**
   * Makes the first {@code n} columns, of {@code n} rows each, a lower triangle and the others
   * zero. Zeros cost nothing, and neighbours are paired from the right, so a shift below one full
   * row, as in a seasonal or autoregressive model, takes {@code n} rotations and not {@code n²/2}.
   */
  void triangularise(double[][] columns, int n, int width) {
    for (int row = 0; row < n; row++) {
      int held = -1;
      for (int j = n - 1; j >= row; j--) {
        if (j == row || columns[j][row] != 0) {
          if (held >= 0) {
            eliminate(columns, j, held, row);
          }
          held = j;
        }
      }
      for (int j = n; j < width; j++) {
        if (columns[j][row] != 0) {
          eliminate(columns, row, j, row);
        }
      }
    }
  }

  /** Rotates two columns, from a row down. */
  void rotate(double[][] columns, int a, int b, int fromRow, double cos, double sin) {
    double[] gaining = columns[a];
    double[] losing = columns[b];
    for (int i = fromRow; i < gaining.length; i++) {
      double x = gaining[i];
      double y = losing[i];
      gaining[i] = cos * x + sin * y;
      losing[i] = cos * y - sin * x;
    }
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
      angles = Arrays.copyOf(angles, 2 * size);
    }
    pairs[size] = a;
    angles[size++] = cos;
    pairs[size] = b;
    angles[size++] = sin;
  }

  /** Turns a value for each rotated column into one for each original column. */
  void undo(double[] variables) {
    for (int r = size - 2; r >= 0; r -= 2) {
      double x = variables[pairs[r]];
      double y = variables[pairs[r + 1]];
      variables[pairs[r]] = angles[r] * x - angles[r + 1] * y;
      variables[pairs[r + 1]] = angles[r + 1] * x + angles[r] * y;
    }
  }

  private void eliminate(double[][] columns, int a, int b, int row) {
    double p = columns[a][row];
    double q = columns[b][row];
    double square = p * p + q * q;
    columns[b][row] = 0;
    if (square < NEGLIGIBLE) {
      columns[a][row] = 0;
      return;
    }
    double length = Math.sqrt(square);
    double inverse = 1 / length;
    columns[a][row] = length;
    rotate(columns, a, b, row + 1, p * inverse, q * inverse);
  }
}
