package dev.statecraft.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import org.jspecify.annotations.Nullable;

/** Checks that the model's transition can carry the state from each time to the next. */
public final class TimeChecks {
  /** The most transitions in one pass. More would look like a hang, and means a wrong unit. */
  public static final int MOST_MOVES = 100_000_000;

  private static final int DAYS_IN_TEN_YEARS = 3653;

  private final Series series;
  private final Structure structure;
  private final Walk walk;
  private final Structure.@Nullable Method takesWholeTime;

  private TimeChecks(Series series) {
    this.series = series;
    this.structure = series.structure();
    this.walk = new Walk(series);
    this.takesWholeTime =
        Structures.methods(structure).filter(Structure.Method::wholeTime).findFirst().orElse(null);
  }

  /** Refuses the earliest bad time. */
  public static void check(Series series) {
    new TimeChecks(series).checkRows();
  }

  /** Refuses a number after dates, or a date after numbers. */
  public static void requireKind(Series series, boolean dates) {
    if (series.timesAreDates() != dates && series.rows() > 0 && !Double.isNaN(series.time(0))) {
      throw new TimeChecks(series)
          .refusal(0, "the rows before it have " + (dates ? "dates" : "numbers"));
    }
  }

  private void checkRows() {
    double moves = 0;
    for (int row = 0; row < series.rows(); row++) {
      if (Double.isNaN(series.time(row))) {
        throw new DataException(
            series.locate(row) + ": " + timeName() + " is blank, but every row needs a time");
      }
      if (follows(row) && !(series.time(row) > timeBefore(row))) {
        throw refusal(row, "times must increase and " + before(row));
      }
      if (!follows(row) && structure.initialTime().isPresent()) {
        checkInitialTime(structure.initialTime().getAsDouble());
      }
      checkWholeTime(row);
      if (follows(row) || structure.initialTime().isPresent()) {
        moves += structure.takesElapsed() ? walk.moves(row) : Math.rint(walk.gap(row));
        checkGap(row, moves);
      }
    }
  }

  private void checkInitialTime(double start) {
    double first = series.time(0);
    if (!(start <= first)) {
      throw refusal(0, "no row can come before the initial state and " + before(0));
    }
    if (series.timesAreDates() && first - start > DAYS_IN_TEN_YEARS) {
      throw refusal(
          0,
          before(0)
              + ", over ten years earlier. Dates count days from 1970-01-01: for the day before"
              + " the first row, write @Initial(time = "
              + ValueType.REAL.format(first - 1)
              + ")");
    }
  }

  private void checkWholeTime(int row) {
    if (takesWholeTime == null) {
      return;
    }
    double time = series.time(row);
    double gap = walk.gap(row);
    if (time != (int) time || gap != (int) gap) {
      String rule = takesWholeTime.name() + "() takes time as an int";
      throw refusal(row, time != (int) time ? rule : rule + " and " + before(row));
    }
  }

  private void checkGap(int row, double movesSoFar) {
    double gap = walk.gap(row);
    if (!Double.isFinite(gap)) {
      throw refusal(row, before(row) + ", and the gap is too large for a number");
    }
    if (structure.takesElapsed()) {
      if (movesSoFar > MOST_MOVES) {
        throw refusal(row, "a series may take at most " + MOST_MOVES + " transitions");
      }
      return;
    }
    double units = Math.rint(gap);
    double rounding = 1e-9 + 4 * Math.ulp(Math.abs(series.time(row)) + gap);
    if (!(Math.abs(gap - units) <= rounding) || (units == 0 && follows(row))) {
      throw unitRefusal(
          row, "the gap must be a whole number. For other gaps, give it an @Elapsed argument");
    }
    if (movesSoFar > MOST_MOVES) {
      throw unitRefusal(
          row,
          "it would run more than "
              + MOST_MOVES
              + " times. Use a larger unit, or give it an @Elapsed argument");
    }
    if (units > 1 && !structure.transition().covariates().isEmpty()) {
      throw unitRefusal(
          row,
          "it needs a row with the covariate "
              + structure.columns().get(structure.transition().covariates().get(0)).name()
              + " at "
              + series.formatTime(series.time(row) - units + 1));
    }
  }

  private DataException unitRefusal(int row, String consequence) {
    return refusal(
        row,
        "%s. %s() runs once for each unit of time, so %s"
            .formatted(before(row), structure.transition().name(), consequence));
  }

  private DataException refusal(int row, String rule) {
    return new DataException(
        "%s: %s is %s, but %s"
            .formatted(series.locate(row), timeName(), series.formatTime(series.time(row)), rule));
  }

  private boolean follows(int row) {
    return row > 0 || series.continues();
  }

  private double timeBefore(int row) {
    return row > 0 ? series.time(row - 1) : series.startTime().orElseThrow();
  }

  private String before(int row) {
    if (follows(row)) {
      return "the row before has " + series.formatTime(timeBefore(row));
    }
    double start = structure.initialTime().orElseThrow();
    String date = series.timesAreDates() ? " (" + series.formatTime(start) + ")" : "";
    return "the initial time is " + ValueType.REAL.format(start) + date;
  }

  private String timeName() {
    return Structures.timeName(structure);
  }
}
