package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static dev.statecraft.cli.internal.command.Reading.INPUT;
import static dev.statecraft.cli.internal.command.Reading.values;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.*;
import net.jqwik.api.constraints.Size;

class SeriesReaderPropertyTest {
  private static final Structure.Column LEVEL =
      column("level", new ValueType(ValueType.Kind.ENUM, SavedTable.LEVELS));

  private final Reading reading = new Reading();

  @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
  void oneTableSavedInAnyFormGivesTheSameSeries(@ForAll long seed) {
    var table = new SavedTable(seed);

    Series timed = reading.read(timed(Y, COUNT, LEVEL), table.bytes, table.options);
    Series counted = reading.read(observing(Y, COUNT, LEVEL), table.bytes, table.options);

    assertThat(values(timed, 0)).containsExactly(table.columns[0]);
    for (int column = 1; column < table.columns.length; column++) {
      assertThat(values(timed, column)).containsExactly(table.columns[column]);
      assertThat(values(counted, column - 1)).containsExactly(table.columns[column]);
    }
    for (int row = 0; row < table.lines.length; row++) {
      assertThat(timed.locate(row)).endsWith(":" + table.lines[row]).isEqualTo(counted.locate(row));
    }
  }

  @Property(seed = "1", tries = 200)
  void everyDoubleIsReadBackExactlyBesideAnyQuotedText(
      @ForAll @Size(max = 10) List<Long> bits, @ForAll("noise") String note) {
    double[] values =
        bits.stream().mapToDouble(Double::longBitsToDouble).filter(Double::isFinite).toArray();
    String quoted = "\"x" + note.replace("\"", "\"\"") + "\"";
    String text =
        "n,y\n" + Arrays.stream(values).mapToObj(y -> quoted + "," + y).collect(joining("\n"));

    assertThat(values(reading.read(observing(Y), text, ""), 0)).isEqualTo(values);
  }

  @Property(seed = "4", tries = 20)
  void shortDecimalsAreRoundedAsJavaRoundsThem(@ForAll long seed) {
    var random = new Random(seed);
    for (int i = 0; i < 1000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(17))
              .toPlainString();
      assertThat(WrittenNumber.parse(text).value()).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @Property(seed = "2", tries = 600)
  void noiseIsEitherReadOrRefusedWithItsPlace(
      @ForAll("noise") String title,
      @ForAll("headers") String header,
      @ForAll("noise") String body,
      @ForAll boolean hasTimes) {
    String text = title + "\n" + header + "\n" + body;
    try {
      Series series = reading.read(hasTimes ? timed(Y) : observing(Y), text, "");
      assertThat((long) series.rows()).isLessThanOrEqualTo(body.lines().count());
    } catch (DataException refusal) {
      assertThat(refusal.getMessage()).matches("(?s)" + INPUT + "(:\\d+: |: | has only).*");
    }
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.of("t,y", "t;y", "y", "t y", "# t,y", "\"\",y,t");
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "1",
            "2",
            "234",
            ",",
            ",",
            ";",
            "\n",
            "\n",
            "\r\n",
            "\"",
            " ",
            "-",
            ".",
            "e",
            "NA",
            "#",
            "é",
            "1/2/2024",
            "Jan")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }
}
