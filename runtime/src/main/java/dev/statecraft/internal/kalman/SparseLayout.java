package dev.statecraft.internal.kalman;

import dev.statecraft.spi.Coefficients;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where the entries of a sparse matrix stand among its coefficients. */
final class SparseLayout {
  /** The slot of the term that is added to the log likelihood. */
  static final int TERM = 0;

  /** The column of the offsets. Those of the state's components follow it. */
  static final int OFFSET = 0;

  final int rows;
  final int columns;

  /** The first slot of each row, and then the number of slots. */
  final int[] start;

  /** The column of each slot. */
  final int[] column;

  SparseLayout(List<String> pattern) {
    rows = pattern.size();
    columns = pattern.isEmpty() ? 0 : pattern.get(0).length();
    start = new int[rows + 1];
    IntStream.Builder found = IntStream.builder().add(-1);
    start[0] = TERM + 1;
    for (int row = 0; row < rows; row++) {
      start[row + 1] = start[row];
      for (int c = 0; c < columns; c++) {
        if (pattern.get(row).charAt(c) == 'x') {
          found.add(c);
          start[row + 1]++;
        }
      }
    }
    column = found.build().toArray();
  }

  /** Writes one row in full. */
  void unpack(Coefficients values, int point, int row, double[] into) {
    Arrays.fill(into, 0, columns, 0);
    for (int slot = start[row]; slot < start[row + 1]; slot++) {
      into[column[slot]] = values.get(slot, point);
    }
  }

  /** The slot of a row's last entry, which for a measurement is its value. */
  int last(int row) {
    return start[row + 1] - 1;
  }
}
