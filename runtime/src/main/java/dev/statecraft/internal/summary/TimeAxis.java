package dev.statecraft.internal.summary;

import dev.statecraft.spi.Series;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The times that a result runs along. Its array is never changed.
 *
 * @param areDates whether they count days from 1970-01-01
 */
@SuppressWarnings("ArrayRecordComponent") // Only the times themselves are compared.
public record TimeAxis(double[] times, boolean areDates) {
  /** The time of each row. */
  public static TimeAxis ofRows(Series series) {
    return new TimeAxis(
        IntStream.range(0, series.rows()).mapToDouble(series::time).toArray(),
        series.timesAreDates());
  }

  public int size() {
    return times.length;
  }

  /** The times from one index up to another. */
  public TimeAxis part(int from, int to) {
    return new TimeAxis(Arrays.copyOfRange(times, from, to), areDates);
  }

  /** The times as dates, if they are dates with no time of day. */
  public Optional<List<LocalDate>> dates() {
    return areDates && Arrays.stream(times).allMatch(day -> day == (int) day)
        ? Optional.of(
            Arrays.stream(times).mapToObj(day -> LocalDate.ofEpochDay((int) day)).toList())
        : Optional.empty();
  }
}
