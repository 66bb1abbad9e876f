package dev.statecraft.spark;

import static java.util.Comparator.comparing;

import dev.statecraft.DataException;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Makes a series of rows that arrive in any order. Neither the series nor a refusal depends on it.
 *
 * @param key the name of the column that orders them
 * @param micros whether that is a timestamp, which comes as a count of microseconds
 */
record RowReader(String key, boolean micros) implements Serializable {
  private static final class Placed {
    final RowTime rowTime;
    final Object[] cells;

    Placed(RowTime rowTime, Object[] cells) {
      this.rowTime = rowTime;
      this.cells = cells;
    }
  }

  Series read(Structure structure, Iterable<Object[]> unordered) {
    int time = structure.timeColumn().orElse(-1);
    int width = structure.columns().size();
    List<Placed> rows = inOrder(unordered, time < 0 ? width : time);
    List<RowTime> rowTimes = rows.stream().map(row -> row.rowTime).toList();
    IntFunction<String> locator =
        row -> "row %s (%s %s)".formatted(row + 1, key, rowTimes.get(row).text());

    double[][] columns = new double[width][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int c = 0; c < width; c++) {
        try {
          columns[c][row] =
              c == time
                  ? rowTimes.get(row).value()
                  : CellReader.read(structure.columns().get(c), rows.get(row).cells[c]);
        } catch (DataException refusal) {
          throw new DataException(locator.apply(row) + ": " + refusal.getMessage());
        }
      }
    }
    Series.Builder builder = Series.builder(structure).locateRowsWith(locator);
    for (int c = 0; c < width; c++) {
      builder.cells(c, columns[c]);
    }
    return (rowTimes.get(0).isDate() ? builder.timesAreDates() : builder).build();
  }

  private List<Placed> inOrder(Iterable<Object[]> unordered, int keyCell) {
    List<Placed> rows = new ArrayList<>();
    TreeSet<String> refusals = new TreeSet<>();
    for (Object[] cells : unordered) {
      try {
        rows.add(new Placed(RowTime.read(key, cells[keyCell], micros), cells));
      } catch (DataException refusal) {
        refusals.add(String.valueOf(refusal.getMessage()));
      }
    }
    if (!refusals.isEmpty()) {
      throw new DataException(refusals.first());
    }
    if (rows.isEmpty()) {
      throw new DataException("the data have no rows");
    }
    if (rows.stream().map(row -> row.rowTime.kind()).distinct().count() > 1) {
      throw new DataException(
          key + " must hold only numbers, only dates with time zones, or only dates without");
    }
    rows.sort(comparing(row -> row.rowTime.exact()));
    for (int row = 1; row < rows.size(); row++) {
      RowTime rowTime = rows.get(row).rowTime;
      if (rowTime.exact().compareTo(rows.get(row - 1).rowTime.exact()) == 0) {
        throw new DataException(
            "%s is %s in more than one row, so their order is unknown"
                .formatted(key, rowTime.text()));
      }
    }
    return rows;
  }
}
