package dev.statecraft.internal.online;

import dev.statecraft.DataException;
import dev.statecraft.internal.data.CovariateChecks;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.UncheckedRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the rows so far say about the time of the next.
 *
 * @param time that of the last row
 * @param spacing the gap between every two rows; NaN if they differ, or there is none yet
 */
public record RowClock(long rows, double time, double spacing, boolean dates) {
  static final RowClock START = new RowClock(0, Double.NaN, Double.NaN, false);

  private static final int MOST_STEPS = 1_000_000;

  /** The clock at the end of some data. */
  public static RowClock after(Series data) {
    RowClock clock = START;
    for (int row = 0; row < data.rows(); row++) {
      clock = clock.at(data.time(row), data.timesAreDates());
    }
    return clock;
  }

  /** The names of the columns that rows must give, since counting steps does not. */
  public List<String> neededAhead(Structure structure) {
    int timeColumn = structure.timeColumn().orElse(-1);
    List<Integer> drawn = Structures.observedColumns(structure);
    Stream<Integer> covariates =
        Stream.of(
                rows == 0 ? List.of(structure.initial()) : List.<Structure.Method>of(),
                List.of(structure.transition()),
                structure.observations())
            .flatMap(List::stream)
            .flatMap(method -> method.covariates().stream())
            .filter(column -> column != timeColumn && !drawn.contains(column));
    boolean needsTimes = timeColumn >= 0 && Double.isNaN(timeAhead(structure, 1));
    return Stream.concat(needsTimes ? Stream.of(timeColumn) : Stream.empty(), covariates)
        .distinct()
        .map(column -> structure.columns().get(column).name())
        .toList();
  }

  /** The next row, checked. */
  Series next(Structure structure, UncheckedRow cells) {
    return check(cells.into(Series.builder(structure), () -> "row " + (rows + 1)));
  }

  /** The clock once a row has been taken. */
  RowClock past(Series row) {
    return at(row.time(0), row.timesAreDates());
  }

  /** So many blank rows at the times that come next. */
  public List<UncheckedRow> steps(Structure structure, int steps) {
    if (steps < 1 || steps > MOST_STEPS) {
      throw new IllegalArgumentException(
          "the number of steps must be from 1 to " + MOST_STEPS + ", but is " + steps);
    }
    List<String> needed = neededAhead(structure);
    if (!needed.isEmpty()) {
      throw new DataException(
          "a forecast from %s needs future values of %s: give a list of rows that hold them"
              .formatted(structure.name(), String.join(", ", needed)));
    }
    return IntStream.rangeClosed(1, steps).mapToObj(step -> blank(structure, step)).toList();
  }

  /** Future rows without their observations, checked for all that drawing those needs. */
  List<Series> future(Structure structure, List<UncheckedRow> given) {
    List<Series> future = new ArrayList<>();
    RowClock clock = this;
    for (UncheckedRow cells : given) {
      int number = future.size() + 1;
      Series.Builder builder = cells.into(Series.builder(structure), () -> "future row " + number);
      Structures.observedColumns(structure)
          .forEach(column -> builder.cells(column, new double[] {Double.NaN}));
      Series row = clock.check(builder);
      CovariateChecks.checkDesign(row);
      future.add(row);
      clock = clock.past(row);
    }
    return future;
  }

  private Series check(Series.Builder builder) {
    return builder.after(rows, time, dates).build();
  }

  private RowClock at(double next, boolean isDate) {
    double gap = next - time;
    boolean even = Math.abs(gap - spacing) <= 1e-9 * gap + 4 * Math.ulp(Math.abs(next) + gap);
    return new RowClock(rows + 1, next, rows == 1 ? gap : even ? spacing : Double.NaN, isDate);
  }

  private UncheckedRow blank(Structure structure, int step) {
    UncheckedRow cells = new UncheckedRow(structure);
    if (structure.timeColumn().isPresent()) {
      int column = structure.timeColumn().getAsInt();
      double ahead = timeAhead(structure, step);
      if (dates) {
        cells.date(column, ahead);
      } else {
        cells.number(column, ahead);
      }
    }
    return cells;
  }

  /** NaN if nothing implies it. */
  private double timeAhead(Structure structure, int step) {
    double last = rows > 0 ? time : structure.initialTime().orElse(Double.NaN);
    return last + step * (structure.takesElapsed() ? spacing : 1);
  }
}
