package dev.statecraft.internal.data;

import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The times and data at which a model's methods are called. A pass visits the initial state and
 * then, for each row, its moves and its observations; a smoother may visit them in any order. Every
 * visit fills and returns the same {@link Step}, and allocates nothing. One thread uses a walk at a
 * time.
 */
public final class Walk {
  private final Series series;
  private final Step step;
  private final int columns;
  private final int[][] observed;
  private final boolean takesElapsed;
  private final boolean hasInitialTime;
  private final double initialTime;
  private final double firstGap;
  private int row;

  /** A walk over this series. */
  public Walk(Series series) {
    Structure structure = series.structure();
    this.series = series;
    this.columns = structure.columns().size();
    this.step = new Step(columns);
    this.observed =
        structure.observations().stream()
            .map(method -> method.observed().stream().mapToInt(column -> column).toArray())
            .toArray(int[][]::new);
    this.takesElapsed = structure.takesElapsed();
    this.hasInitialTime = series.startTime().isPresent();
    double firstTime = series.rows() == 0 ? 0 : series.time(0);
    this.initialTime = series.startTime().orElse(firstTime);
    boolean counted = structure.timeColumn().isEmpty();
    this.firstGap = counted && !hasInitialTime ? 1 : firstTime - initialTime;
  }

  /** The number of observation methods. */
  public int observations() {
    return observed.length;
  }

  /** Whether any column of an observation has a value in this row. */
  public boolean isPresent(int observation, int row) {
    for (int column : observed[observation]) {
      if (series.has(column, row)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any observation is present in this row. */
  public boolean isObserved(int row) {
    for (int observation = 0; observation < observed.length; observation++) {
      if (isPresent(observation, row)) {
        return true;
      }
    }
    return false;
  }

  /** Whether each of these columns has a value in this row. */
  public boolean hasAll(int[] wanted, int row) {
    for (int column : wanted) {
      if (!series.has(column, row)) {
        return false;
      }
    }
    return true;
  }

  /** How often the transition runs to reach this row. Only for the first can it be zero. */
  public int moves(int row) {
    if (row == 0 && (!hasInitialTime || firstGap == 0)) {
      return 0;
    }
    return takesElapsed ? 1 : (int) Math.rint(gap(row));
  }

  /** Visits the initial state, which sees the first row's covariates. There must be a row. */
  public Step atInitial() {
    return visit(0, initialTime, 0, true);
  }

  /** Visits one of the moves to a row, counted from 0. Times between rows have blank cells. */
  public Step atMove(int row, int move) {
    if (takesElapsed) {
      return atRow(row);
    }
    int remaining = moves(row) - 1 - move;
    return visit(row, series.time(row) - remaining, 1, remaining == 0);
  }

  /** Visits a row's observations. */
  public Step atRow(int row) {
    return visit(row, series.time(row), gap(row), true);
  }

  /** The last visit in words, such as {@code nile.csv:4 (year = 1873)}. */
  public String describe() {
    return "%s%s (%s = %s)"
        .formatted(
            step.time() < series.time(row) ? "a step before " : "",
            series.locate(row),
            Structures.timeName(series.structure()),
            series.formatTime(step.time()));
  }

  /** Visits a row, and describes it. */
  public String describeRow(int row) {
    atRow(row);
    return describe();
  }

  /** A row's observed values in words, such as {@code y = 2, z = 0.5}. Blanks are left out. */
  public String describeObserved(int row) {
    return describeObserved(row, IntStream.range(0, observed.length).toArray());
  }

  /** The same for some of the observations, in the order given. */
  public String describeObserved(int row, int[] observations) {
    StringJoiner cells = new StringJoiner(", ");
    for (int observation : observations) {
      for (int column : observed[observation]) {
        if (series.has(column, row)) {
          String name = series.structure().columns().get(column).name();
          cells.add(name + " = " + series.format(column, row));
        }
      }
    }
    return cells.toString();
  }

  double gap(int row) {
    return row == 0 ? firstGap : series.time(row) - series.time(row - 1);
  }

  private Step visit(int row, double time, double elapsed, boolean hasData) {
    this.row = row;
    step.setTime(time, elapsed);
    for (int column = 0; column < columns; column++) {
      step.setValue(column, hasData ? series.value(column, row) : Double.NaN);
    }
    return step;
  }
}
