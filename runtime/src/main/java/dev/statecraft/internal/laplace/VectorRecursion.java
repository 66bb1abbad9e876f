package dev.statecraft.internal.laplace;

import dev.statecraft.internal.path.Path;
import java.util.Arrays;

/**
 * The recursion for any state. If the future says {@code h'd - d'Jd / 2} of a node's distance from
 * the centre, and its loadings are {@code L}, then its shocks have the precision {@code I + L'JL =
 * RR'}. Each node keeps, a row for each shock, {@code R}, {@code W = R⁻¹L'J} and {@code u =
 * R⁻¹L'h}.
 */
final class VectorRecursion implements Recursion {
  private static final double RESCALE_ABOVE = 1e50;

  private final StateEquation equation;
  private final double[] entries;
  private final int n;
  private final int k;
  private final int stride;
  private final double[][] kept;

  /** A row for each component: its row of {@code J}, and then its {@code h}. */
  private final double[][] future;

  private final double[][] spare;
  private final double[] predicted;
  private final double[] shock;

  // The determinant so far is determinant * exp(logDeterminant), so that few nodes need a
  // logarithm.
  private double determinant;
  private double logDeterminant;

  VectorRecursion(StateEquation equation) {
    this.equation = equation;
    this.entries = equation.entries;
    this.n = equation.dimension;
    this.k = equation.shocks;
    this.stride = k + n + 1;
    this.kept = new double[equation.nodes][];
    Arrays.setAll(kept, node -> new double[equation.shocksAt(node) * stride]);
    this.future = new double[n][n + 1];
    this.spare = new double[n][n + 1];
    this.predicted = new double[n];
    this.shock = new double[k];
  }

  @Override
  public int shocks() {
    return k;
  }

  @Override
  public double backward(PseudoObservations data, int from, int to, Path held) {
    clear(future);
    if (to < equation.nodes) {
      equation.whiten(to, held, data.centre(), spare);
      for (double[] measurement : spare) {
        for (int i = 0; i < n; i++) {
          ArrayMath.addScaled(measurement[i], measurement, 0, future[i], 0, n + 1);
        }
      }
    }
    logDeterminant = 0;
    determinant = 1;
    for (int node = to - 1; node >= from; node--) {
      observe(data, node);
      integrateShocks(node);
      if (node > from) {
        passBack(node, data.centre());
      }
      foldIn(node, data.centre());
    }
    return logDeterminant + StrictMath.log(determinant);
  }

  private void observe(PseudoObservations data, int node) {
    for (int i = 0; i < data.size(); i++) {
      double[] row = future[data.component(i)];
      row[n] += data.gradient(i)[node];
      for (int j = 0; j < data.size(); j++) {
        row[data.component(j)] += data.curvature(i, j)[node];
      }
    }
  }

  /** Cholesky's elimination, of the shocks from their joint precision with the node's mean. */
  private void integrateShocks(int node) {
    double[] rows = kept[node];
    int loadings = equation.at(node) + 1 + n;
    Arrays.fill(rows, 0);

    for (int s = 0, row = 0; row < rows.length; s++, row += stride) {
      for (int i = 0; i < n; i++) {
        ArrayMath.addScaled(
            entries[loadings + i * equation.width + s], future[i], 0, rows, row + k, n + 1);
      }
      for (int i = 0; i < n; i++) {
        ArrayMath.addScaled(
            rows[row + k + i], entries, loadings + i * equation.width, rows, row, s + 1);
      }
      for (int r = 0, earlier = 0; r < s; r++, earlier += stride) {
        rows[row + r] =
            (rows[row + r] - ArrayMath.dot(rows, row, rows, earlier, r)) / rows[earlier + r];
        ArrayMath.addScaled(-rows[row + r], rows, earlier + k, rows, row + k, n + 1);
      }
      double square = 1 + rows[row + s] - ArrayMath.dot(rows, row, rows, row, s);
      rows[row + s] = Math.sqrt(square);
      ArrayMath.scale(1 / rows[row + s], rows, row + k, n + 1);
      determinant *= square;
      if (determinant > RESCALE_ABOVE) {
        logDeterminant += StrictMath.log(determinant);
        determinant = 1;
      }
    }
    for (int row = k; row < rows.length; row += stride) {
      for (int i = 0; i < n; i++) {
        ArrayMath.addScaled(-rows[row + i], rows, row, future[i], 0, n + 1);
      }
    }
  }

  /** Turns what is said of a node's mean into what is said of the node before it. */
  private void passBack(int node, Path centre) {
    int matrix = equation.at(node);
    equation.predict(node, centre, predicted);
    for (int i = 0; i < n; i++) {
      predicted[i] -= centre.component(i)[node];
    }
    for (double[] row : future) {
      row[n] -= ArrayMath.dot(row, 0, predicted, 0, n);
    }
    multiplyByTranspose(matrix, future, spare);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double held = spare[i][j];
        spare[i][j] = spare[j][i];
        spare[j][i] = held;
      }
    }
    multiplyByTranspose(matrix, spare, future);
    for (int i = 0; i < n; i++) {
      future[i][n] = spare[i][n];
      for (int j = 0; j < i; j++) {
        // Rounding must not let the two halves drift apart.
        future[j][i] = future[i][j];
      }
    }
  }

  private void multiplyByTranspose(int matrix, double[][] rows, double[][] out) {
    clear(out);
    for (int e = 0; e < equation.matrixRows.length; e++) {
      ArrayMath.addScaled(
          equation.matrixEntry(matrix, e),
          rows[equation.matrixRows[e]],
          0,
          out[equation.matrixColumns[e]],
          0,
          n + 1);
    }
  }

  /** Adds {@code W · centre} to {@code u}, so that the forward passes need no centre. */
  private void foldIn(int node, Path centre) {
    double[] rows = kept[node];
    for (int row = k; row < rows.length; row += stride) {
      for (int i = 0; i < n; i++) {
        rows[row + n] += rows[row + i] * centre.component(i)[node];
      }
    }
  }

  @Override
  public void forward(int from, int to, double[] noise, Path path) {
    for (int node = from; node < to; node++) {
      System.arraycopy(noise, (node - from) * k, shock, 0, k);
      step(node, path);
    }
  }

  @Override
  public void mean(Path path, double[] shocks) {
    for (int node = 0; node < equation.nodes; node++) {
      Arrays.fill(shock, 0);
      step(node, path);
      System.arraycopy(shock, 0, shocks, node * k, k);
    }
  }

  /** Turns noise into shocks, and those into the node's state. */
  private void step(int node, Path path) {
    double[] rows = kept[node];
    equation.predict(node, path, predicted);
    int active = equation.shocksAt(node);
    for (int s = active - 1; s >= 0; s--) {
      shock[s] = (shock[s] + pull(rows, s)) / rows[s * stride + s];
      ArrayMath.addScaled(-shock[s], rows, s * stride, shock, 0, s);
    }
    for (int i = 0, row = equation.at(node) + 1 + n; i < n; i++, row += equation.width) {
      path.component(i)[node] = predicted[i] + ArrayMath.dot(entries, row, shock, 0, active);
    }
  }

  @Override
  public void standardise(Path path, double[] shocks) {
    for (int node = 0; node < equation.nodes; node++) {
      double[] rows = kept[node];
      equation.predict(node, path, predicted);
      int active = equation.shocksAt(node);
      for (int s = 0; s < active; s++) {
        double noise = -pull(rows, s);
        for (int r = s; r < active; r++) {
          noise += rows[r * stride + s] * shocks[node * k + r];
        }
        shocks[node * k + s] = noise;
      }
    }
  }

  private double pull(double[] rows, int s) {
    return rows[s * stride + k + n] - ArrayMath.dot(rows, s * stride + k, predicted, 0, n);
  }

  private static void clear(double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }
}
