package dev.statecraft.examples.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The posterior of {@link Districts}: jointly normal given its two scales, which lie on a grid. */
final class DenseAnswer {
  private record Cell(String id, int time, double y) {}

  private final List<Cell> cells = new ArrayList<>();
  private final Moments moments = new Moments();
  private final List<String> ids;

  private DenseAnswer(Map<String, double[]> data) {
    ids = List.copyOf(new TreeMap<>(data).keySet());
    data.forEach(
        (id, y) -> {
          for (int row = 0; row < y.length; row++) {
            cells.add(new Cell(id, row + 1, y[row]));
          }
        });
  }

  static Moments of(Map<String, double[]> data) {
    DenseAnswer answer = new DenseAnswer(data);
    for (int i = 0; i < 60; i++) {
      for (int j = -20; j <= 20; j++) {
        answer.add((i + 0.5) / 10, Math.exp(j / 10.0));
      }
    }
    return answer.moments;
  }

  private void add(double spread, double error) {
    int n = cells.size();
    RealMatrix covariance = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        Cell a = cells.get(i);
        Cell b = cells.get(j);
        double within = a.id.equals(b.id) ? spread * spread + 0.25 * Math.min(a.time, b.time) : 0;
        covariance.setEntry(i, j, 4 + a.time * b.time + within + (i == j ? error * error : 0));
      }
    }
    CholeskyDecomposition root = new CholeskyDecomposition(covariance);
    RealVector y = vector(Cell::y);
    RealVector solved = root.getSolver().solve(y);
    double weight =
        Math.exp(-(y.dotProduct(solved) + spread * spread + Math.pow(Math.log(error) / 0.4, 2)) / 2)
            / Math.sqrt(root.getDeterminant());
    moments.add("spread", weight, spread, 0);
    moments.add("error", weight, error, 0);
    addNormal("usual", weight, 4, vector(cell -> 4), root, solved);
    addNormal("trend", weight, 1, vector(Cell::time), root, solved);
    for (String id : ids) {
      RealVector withData = vector(cell -> 4 + (cell.id.equals(id) ? spread * spread : 0));
      addNormal("level[" + id + "]", weight, 4 + spread * spread, withData, root, solved);
    }
  }

  private void addNormal(
      String name,
      double weight,
      double variance,
      RealVector withData,
      CholeskyDecomposition root,
      RealVector solved) {
    moments.add(
        name,
        weight,
        withData.dotProduct(solved),
        variance - withData.dotProduct(root.getSolver().solve(withData)));
  }

  private RealVector vector(ToDoubleFunction<Cell> entry) {
    return new ArrayRealVector(cells.stream().mapToDouble(entry).toArray());
  }
}
