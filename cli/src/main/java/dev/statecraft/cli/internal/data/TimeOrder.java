package dev.statecraft.cli.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.options.ReadOptions.Merge;
import dev.statecraft.cli.internal.data.options.ReadOptions.RowOrder;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.ValueType;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Puts a table's rows in order of the times in one column. */
final class TimeOrder {
  private final ValueTable table;
  private final ReadRequest request;
  private final String name;
  private final double[] times;
  private final boolean dates;

  TimeOrder(ValueTable table, ReadRequest request, String name, double[] times, boolean dates) {
    this.table = table;
    this.request = request;
    this.name = name;
    this.times = times;
    this.dates = dates;
  }

  /** Orders by the model's own time column, whose times may not repeat. */
  static ValueTable byTime(ValueTable table, ReadRequest request) {
    int column = request.structure().timeColumn().orElseThrow();
    String name = request.structure().columns().get(column).name();
    var timeOrder = new TimeOrder(table, request, name, table.columns[column], table.timesAreDates);
    RowOrder said = request.options().part().rowOrder();
    if (said == null && increases(table.columns[column])) {
      return table;
    }
    RowOrder order = said == null ? timeOrder.prevailingOrder() : said;
    if (order != RowOrder.SORT) {
      timeOrder.requireOrder(order);
    }
    int[] rows = timeOrder.rows(order);
    int repeat = timeOrder.firstRepeat(rows);
    if (repeat > 0 && request.options().repeatedTimes() == null) {
      throw new DataException(
          timeOrder.describeRepeat(rows, repeat)
              + ", but times must differ. "
              + timeOrder.adviceOnRepeats());
    }
    return timeOrder.arrange(rows);
  }

  /** The rows, earliest first. A sort leaves equal times as they stand. */
  int[] rows(RowOrder order) {
    IntStream down = IntStream.range(0, table.rows());
    return switch (order) {
      case OLDEST_FIRST -> down.toArray();
      case NEWEST_FIRST -> down.map(row -> table.rows() - 1 - row).toArray();
      case SORT -> {
        requireEveryTime();
        yield knownRowsInOrder();
      }
    };
  }

  /** The rows that have a time, sorted by it. */
  int[] knownRowsInOrder() {
    return IntStream.range(0, table.rows())
        .filter(row -> !Double.isNaN(times[row]))
        .boxed()
        .sorted(Comparator.comparingDouble(row -> times[row] + 0.0))
        .mapToInt(row -> row)
        .toArray();
  }

  String adviceOnRepeats() {
    return "To make one row of such rows, give --repeated-times first, last, mean or sum"
        + hintOfSeveralSeries();
  }

  /** The table in this order, with rows that share a time made one if the user asked. */
  ValueTable arrange(int[] rows) {
    Merge merge = request.options().repeatedTimes();
    if (merge != null && firstRepeat(rows) > 0) {
      return new RepeatedTimes(table, request.structure(), merge).merge(rows, times);
    }
    boolean unmoved = IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
    return unmoved ? table : table.select(rows);
  }

  /** The first place in this order whose time is that of the place before, or 0. */
  int firstRepeat(int[] rows) {
    for (int i = 1; i < rows.length; i++) {
      if (times[rows[i]] == times[rows[i - 1]]) {
        return i;
      }
    }
    return 0;
  }

  String describeRepeat(int[] rows, int place) {
    int upper = Math.min(rows[place], rows[place - 1]);
    int lower = Math.max(rows[place], rows[place - 1]);
    return describe(lower) + ", as on line " + table.lines[upper];
  }

  /** The way that most rows go, so that a refusal names the one that is out of step. */
  RowOrder prevailingOrder() {
    double balance =
        IntStream.range(1, times.length)
            .mapToDouble(row -> Math.signum(times[row] - times[row - 1]))
            .filter(sign -> !Double.isNaN(sign))
            .sum();
    return balance < 0 ? RowOrder.NEWEST_FIRST : RowOrder.OLDEST_FIRST;
  }

  void requireOrder(RowOrder order) {
    boolean rising = order == RowOrder.OLDEST_FIRST;
    int above = 0;
    for (int row = 1; row < times.length; row++) {
      if (rising ? times[row] < times[above] : times[row] > times[above]) {
        throw new DataException(
            "%s, but the rows run %s first and line %s has %s. To put them in order, give %s sort%s%s"
                .formatted(
                    describe(row),
                    rising ? "oldest" : "newest",
                    table.lines[above],
                    format(above),
                    request.options().part().orderOption(),
                    request.hasTimes() ? "" : "; to read them as they stand, oldest-first",
                    firstRepeat(knownRowsInOrder()) > 0 ? hintOfSeveralSeries() : ""));
      }
      above = Double.isNaN(times[row]) ? above : row;
    }
  }

  private String hintOfSeveralSeries() {
    return request.by() == null
        ? ". If the file holds several series, fit them with --by COLUMN"
        : "";
  }

  private static boolean increases(double[] times) {
    for (int row = 1; row < times.length; row++) {
      if (!(times[row] > times[row - 1])) {
        return false;
      }
    }
    return true;
  }

  private void requireEveryTime() {
    for (int row = 0; row < times.length; row++) {
      if (Double.isNaN(times[row])) {
        throw table.origin.refusal(table.lines[row], name + " has no time to sort this row by");
      }
    }
  }

  private String describe(int row) {
    return table.origin.line(table.lines[row]) + ": " + name + " is " + format(row);
  }

  private String format(int row) {
    return dates ? Series.formatDate(times[row]) : ValueType.REAL.format(times[row]);
  }
}
