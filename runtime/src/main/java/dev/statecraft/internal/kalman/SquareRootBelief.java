package dev.statecraft.internal.kalman;

import dev.statecraft.spi.Coefficients;
import java.util.Arrays;

/**
 * A normal distribution of the state, as a mean and a lower triangular square root of the
 * covariance. Only rotations change the root, so no variance is ever a difference of large numbers,
 * and a singular covariance needs no special care.
 */
final class SquareRootBelief {
  static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  final int n;
  final double[] mean;

  /** The columns of the root, then one for each shock, then one for each measurement. */
  final double[][] columns;

  private final int firstMeasurement;
  private final SparseLayout measured;
  private final GivensRotations rotations = new GivensRotations();
  private final double[][] spare;
  private final double[] previous;
  private final double[] row;

  /** The standardised innovation of each measurement since the last move. */
  private final double[] innovations;

  SquareRootBelief(Dynamics dynamics, SparseLayout measured) {
    this.n = dynamics.dimension;
    this.measured = measured;
    this.firstMeasurement =
        Math.max(dynamics.initial.layout.columns, dynamics.moves.layout.columns) - 1;
    this.mean = new double[n];
    this.previous = new double[n];
    this.innovations = new double[Math.max(1, measured.rows)];
    this.columns = new double[firstMeasurement + innovations.length][n];
    this.spare = new double[n][n];
    this.row = new double[n + 3];
  }

  /** Becomes certain of a state. */
  void fix(double[] state) {
    System.arraycopy(state, 0, mean, 0, n);
    for (int j = 0; j < n; j++) {
      Arrays.fill(columns[j], 0);
    }
  }

  /** Moves to the node that a cursor is at. */
  void arrive(NodeCursor cursor) {
    move(cursor.arrival().layout, cursor.arrival().coefficients, cursor.point());
  }

  /** Applies a transition, or starts afresh from an initial distribution. */
  void move(SparseLayout layout, Coefficients values, int point) {
    int width = layout.columns - 1;
    System.arraycopy(mean, 0, previous, 0, n);
    for (int j = 0; j < width; j++) {
      if (j < n) {
        double[] old = columns[j];
        columns[j] = spare[j];
        spare[j] = old;
      }
      Arrays.fill(columns[j], 0);
    }
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int slot = layout.start[i]; slot < layout.start[i + 1]; slot++) {
        int source = layout.column[slot] - 1;
        double entry = values.get(slot, point);
        if (source < 0) {
          sum += entry;
        } else if (source >= n) {
          columns[source][i] = entry;
        } else {
          sum += entry * previous[source];
          for (int j = 0; j <= source; j++) {
            columns[j][i] += entry * spare[j][source];
          }
        }
      }
      mean[i] = sum;
    }
    triangularise(width);
  }

  /** Makes the root from any leading columns that have the same product with their transpose. */
  void triangularise(int width) {
    rotations.clear();
    rotations.triangularise(columns, n, width);
  }

  /** Conditions on the measurements of a node that are present, and returns their log density. */
  double observe(Coefficients rows, int point) {
    double logDensity = 0;
    for (int r = 0; r < measured.rows; r++) {
      if (!Double.isNaN(rows.get(measured.last(r), point))) {
        measured.unpack(rows, point, r, row);
        logDensity += observe(row, r);
      }
    }
    return logDensity;
  }

  /** Conditions on one measurement: an offset, the loadings, an sd and a value. */
  double observe(double[] measurement, int index) {
    double innovation = measurement[n + 2] - measurement[SparseLayout.OFFSET];
    int top = -1;
    for (int i = 0; i < n; i++) {
      if (measurement[i + 1] != 0) {
        innovation -= measurement[i + 1] * mean[i];
        top = i;
      }
    }
    double[] gain = columns[firstMeasurement + index];
    Arrays.fill(gain, 0);
    double sd = measurement[n + 1];
    for (int j = top; j >= 0; j--) {
      double loading = 0;
      for (int i = j; i <= top; i++) {
        loading += measurement[i + 1] * columns[j][i];
      }
      if (!(loading * loading < GivensRotations.NEGLIGIBLE)) {
        double wider = Math.sqrt(sd * sd + loading * loading);
        rotations.rotate(columns, firstMeasurement + index, j, j, sd / wider, loading / wider);
        sd = wider;
      }
    }
    double standardised = innovation / sd;
    innovations[index] = standardised;
    for (int i = 0; i < n; i++) {
      mean[i] += gain[i] * standardised;
    }
    return -0.5 * standardised * standardised - Math.log(sd) - HALF_LOG_TWO_PI;
  }

  /**
   * Takes a deviation back through the measurements and the move that came last.
   *
   * @param variables the deviation, then a value for each shock; as long as {@link #columns}
   * @param withData false to leave out what the data add, which leaves a linear map
   */
  void stepBack(double[] variables, boolean withData) {
    for (int r = 0; r < innovations.length; r++) {
      variables[firstMeasurement + r] = withData ? innovations[r] : 0;
    }
    rotations.undo(variables);
  }

  /** A component of the root times a deviation. */
  double spread(int component, double[] deviation) {
    double sum = 0;
    for (int j = 0; j <= component; j++) {
      sum += columns[j][component] * deviation[j];
    }
    return sum;
  }

  /** Writes the state that has a deviation into a path. */
  void place(double[] deviation, double[][] path, int node) {
    for (int i = 0; i < n; i++) {
      path[i][node] = mean[i] + spread(i, deviation);
    }
  }

  /** Becomes the distribution of the state whose deviation has the given one. */
  void narrow(SquareRootBelief deviation) {
    // From the left, since a column of the product needs none of the root's earlier columns.
    for (int i = 0; i < n; i++) {
      mean[i] += spread(i, deviation.mean);
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = j; k <= i; k++) {
          sum += columns[k][i] * deviation.columns[j][k];
        }
        columns[j][i] = sum;
      }
    }
  }

  /** Writes the means, and then the covariance's lower triangle row by row. */
  void summarise(double[][] summary, int node) {
    for (int i = 0, next = n; i < n; i++) {
      summary[i][node] = mean[i];
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k <= j; k++) {
          sum += columns[k][i] * columns[k][j];
        }
        summary[next++][node] = sum;
      }
    }
  }

  void save(double[] moments, int at) {
    System.arraycopy(mean, 0, moments, at, n);
    for (int j = 0, next = at + n; j < n; next += n - j, j++) {
      System.arraycopy(columns[j], j, moments, next, n - j);
    }
  }

  void load(double[] moments, int at) {
    System.arraycopy(moments, at, mean, 0, n);
    for (int j = 0, next = at + n; j < n; next += n - j, j++) {
      System.arraycopy(moments, next, columns[j], j, n - j);
    }
  }

  /** How many numbers {@link #save} writes. */
  static int size(int dimension) {
    return dimension * (dimension + 3) / 2;
  }
}
