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
    final Moment moment;
    final Object[] cells;

    Placed(Moment moment, Object[] cells) {
      this.moment = moment;
      this.cells = cells;
    }
  }

  Series read(Structure structure, Iterable<Object[]> unordered) {
    int time = structure.timeColumn().orElse(-1);
    int width = structure.columns().size();
    List<Placed> rows = inOrder(unordered, time < 0 ? width : time);
    List<Moment> moments = rows.stream().map(row -> row.moment).toList();
    IntFunction<String> locator =
        row -> "row %s (%s %s)".formatted(row + 1, key, moments.get(row).text());

    double[][] columns = new double[width][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int c = 0; c < width; c++) {
        try {
          columns[c][row] =
              c == time
                  ? moments.get(row).value()
                  : Cells.read(structure.columns().get(c), rows.get(row).cells[c]);
        } catch (DataException refusal) {
          throw new DataException(locator.apply(row) + ": " + refusal.getMessage());
        }
      }
    }
    Series.Builder builder = Series.builder(structure).locateRowsWith(locator);
    for (int c = 0; c < width; c++) {
      builder.cells(c, columns[c]);
    }
    return (moments.get(0).isDate() ? builder.timesAreDates() : builder).build();
  }

  private List<Placed> inOrder(Iterable<Object[]> unordered, int keyCell) {
    List<Placed> rows = new ArrayList<>();
    TreeSet<String> refusals = new TreeSet<>();
    for (Object[] cells : unordered) {
      try {
        rows.add(new Placed(Moment.read(key, cells[keyCell], micros), cells));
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
    if (rows.stream().map(row -> row.moment.kind()).distinct().count() > 1) {
      throw new DataException(
          key + " must hold only numbers, only dates with time zones, or only dates without");
    }
    rows.sort(comparing(row -> row.moment.exact()));
    for (int row = 1; row < rows.size(); row++) {
      Moment moment = rows.get(row).moment;
      if (moment.exact().compareTo(rows.get(row - 1).moment.exact()) == 0) {
        throw new DataException(
            "%s is %s in more than one row, so their order is unknown"
                .formatted(key, moment.text()));
      }
    }
    return rows;
  }
}
