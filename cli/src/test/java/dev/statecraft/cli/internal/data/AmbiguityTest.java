package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static dev.statecraft.cli.internal.command.Reading.INPUT;
import static java.nio.charset.StandardCharsets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.cli.internal.data.options.LineRanges;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each doubt is refused with an option's name, and that option settles it. */
class AmbiguityTest {
  private static final Structure TIMED = timed(Y);
  private static final Structure PLAIN = observing(Y);
  private static final Structure GIVEN = given(real("x"));

  private final Reading reading = new Reading();

  static Stream<Arguments> doubts() {
    String thousand = "t,y\n1,\"1,234\"\n2,963\n";
    String days = "t,y\n01/01/1970,1\n01/02/1970,2\n";
    String packed = "t,y\n19700131,1\n19700201,2\n";
    String twice = "t,y\n1,1\n2,2\n2,6\n3,NA\n3,5\n";
    String gap = "x,y\n1,1\n,2\n4,3\n";
    String hash = "n,y\na,1\n#b,2\nc,3\n";
    String spaced = "n,y\na,1\n,\nc,3\n";
    String countdown = "day,y\n3,1\n2,2\n1,3\n";
    String jumbled = "date,y\n2024-01-01,1\n2024-01-03,3\n2024-01-02,2\n2024-01-04,4\n";
    return Stream.of(
        arguments(
            TIMED, thousand, ":2: y is \"1,234\", whose comma", "--decimal point", "1 1234, 2 963"),
        arguments(TIMED, thousand, ":2:", "--decimal comma", "1 1.234, 2 963"),
        arguments(TIMED, "t,y\n1,0.5\n2,\"1,234\"\n", ":3:", "--decimal point", "1 0.5, 2 1234"),
        arguments(
            TIMED,
            "t;y\n1;1.234\n",
            ":2: y is \"1.234\", whose point",
            "--decimal comma",
            "1 1234"),
        arguments(PLAIN, "y\n963\n1.120\n", ":3:", "--decimal comma", "963, 1120"),
        arguments(
            PLAIN,
            "y\n1871,5\n1872,6\n",
            ":2: \"1871,5\" may be one",
            "--decimal comma",
            "1871.5, 1872.6"),
        arguments(
            TIMED, days, ":3: t is \"01/02/1970\", and no row shows", "--dates dmy", "0 1, 31 2"),
        arguments(TIMED, days, ":3:", "--dates mdy", "0 1, 1 2"),
        arguments(TIMED, "t,y\n01/02/03,1\n", ":2:", "--dates ymd", "11356 1"),
        arguments(TIMED, "t,y\nFeb-70,1\n", ":2: t is \"Feb-70\"", "--dates my", "31 1"),
        arguments(TIMED, packed, ":2: t is \"19700131\"", "--dates ymd", "30 1, 31 2"),
        arguments(TIMED, packed, ":2:", "--dates none", "19700131 1, 19700201 2"),
        arguments(TIMED, "t,y\n197012,1\n197101,2\n", ":2:", "--dates ymd", "334 1, 365 2"),
        arguments(TIMED, "t,y\n1970010118,1\n1970010200,2\n", ":2:", "--dates ymd", "0.75 1, 1 2"),
        arguments(
            TIMED,
            "t,y\n197001010130,1\n197001010300,2\n",
            ":2:",
            "--dates ymd",
            "0.0625 1, 0.125 2"),
        arguments(
            TIMED,
            "t,y\n19700101002230,1\n19700102000000,2\n",
            ":2:",
            "--dates ymd",
            "0.015625 1, 1 2"),
        arguments(PLAIN, "d,y\n01/02/2024,1\n02/01/2024,2\n", ": the order", "--dates dmy", "2, 1"),
        arguments(
            TIMED, twice, ":4: t is 2, as on line 3", "--repeated-times first", "1 1, 2 2, 3 NaN"),
        arguments(TIMED, twice, ":4:", "--repeated-times last", "1 1, 2 6, 3 5"),
        arguments(TIMED, twice, ":4:", "--repeated-times mean", "1 1, 2 4, 3 5"),
        arguments(TIMED, twice, ":4:", "--repeated-times sum", "1 1, 2 8, 3 NaN"),
        arguments(TIMED, "t,y\n2,1\n2,2\n1,3\n", ":3:", "--repeated-times first", "1 3, 2 1"),
        arguments(
            TIMED,
            "t,y\n1,1\n3,3\n2,2\n4,4\n",
            ":4: t is 2, but the rows run oldest first and line 3 has 3",
            "--row-order sort",
            "1 1, 2 2, 3 3, 4 4"),
        arguments(
            PLAIN, countdown, ": \"day\" runs backwards", "--row-order newest-first", "3, 2, 1"),
        arguments(PLAIN, countdown, ":", "--row-order oldest-first", "1, 2, 3"),
        arguments(PLAIN, jumbled, ":4: \"date\" is 2024-01-02", "--row-order sort", "1, 2, 3, 4"),
        arguments(
            PLAIN,
            "d,y\n2024-01-02,2\n2024-01-02,3\n2024-01-01,1\n",
            ":",
            "--row-order newest-first",
            "1, 3, 2"),
        arguments(
            GIVEN,
            gap,
            ":3: x is blank, but y() needs it",
            "--missing-covariates previous",
            "1 1, 1 2, 4 3"),
        arguments(GIVEN, gap, ":3:", "--missing-covariates interpolate", "1 1, 2.5 2, 4 3"),
        arguments(GIVEN, gap, ":3:", "--missing-covariates zero", "1 1, 0 2, 4 3"),
        arguments(GIVEN, gap, ":3:", "--missing-covariates skip", "1 1, NaN NaN, 4 3"),
        arguments(PLAIN, hash, ":3: the row with \"#b\"", "--hash-rows comments", "1, 3"),
        arguments(PLAIN, hash, ":3:", "--hash-rows data", "1, 2, 3"),
        arguments(PLAIN, spaced, ":3: this empty row", "--empty-rows missing", "1, NaN, 3"),
        arguments(PLAIN, spaced, ":3:", "--empty-rows skip", "1, 3"),
        arguments(
            PLAIN,
            "y\n1\n#DIV/0!\n",
            ":3: y is \"#DIV/0!\", a failed",
            "--missing #DIV/0!",
            "1, NaN"),
        arguments(PLAIN, "y\n.\n-999.0\n1\n", ":2:", "--missing . --missing -999", "NaN, NaN, 1"),
        arguments(TIMED, "t,y\nyear,m3\n1,5\n", ":2: t is \"year\"", "--skip-lines 2", "1 5"),
        arguments(TIMED, "t,y\n1,5\nSource: a\n\"b\" c\n", ":3:", "--skip-lines 3-", "1 5"),
        arguments(
            PLAIN,
            "n,y\na,1\nb,2\nTotal,3\n",
            ":4: the row with \"Total\"",
            "--skip-lines 4",
            "1, 2"),
        arguments(
            PLAIN,
            "n,y\n1,1\n2,2\nMean,1.5\n3,3\n",
            ":4: the row with \"Mean\"",
            "--skip-lines 4",
            "1, 2, 3"),
        arguments(
            PLAIN,
            "n,y\n1,1\n2,2\nSource: a,\n",
            ":4: the row with \"Source: a\"",
            "--skip-lines 4",
            "1, 2"),
        arguments(
            TIMED, "t,Close\n1,5\n", ":1: Walk needs the column y", "--column y=Close", "1 5"),
        arguments(TIMED, "t,y,y\n1,5,6\n", ":1: columns 2 and 3", "--column y=@3", "1 6"),
        arguments(TIMED, "\"\",y\n7,5\n", ":1: Walk needs the column t", "--column t=@1", "7 5"),
        arguments(
            TIMED,
            "1;5,5\n2;6\n",
            ":1: Walk needs",
            "--no-header --column t=@1 --column y=@2",
            "1 5.5, 2 6"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void theOptionThatARefusalNamesSettlesIt(
      Structure structure, String text, String cause, String options, String rows) {
    assertThatThrownBy(() -> reading.read(structure, text, ""))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(INPUT + cause)
        .hasMessageContaining(options.replaceFirst(" .*", ""));

    Series series = reading.read(structure, text, options);

    assertThat(
            IntStream.range(0, series.rows())
                .mapToObj(
                    row ->
                        IntStream.range(0, structure.columns().size())
                            .mapToObj(c -> ValueType.REAL.format(series.value(c, row)))
                            .collect(Collectors.joining(" "))))
        .containsExactly(rows.split(", "));
  }

  static Stream<Arguments> misfits() {
    return Stream.of(
        arguments(TIMED, "t,y\n1,0.5\n", "--decimal comma", "does not suit --decimal comma"),
        arguments(TIMED, "t,y\n13/01/2024,1\n", "--dates mdy", "no such date in the order mdy"),
        arguments(
            TIMED, "t,y\n2,1\n1,1\n", "--row-order oldest-first", "the rows run oldest first"),
        arguments(TIMED, "t,y\n1,1\n", "--sheet Data", "is not a workbook"),
        arguments(TIMED, "t,y\n1,1\n", "--separator tab", "needs the columns t and y"),
        arguments(TIMED, "t,Close\n", "--column Close=y", "The model's name comes first"),
        arguments(TIMED, "t,Close\n", "--column y=Clsoe", "give --column y=\"Close\""),
        arguments(TIMED, "t,a,b\n", "--column y=a --column y=b", "given twice"),
        arguments(PLAIN, "5\n6\n", "--column y=@1", "Give --no-header"),
        arguments(PLAIN, "5\n6\n", "--no-header", "y needs a place"),
        arguments(PLAIN, "y\n5\n", "--row-order sort", "has a column of times"),
        arguments(PLAIN, "d,y\n01/02/2024,1\n03/01/2024,1\n", "--row-order sort", "--dates dmy"),
        arguments(GIVEN, "x,y\n,1\n2,2\n", "--missing-covariates previous", "does not reach it"),
        arguments(
            GIVEN, "d,x,y\n2024-01-01,1,1\n2024-01-01,2,2\n", "--repeated-times sum", "no sum"));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void anOptionThatDoesNotSuitTheFileIsRefused(
      Structure structure, String text, String options, String cause) {
    assertThatThrownBy(() -> reading.read(structure, text, options))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void linesToSkipAreToldApartByTheirText() {
    assertThat(LineRanges.parse("2,5-").orElseThrow())
        .hasToString(LineRanges.parse("2, 5-").orElseThrow().toString())
        .doesNotHaveToString(LineRanges.parse("2,5").orElseThrow().toString());
  }
}
