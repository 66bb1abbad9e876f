package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
import dev.statecraft.spi.Structure;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that hold several series. */
class LongFileTest {
  private static final Structure TIMED = timed(Y);
  private static final Structure PLAIN = observing(Y);

  private final Reading reading = new Reading();

  @Test
  void eachSeriesIsWhatItsRowsAloneWouldBe() {
    var random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      Structure structure = trial % 2 == 0 ? TIMED : PLAIN;
      Map<String, StringBuilder> alone = new LinkedHashMap<>();
      List<String> lines = new ArrayList<>(List.of("t,id,y"));
      for (int t = 1; t <= 40; t++) {
        String id = List.of("7", "007", "NA", "a", "A", "2001").get(random.nextInt(6));
        String y = random.nextInt(5) == 0 ? "" : Double.toString(random.nextGaussian());
        lines.add(t + "," + id + "," + y);
        alone.computeIfAbsent(id, any -> new StringBuilder("t,y\n")).append(t + "," + y + "\n");
      }

      List<NamedSeries> all = read(structure, String.join("\n", lines));

      assertThat(all).map(NamedSeries::id).containsExactlyElementsOf(alone.keySet());
      for (NamedSeries series : all) {
        Series expected = reading.read(structure, String.valueOf(alone.get(series.id())), "");
        assertThat(StoredSeries.toBytes(data(series))).isEqualTo(StoredSeries.toBytes(expected));
        assertThat(lines.get(lineOf(data(series).locate(0)) - 1)).contains("," + series.id() + ",");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b,2,x           | :5: y is "x"
          b,,1            | :5: t is blank
          b,1,1           | :5: t is 1, as on line 3
          b,3,1 b,2,1 b,4,1 | :6: t is 2, but the rows run oldest first
          b,2             | :5: the row "b,2" has 2 cells
          b,2024-01-01,1  | :5: t is "2024-01-01", but the rows before it have numbers
          """)
  void aFaultStaysInItsSeries(String rows, String fault) {
    List<NamedSeries> all =
        read(TIMED, "id,t,y\na,1,1\nb,1,2\n\n" + rows.replace(' ', '\n') + "\na,2,3\n");

    assertThat(values(all.get(0))).containsExactly(1, 3);
    assertThat(all.get(1).data()).isNull();
    assertThat(all.get(1).fault()).contains(Reading.INPUT + fault).doesNotContain("--by");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ids,t,y a,1,1         | :1: --by names the column "id", but the header has only
          id,id,t,y a,a,1,1     | as in --by @1
          id,t,y a,1,1 ,2,1     | :3: id is blank
          t,id,y 1,a,1 2,0.5    | :3: the row "2,0.5" has 2 cells
          id,t,y a,1,1 #b,1,1   | :3: the row with "#b" may be a comment or data
          id,t,y                | has no rows
          """)
  void aFaultOfNoOneSeriesIsARefusal(String lines, String message) {
    assertThatThrownBy(() -> read(TIMED, lines.replace(' ', '\n')))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void oneSeriesSettlesDatesAndMarksForAll() {
    List<NamedSeries> all =
        read(
            TIMED,
            """
            id;t;y
            a;01/02/1970;1.234
            b;13/01/1970;1.234,5
            b;14/01/1970;1
            c;01/13/1970;1
            """);

    assertThat(data(all.get(0)).time(0)).isEqualTo(31);
    assertThat(values(all.get(0))).containsExactly(1234);
    assertThat(all.get(2).fault()).contains(":5:", "no such date in the order dmy");
  }

  @Test
  void spacesArePartOfAnIdUnlessTheyAreTheLayout() {
    assertThat(read(PLAIN, "y, id\n1, a\n2,a \n")).map(NamedSeries::id).containsExactly("a");
    assertThat(read(PLAIN, "id,y\n#1,1\n#2,2\n")).map(NamedSeries::id).containsExactly("#1", "#2");
    assertThat(reading.warnings).isEmpty();

    assertThat(read(PLAIN, "y,id\n1,a\n2,a \n3,a #2\n"))
        .map(NamedSeries::id)
        .containsExactly("a", "a ", "a #2");
    assertThat(reading.warnings).singleElement().asString().contains(":3:", "but for spaces");
  }

  @Test
  void idsThatLookAlikeStayApartWithAWarning() {
    assertThat(read(PLAIN, "id,y\né,1\ne\u0301,1\nÉ,1\ne,1\n")).hasSize(4);
    assertThat(reading.warnings).hasSize(2).allMatch(warning -> warning.contains("on line 2"));
  }

  @Test
  void idsInAnotherEncodingStayApartOrGetAWarning() {
    assertThat(read(PLAIN, "id,y\n\215L,1\n\220L,2\n".getBytes(ISO_8859_1))).hasSize(2);

    assertThat(reading.warnings).last().asString().contains("Windows-1252", "--encoding");

    reading.warnings.clear();
    read(PLAIN, "\357\273\277id,y\nZür,1\nZör,2\n".getBytes(ISO_8859_1));
    assertThat(reading.warnings).singleElement().asString().contains(":2:", "not be decoded");
  }

  @Test
  void aTotalIsNoSeries() {
    List<NamedSeries> all = read(PLAIN, "id,y\nmean,1\nmean,2\nb,3\nTotal,6\n");

    assertThat(values(all.get(0))).containsExactly(1, 2);
    assertThat(values(all.get(1))).containsExactly(3);
    assertThat(all.get(2).fault()).contains(":5:", "--skip-lines 5");
  }

  @Test
  void aWorkbookNamesItsCells() {
    List<List<?>> rows =
        List.of(List.of("ID", "y"), List.of(7, 1), List.of("b", "x"), List.of(7.0, 2.5));

    List<NamedSeries> all = read(PLAIN, new Xlsx().sheet("Long", rows).bytes());

    assertThat(all).map(NamedSeries::id).containsExactly("7", "b");
    assertThat(values(all.get(0))).containsExactly(1, 2.5);
    assertThat(all.get(1).fault()).contains("[Long]:B3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a,1,1 a,2,1 a,3,1 b,1,1 b,2,1", "a,1,1 b,1,1 a,2,1 b,2,1"})
  void readAsOneSeriesItGetsAHint(String rows) {
    String text = "id,t,y\n" + rows.replace(' ', '\n');

    assertThatThrownBy(() -> reading.read(TIMED, text, "")).hasMessageContaining("--by COLUMN");
    reading.read(PLAIN, text, "");
    assertThat(reading.warnings).singleElement().asString().contains("--by COLUMN");
  }

  private List<NamedSeries> read(Structure structure, String text) {
    return read(structure, text.getBytes(UTF_8));
  }

  private List<NamedSeries> read(Structure structure, byte[] content) {
    return reading
        .reader(Path.of("-"), new ByteArrayInputStream(content), "")
        .dataBy("id", structure);
  }

  private static Series data(NamedSeries series) {
    return Objects.requireNonNull(series.data(), series.fault());
  }

  private static double[] values(NamedSeries series) {
    return Reading.values(data(series), data(series).structure().columns().size() - 1);
  }

  private static int lineOf(String place) {
    return Integer.parseInt(place.substring(place.lastIndexOf(':') + 1));
  }
}
