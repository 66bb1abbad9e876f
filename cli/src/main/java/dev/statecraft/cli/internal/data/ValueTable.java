package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.file.Origin;
import java.util.Arrays;

/** The values that a file has for each of a model's columns, and the line of each row. */
final class ValueTable {
  final Origin origin;
  final double[][] columns;
  final int[] lines;
  final boolean timesAreDates;

  ValueTable(Origin origin, double[][] columns, int[] lines, boolean timesAreDates) {
    this.origin = origin;
    this.columns = columns;
    this.lines = lines;
    this.timesAreDates = timesAreDates;
  }

  int rows() {
    return lines.length;
  }

  /** These rows, in this order. */
  ValueTable select(int[] rows) {
    double[][] chosen = new double[columns.length][];
    Arrays.setAll(chosen, c -> Arrays.stream(rows).mapToDouble(row -> columns[c][row]).toArray());
    return new ValueTable(
        origin, chosen, Arrays.stream(rows).map(row -> lines[row]).toArray(), timesAreDates);
  }
}
