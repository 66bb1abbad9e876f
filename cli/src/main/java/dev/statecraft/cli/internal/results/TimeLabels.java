package dev.statecraft.cli.internal.results;

import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The times of a table's rows, which are written as dates where the data had those. */
final class TimeLabels {
  private final double[] times;
  private final Optional<List<LocalDate>> dates;

  TimeLabels(double[] times, Optional<List<LocalDate>> dates) {
    this.times = times;
    this.dates = dates;
  }

  List<String> cells() {
    return dates
        .map(all -> all.stream().map(LocalDate::toString).toList())
        .orElseGet(() -> Arrays.stream(times).mapToObj(ValueType.REAL::format).toList());
  }

  void writeField(Json json) throws IOException {
    if (dates.isPresent()) {
      json.field("time").array(cells(), json::value);
    } else {
      json.field("time").array(times);
    }
  }
}
