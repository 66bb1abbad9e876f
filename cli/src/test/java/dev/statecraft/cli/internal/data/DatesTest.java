package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static dev.statecraft.cli.internal.command.Reading.values;
import static java.nio.charset.StandardCharsets.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time columns that hold dates. */
class DatesTest {
  private static final Structure TIMED = timed(Y);

  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01-31                    | 2024-01-31
          2024/1/31                     | 2024-01-31
          31.01.2024                    | 2024-01-31
          31. 1. 2024                   | 2024-01-31
          1/31/2024 12:00:00 AM         | 2024-01-31
          1/31/24                       | 2024-01-31
          01/01/1969                    | 1969-01-01
          31-Jan-69                     | 1969-01-31
          31JAN2024                     | 2024-01-31
          Wed, 31 January 2024          | 2024-01-31
          Sept. 3rd, 2024               | 2024-09-03
          2024-01-31 00:00:00-05:00     | 2024-01-31
          2024-01-31T18:30:15.25        | 2024-01-31T18:30:15.250
          2024-01-31T01:00+0530         | 2024-01-30T19:30
          31/01/2024 1:05 pm            | 2024-01-31T13:05
          2024-02                       | 2024-02-01
          02/2024                       | 2024-02-01
          Feb 2024                      | 2024-02-01
          2024M02                       | 2024-02-01
          2024 Q3                       | 2024-07-01
          """)
  void datesHaveManySpellings(String written, String iso) {
    Series series = reading.read(TIMED, "t;y\n" + written + ";1\n", "");

    assertThat(series.format(0, 0)).isEqualTo(iso);
  }

  @Test
  void datesCountDaysAndALaterRowSettlesTheirOrder() {
    Series series =
        reading.read(TIMED, "t,y\n02/01/1970,1\n01/03/1970 06:00,2\n13/03/1970,3\n", "");

    assertThat(values(series, 0)).containsExactly(1, 59.25, 71);
    assertThat(series.timesAreDates()).isTrue();
  }

  @Test
  void shortYearsMonthsCountedInDaysAndMixedSpellingsArePointedOut() {
    var daily =
        new Structure(
            "Walk",
            "",
            TIMED.state(),
            TIMED.columns(),
            TIMED.timeColumn(),
            TIMED.initialTime(),
            false,
            TIMED.initial(),
            TIMED.transition(),
            TIMED.observations());

    reading.read(TIMED, "t,y\n30/01/24,1\n31/01/24,1\n01/02/24,1\n", "");
    reading.read(daily, "t,y\n2024-01,1\n", "");
    reading.read(TIMED, "t,y\n2024-01-01,1\n13/01/2024,1\n", "");

    assertThat(reading.warnings).hasSize(3).last().asString().contains("may have swapped");
    assertThat(reading.warnings.get(0)).endsWith("It is read as 2024-01-30");
    assertThat(reading.warnings.get(1)).contains("next() runs once for each day");
  }

  @Test
  void seasonsThatPassForMonthsGetAWarning() {
    reading.read(TIMED, "t,y\n2010-11,1\n2010-12,1\n", "");
    assertThat(reading.warnings).isEmpty();

    reading.read(TIMED, "t,y\n2010-11,1\n2011-12,1\n", "");
    assertThat(reading.warnings).singleElement().asString().contains(":2:", "seasons");
  }
}
