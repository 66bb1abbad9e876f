package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions.DateOrder;
import dev.statecraft.cli.internal.data.spelling.TimeOfDay;
import dev.statecraft.cli.internal.data.spelling.WrittenDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A column of dates, read in each order of day, month and year that it might have. */
public final class DateReadings {
  /** The days from 1970-01-01 in one order. A date that does not exist in it is NaN. */
  static final class Reading {
    final @Nullable DateOrder order;
    @Nullable Row firstImpossible;
    double[] days = {};
    private final DoubleStream.Builder values = DoubleStream.builder();

    private Reading(@Nullable DateOrder order) {
      this.order = order;
    }
  }

  private final List<Reading> readings = new ArrayList<>();
  private final Conventions.Evidence column;
  private DoubleStream.@Nullable Builder offsets;
  private int count;
  private boolean hasTimesOfDay;

  /** Dates at a place in a file, in the order that the user said, if any. */
  public DateReadings(@Nullable DateOrder said, Conventions conventions, int place) {
    this.column = conventions.at(place);
    readings.add(new Reading(said));
  }

  /** Takes a row's date, which is null if it has none. */
  public void add(Row row, @Nullable WrittenDate date) {
    if (date != null && date.dependsOnOrder() && readings.get(0).order == null) {
      fork();
    }
    for (Reading reading : readings) {
      double days = date == null ? Double.NaN : date.days(reading.order);
      if (date != null && Double.isNaN(days)) {
        reading.firstImpossible = reading.firstImpossible == null ? row : reading.firstImpossible;
        if (reading.order != null) {
          column.impossibleDates.merge(reading.order, 1, Integer::sum);
        }
      }
      reading.values.add(days);
    }
    TimeOfDay clock = date == null ? TimeOfDay.MIDNIGHT : date.clock();
    hasTimesOfDay |= clock.dayFraction() != 0;
    if (offsets == null && clock.hasZone()) {
      offsets = DoubleStream.builder();
      DoubleStream.generate(() -> 0).limit(count).forEach(offsets);
    }
    if (offsets != null) {
      offsets.add(clock.hasZone() ? clock.offset() : 0);
    }
    count++;
  }

  boolean hasTimesOfDay() {
    return hasTimesOfDay;
  }

  /**
   * The readings in which fewest of the file's dates are impossible, less any that repeat another.
   */
  List<Reading> finish() {
    int fewest = readings.stream().mapToInt(this::impossible).min().orElseThrow();
    // Midnights are dates, whatever their zone: summer time must not make a day 23 hours long.
    double[] shifts = offsets != null && hasTimesOfDay ? offsets.build().toArray() : new double[0];
    List<Reading> best = new ArrayList<>();
    for (Reading reading : readings) {
      if (impossible(reading) == fewest) {
        reading.days = reading.values.build().toArray();
        for (int row = 0; row < shifts.length; row++) {
          reading.days[row] -= shifts[row];
        }
        if (best.stream().noneMatch(other -> Arrays.equals(other.days, reading.days))) {
          best.add(reading);
        }
      }
    }
    // Nearly every 31/01/24 could be in 2031. That is dismissed if it alone jumbles the rows.
    if (best.stream().anyMatch(reading -> Trend.of(reading.days) != Trend.MIXED)) {
      best.removeIf(r -> r.order == DateOrder.YMD && Trend.of(r.days) == Trend.MIXED);
    }
    return best;
  }

  /** The days of each reading that {@link #finish} leaves. */
  public List<double[]> possibleDays() {
    return finish().stream().map(reading -> reading.days).toList();
  }

  private int impossible(Reading reading) {
    return reading.order == null ? 0 : column.impossibleDates.getOrDefault(reading.order, 0);
  }

  private void fork() {
    Reading shared = readings.remove(0);
    double[] earlier = shared.values.build().toArray();
    for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD)) {
      var reading = new Reading(order);
      reading.firstImpossible = shared.firstImpossible;
      Arrays.stream(earlier).forEach(reading.values);
      readings.add(reading);
    }
  }
}
