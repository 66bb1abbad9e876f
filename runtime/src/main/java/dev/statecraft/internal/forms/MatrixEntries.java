package dev.statecraft.internal.forms;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.LinearGaussian;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The entries of a state's matrix that are not zero, at every point, for one set of values. */
final class MatrixEntries {
  /** Each entry's row and column. Slot 0 is no entry: it is NaN where the model would fail. */
  final int[] row;

  final int[] column;
  final int points;
  private final Evaluator evaluator;
  private final double[][] along;

  MatrixEntries(LinearGaussian.Matrix matrix, Timeline timeline) {
    int width = matrix.pattern().get(0).length();
    String cells = String.join("", matrix.pattern());
    int[] filled = IntStream.range(0, cells.length()).filter(i -> cells.charAt(i) == 'x').toArray();
    this.row = new int[filled.length + 1];
    this.column = new int[filled.length + 1];
    for (int slot = 1; slot <= filled.length; slot++) {
      row[slot] = filled[slot - 1] / width;
      column[slot] = filled[slot - 1] % width;
    }
    this.evaluator = new Evaluator(matrix.formula(), timeline);
    this.points = evaluator.points();
    this.along = new double[row.length][];
    Arrays.setAll(along, slot -> new double[evaluator.varies(slot) ? points : 0]);
  }

  /** The slots whose column is in a range. */
  int[] slots(int fromColumn, int toColumn) {
    return IntStream.range(1, row.length)
        .filter(slot -> column[slot] >= fromColumn && column[slot] < toColumn)
        .toArray();
  }

  /** Evaluates them, and returns the first point at which the model would fail, or -1. */
  int load(double[] values) {
    evaluator.bind(values);
    for (int first = 0; first < points && evaluator.varies(); first += Evaluator.BLOCK) {
      int n = evaluator.evaluate(first, null);
      for (int slot = 0; slot < along.length; slot++) {
        if (varies(slot)) {
          System.arraycopy(evaluator.block(slot), 0, along[slot], first, n);
        }
      }
    }
    for (int point = 0, n = varies(0) ? points : Math.min(1, points); point < n; point++) {
      if (Double.isNaN(get(0, point))) {
        return point;
      }
    }
    return -1;
  }

  boolean varies(int slot) {
    return along[slot].length > 0;
  }

  double get(int slot, int point) {
    return varies(slot) ? along[slot][point] : evaluator.get(slot, 0);
  }

  /** A varying entry at every point; the array itself. */
  double[] along(int slot) {
    return along[slot];
  }
}
