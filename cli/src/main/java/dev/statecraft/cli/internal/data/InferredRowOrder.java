package dev.statecraft.cli.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.column.Conventions;
import dev.statecraft.cli.internal.data.column.Trend;
import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions.RowOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** For a model that has no time column, finds from the file's dates which way its rows run. */
final class InferredRowOrder {
  /** Each is held whole, and a wide file may have hundreds. */
  private static final int MOST_COLUMNS = 4;

  /** Two numbers fall half the time. */
  private static final int FEWEST_TELLING_ROWS = 3;

  /** What a column shows. It is settled unless the order of day and month changes its times. */
  private record Finding(
      TimeLikeColumn column, TimeOrder timeOrder, Trend trend, boolean isSettled) {}

  private final ReadRequest request;
  private final List<TimeLikeColumn> columns;

  InferredRowOrder(Header header, ReadRequest request, Conventions conventions) {
    this.request = request;

    List<Integer> observedPlaces =
        IntStream.range(0, request.targets().size())
            .filter(target -> request.isObserved(request.targets().get(target)))
            .mapToObj(header::placeOf)
            .toList();
    this.columns =
        IntStream.range(0, request.hasTimes() ? 0 : header.width())
            .filter(place -> !observedPlaces.contains(place) && place != header.idPlace())
            .mapToObj(place -> TimeLikeColumn.in(header, place, conventions))
            .flatMap(Optional::stream)
            .sorted(
                Comparator.comparing((TimeLikeColumn column) -> !column.hasDates())
                    .thenComparing(column -> !column.isCertain))
            .limit(MOST_COLUMNS)
            .toList();
  }

  void add(Row row) {
    for (TimeLikeColumn column : columns) {
      column.add(row);
    }
  }

  /** The table with its earliest row first. */
  ValueTable arrange(ValueTable table) {
    List<Finding> findings = new ArrayList<>();
    columns.forEach(column -> findings.add(examine(column, table)));
    RowOrder said = request.options().part().rowOrder();
    RowOrder order = said == null ? infer(findings, table) : said;
    boolean needsTimes = order == RowOrder.SORT || request.options().repeatedTimes() != null;
    if (findings.isEmpty()) {
      if (order == RowOrder.SORT) {
        throw refusal(table, "neither the model nor the file has a column of times to sort by");
      }
      int last = table.rows() - 1;
      return order == RowOrder.NEWEST_FIRST
          ? table.select(IntStream.rangeClosed(0, last).map(row -> last - row).toArray())
          : table;
    }
    Finding best = findings.get(0);
    if (order == RowOrder.SORT && !best.isSettled()) {
      throw dayOrMonth(best.column(), table);
    }
    TimeOrder times = best.timeOrder();
    int[] rows = times.rows(order);
    boolean isOrdered = order == RowOrder.SORT || best.trend() != Trend.MIXED;
    if (request.options().repeatedTimes() != null && !isOrdered) {
      times.requireOrder(order);
    }
    if (said == null && !needsTimes && (best.column().hasDates() || best.column().namesSteps)) {
      warnOfRepeats(times, best.trend() == Trend.MIXED ? times.knownRowsInOrder() : rows);
    } else if (needsTimes) {
      warnOfTies(findings, rows);
    }
    return times.arrange(rows);
  }

  private void warnOfRepeats(TimeOrder times, int[] rows) {
    int repeat = times.firstRepeat(rows);
    if (repeat > 0) {
      request
          .warn()
          .accept(
              times.describeRepeat(rows, repeat)
                  + ", but each row is one step. "
                  + times.adviceOnRepeats());
    }
  }

  /** One column sorts or merges the rows, though a month may stand beside its year. */
  private void warnOfTies(List<Finding> findings, int[] rows) {
    TimeOrder times = findings.get(0).timeOrder();
    int repeat = times.firstRepeat(rows);
    boolean merges = request.options().repeatedTimes() != null;
    if (repeat > 0 && (!merges || findings.size() > 1)) {
      String outcome =
          merges
              ? "Such rows are made one, whatever " + findings.get(1).column().name + " has"
              : "No other column sorts such rows, so they keep their order in the file";
      request.warn().accept(times.describeRepeat(rows, repeat) + ". " + outcome);
    }
  }

  private Finding examine(TimeLikeColumn column, ValueTable table) {
    List<double[]> readings = column.finish();
    List<double[]> orderly =
        readings.stream().filter(times -> Trend.of(times) != Trend.MIXED).toList();
    boolean disagree = orderly.stream().map(Trend::of).distinct().count() > 1;
    if (disagree && request.options().part().rowOrder() == null) {
      throw dayOrMonth(column, table);
    }
    double[] times = (orderly.isEmpty() ? readings : orderly).get(0);
    var timeOrder = new TimeOrder(table, request, column.name, times, column.hasDates());
    boolean tells = column.isCertain || table.rows() >= FEWEST_TELLING_ROWS;
    return new Finding(
        column, timeOrder, tells ? Trend.of(times) : Trend.FLAT, readings.size() == 1);
  }

  private RowOrder infer(List<Finding> findings, ValueTable table) {
    Optional<Finding> rising = first(findings, Trend.RISING);
    Optional<Finding> falling = first(findings, Trend.FALLING);
    boolean surelyRises = rising.filter(found -> found.column().isCertain).isPresent();
    if (falling.isEmpty() || (surelyRises && !falling.get().column().isCertain)) {
      first(findings, Trend.MIXED)
          .filter(found -> found.column().isCertain && rising.isEmpty())
          .map(Finding::timeOrder)
          .ifPresent(times -> times.requireOrder(times.prevailingOrder()));
      return RowOrder.OLDEST_FIRST;
    }
    Finding found = falling.get();
    String backwards = found.column().name + " runs backwards";
    if (rising.isPresent()) {
      throw refusal(
          table, backwards + " and " + rising.get().column().name + " forwards. Give " + choice());
    }
    // Rows that share a date may run either way within it.
    boolean repeats =
        request.options().repeatedTimes() == null
            && found.timeOrder().firstRepeat(found.timeOrder().rows(RowOrder.OLDEST_FIRST)) > 0;
    if (!found.column().isCertain || repeats) {
      throw refusal(table, backwards + ", so the rows may be newest first. Give " + choice());
    }
    request
        .warn()
        .accept(
            "%s: %s, so the rows are read from the bottom up. To say so or not, give %s"
                .formatted(table.origin.name(), backwards, choice()));
    return RowOrder.NEWEST_FIRST;
  }

  private String choice() {
    return request.options().part().orderOption() + " newest-first or oldest-first";
  }

  private static Optional<Finding> first(List<Finding> findings, Trend trend) {
    return findings.stream().filter(found -> found.trend() == trend).findFirst();
  }

  private static DataException dayOrMonth(TimeLikeColumn column, ValueTable table) {
    return refusal(
        table,
        "the order of the rows depends on whether the day or the month comes first in "
            + (column.name + ". Give --dates dmy or --dates mdy"));
  }

  private static DataException refusal(ValueTable table, String cause) {
    return new DataException(table.origin.name() + ": " + cause);
  }
}
