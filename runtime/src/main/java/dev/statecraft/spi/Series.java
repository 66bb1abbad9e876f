package dev.statecraft.spi;

import dev.statecraft.DataException;
import dev.statecraft.internal.data.CellChecks;
import dev.statecraft.internal.data.CovariateChecks;
import dev.statecraft.internal.data.TimeChecks;
import dev.statecraft.internal.limits.Memory;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Data that suit a model. It is immutable. Rows and columns count from 0. */
public final class Series {
  private final Structure structure;
  private final double[][] columns;
  private final int rows;
  private final int timeColumn;
  private final boolean dates;
  private final IntFunction<String> locator;
  private final long rowsBefore;
  private final double timeBefore;

  private Series(Builder builder, double[][] columns) {
    this.structure = builder.structure;
    this.columns = columns;
    this.rows = columns.length == 0 ? 0 : columns[0].length;
    this.timeColumn = structure.timeColumn().orElse(-1);
    this.dates = builder.dates && timeColumn >= 0;
    this.locator = builder.locator;
    this.rowsBefore = builder.rowsBefore;
    this.timeBefore = builder.timeBefore;
  }

  /** Starts a series for a model of this structure. */
  public static Builder builder(Structure structure) {
    return new Builder(structure);
  }

  /**
   * A design to simulate at, with every observation missing. Its times count from 1, or from one
   * unit after the initial time if the transition cannot reach 1 from there.
   *
   * @throws DataException if the model needs covariates
   */
  public static Series blank(Structure structure, int rows) {
    if (rows < 0 || rows > TimeChecks.MOST_MOVES) {
      throw new IllegalArgumentException(
          "the number of rows must be from 0 to " + TimeChecks.MOST_MOVES + ", but is " + rows);
    }
    CovariateChecks.requireNone(structure);
    double[] missing;
    double[] times;
    try {
      missing = new double[rows];
      times = new double[structure.timeColumn().isPresent() ? rows : 0];
    } catch (OutOfMemoryError e) {
      throw Memory.exceededBy(rows + " rows");
    }
    Arrays.fill(missing, Double.NaN);
    Builder builder = builder(structure);
    for (int column = 0; column < structure.columns().size(); column++) {
      builder.set(column, missing, -1);
    }
    if (structure.timeColumn().isPresent()) {
      double start = structure.initialTime().orElse(0);
      boolean reachesOne = start <= 1 && (structure.takesElapsed() || start == Math.rint(start));
      Arrays.setAll(times, row -> (reachesOne ? 0 : start) + row + 1);
      builder.set(structure.timeColumn().getAsInt(), times, -1);
    }
    return builder.build();
  }

  /** The structure that the data were checked against. */
  public Structure structure() {
    return structure;
  }

  /** The number of rows, which may be zero. */
  public int rows() {
    return rows;
  }

  /** A cell's value, which is NaN where it is blank. */
  public double value(int column, int row) {
    return columns[column][row];
  }

  /** Copies {@code n} cells of a column, from a row on, to the start of an array. */
  public void copy(int column, int firstRow, double[] out, int n) {
    System.arraycopy(columns[column], firstRow, out, 0, n);
  }

  /** A series of so many of its first rows. */
  public Series firstRows(int count) {
    Builder first = builder(structure).locateRowsWith(locator).after(rowsBefore, timeBefore, dates);
    first.dates = dates;
    return new Series(
        first,
        Arrays.stream(columns).map(all -> Arrays.copyOf(all, count)).toArray(double[][]::new));
  }

  /** The same series with other cells in one column, which are taken on trust. */
  public Series withColumn(int column, double[] cells) {
    Series changed = firstRows(rows);
    System.arraycopy(cells, 0, changed.columns[column], 0, rows);
    return changed;
  }

  /** Whether a cell has a value. */
  public boolean has(int column, int row) {
    return !Double.isNaN(columns[column][row]);
  }

  /** A row's time. Without a time column, rows count from 1. */
  public double time(int row) {
    return timeColumn < 0 ? rowsBefore + row + 1 : columns[timeColumn][row];
  }

  /** Whether it follows earlier rows, so that its first state is given and not drawn. */
  public boolean continues() {
    return rowsBefore > 0;
  }

  /** The time of its first state, if that is not the time of its first row. */
  public OptionalDouble startTime() {
    return continues() ? OptionalDouble.of(timeBefore) : structure.initialTime();
  }

  /** Whether times are days from 1970-01-01. */
  public boolean timesAreDates() {
    return dates;
  }

  /** Where a row came from, such as {@code nile.csv:4} or {@code row 4}. */
  public String locate(int row) {
    return locator.apply(row);
  }

  /** A time as the data gave it: a date or a number. */
  public String formatTime(double time) {
    return dates && Math.abs(time) <= Integer.MAX_VALUE
        ? formatDate(time)
        : ValueType.REAL.format(time);
  }

  /** Days from 1970-01-01 as an ISO date, with any time of day to the microsecond. */
  public static String formatDate(double days) {
    double whole = Math.floor(days);
    LocalDateTime time =
        LocalDate.ofEpochDay((long) whole)
            .atStartOfDay()
            .plus(Math.round((days - whole) * 86_400e6), ChronoUnit.MICROS);
    return (time.toLocalTime().toNanoOfDay() == 0 ? time.toLocalDate() : time).toString();
  }

  /** A cell as the data gave it. */
  public String format(int column, int row) {
    double value = value(column, row);
    return column == timeColumn
        ? formatTime(value)
        : structure.columns().get(column).type().format(value);
  }

  /** Collects columns by their index in the structure. Each setter copies its input. */
  public static final class Builder {
    private final Structure structure;
    private final double[] @Nullable [] columns;
    private final int[] firstNaN;
    private boolean dates;
    private long rowsBefore;
    private double timeBefore;
    private boolean datesBefore;
    private IntFunction<String> locator = row -> "row " + (row + 1);

    private Builder(Structure structure) {
      this.structure = structure;
      this.columns = new double[structure.columns().size()][];
      this.firstNaN = new int[columns.length];
    }

    /** Numbers with none missing. NaN is refused, so that a failed sum is not taken for a gap. */
    public Builder reals(int column, double[] values) {
      int nan =
          IntStream.range(0, values.length)
              .filter(row -> Double.isNaN(values[row]))
              .findFirst()
              .orElse(-1);
      return set(column, values.clone(), nan);
    }

    /** Whole numbers with none missing. */
    public Builder integers(int column, int[] values) {
      return set(column, Arrays.stream(values).asDoubleStream().toArray(), -1);
    }

    /** Truth values with none missing. */
    public Builder booleans(int column, boolean[] values) {
      double[] numbers = new double[values.length];
      Arrays.setAll(numbers, row -> values[row] ? 1 : 0);
      return set(column, numbers, -1);
    }

    /** Numbers, of which null ones are missing. NaN is refused. */
    public Builder numbers(int column, List<? extends @Nullable Number> values) {
      return convert(column, values, Number::doubleValue);
    }

    /** Enum constants, of which null ones are missing. */
    public Builder enums(int column, List<? extends @Nullable Enum<?>> values) {
      return this.<Enum<?>>convert(column, values, Enum::ordinal);
    }

    /** Dates, held as days from 1970-01-01. */
    public Builder dates(int column, List<LocalDate> values) {
      convert(column, values, LocalDate::toEpochDay);
      return structure.timeColumn().orElse(-1) == column ? timesAreDates() : this;
    }

    /** Cells read from a file, of which NaN ones are blank. */
    public Builder cells(int column, double[] values) {
      return set(column, values.clone(), -1);
    }

    /** Says that the times are days from 1970-01-01, so that messages print dates. */
    public Builder timesAreDates() {
      dates = true;
      return this;
    }

    /** Says that so many rows came before these, and the time of the last of them. */
    public Builder after(long rows, double time, boolean isDate) {
      datesBefore = isDate;
      rowsBefore = rows;
      timeBefore = time;
      return this;
    }

    /** Says where each row, counted from 0, came from. */
    public Builder locateRowsWith(IntFunction<String> locator) {
      this.locator = locator;
      return this;
    }

    /**
     * Checks the data.
     *
     * @throws DataException if they do not suit the model
     */
    public Series build() {
      Series series = new Series(this, CellChecks.requireRectangle(structure, columns));
      CellChecks.check(series, firstNaN);
      if (series.continues()) {
        TimeChecks.requireKind(series, datesBefore);
      }
      TimeChecks.check(series);
      CovariateChecks.check(series);
      return series;
    }

    /** Checks times and covariates to simulate at. Observations need not have been given. */
    public Series buildDesign() {
      Builder design = new Builder(structure);
      design.dates = dates;
      design.locator = locator;
      int rows = 0;
      for (int column = 0; column < columns.length; column++) {
        double[] given = columns[column];
        if (given != null) {
          design.set(column, given, firstNaN[column]);
          rows = given.length;
        }
      }
      double[] missing = new double[rows];
      Arrays.fill(missing, Double.NaN);
      structure.observations().stream()
          .flatMap(method -> method.observed().stream())
          .filter(column -> columns[column] == null)
          .forEach(column -> design.set(column, missing, -1));
      return design.build();
    }

    private <T> Builder convert(
        int column, List<? extends @Nullable T> values, ToDoubleFunction<T> toNumber) {
      double[] numbers = new double[values.size()];
      int nan = -1;
      int row = 0;
      for (T value : values) {
        numbers[row] = value == null ? Double.NaN : toNumber.applyAsDouble(value);
        if (nan < 0 && value != null && Double.isNaN(numbers[row])) {
          nan = row;
        }
        row++;
      }
      return set(column, numbers, nan);
    }

    private Builder set(int column, double[] values, int rowOfNaN) {
      boolean replacesTimes =
          column == structure.timeColumn().orElse(-1) && columns[column] != null;
      if (replacesTimes) {
        dates = false;
      }
      columns[column] = values;
      firstNaN[column] = rowOfNaN;
      return this;
    }
  }
}
