package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.options.ReadOptions.Merge;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes one row of those that share a time. */
final class RepeatedTimes {
  private final ValueTable table;
  private final Structure structure;
  private final Merge merge;
  private final List<Integer> observed;

  RepeatedTimes(ValueTable table, Structure structure, Merge merge) {
    this.table = table;
    this.structure = structure;
    this.merge = merge;
    this.observed = ColumnRoles.observed(structure);
  }

  /** Takes the rows in an order that brings equal times together. */
  ValueTable merge(int[] rows, double[] times) {
    int[] starts =
        IntStream.rangeClosed(0, rows.length)
            .filter(i -> i == 0 || i == rows.length || times[rows[i]] != times[rows[i - 1]])
            .toArray();
    int[] kept = new int[starts.length - 1];
    for (int g = 0; g < kept.length; g++) {
      // First and last are as in the file, whichever way its rows run.
      Arrays.sort(rows, starts[g], starts[g + 1]);
      kept[g] = rows[merge == Merge.LAST ? starts[g + 1] - 1 : starts[g]];
    }
    ValueTable merged = table.select(kept);
    for (int g = 0; g < kept.length && (merge == Merge.MEAN || merge == Merge.SUM); g++) {
      if (starts[g + 1] - starts[g] > 1) {
        int[] group = Arrays.copyOfRange(rows, starts[g], starts[g + 1]);
        for (int column = 0; column < table.columns.length; column++) {
          merged.columns[column][g] = combine(column, group);
        }
      }
    }
    return merged;
  }

  private double combine(int column, int[] group) {
    double[] values = table.columns[column];
    ValueType type = structure.columns().get(column).type();
    boolean isNumber = type.kind() == ValueType.Kind.REAL || type.kind() == ValueType.Kind.INTEGER;
    if (isNumber && merge == Merge.SUM && observed.contains(column)) {
      // With a part missing, the sum is missing.
      return Arrays.stream(group).mapToDouble(row -> values[row]).sum();
    }
    int[] present = Arrays.stream(group).filter(row -> !Double.isNaN(values[row])).toArray();
    int[] differing = Arrays.stream(present).filter(r -> values[r] != values[present[0]]).toArray();
    if (differing.length == 0) {
      return present.length == 0 ? Double.NaN : values[present[0]];
    }
    if (isNumber && merge == Merge.MEAN) {
      return Arrays.stream(present).mapToDouble(row -> values[row]).average().orElseThrow();
    }
    throw table.origin.refusal(
        table.lines[differing[0]],
        "%s is %s, but %s on line %s at the same time, and it has no %s. Give --repeated-times first or last"
            .formatted(
                structure.columns().get(column).name(),
                type.format(values[differing[0]]),
                type.format(values[present[0]]),
                table.lines[present[0]],
                Wording.spelling(merge)));
  }
}
