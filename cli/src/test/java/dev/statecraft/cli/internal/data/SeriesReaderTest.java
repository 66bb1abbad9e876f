package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static dev.statecraft.cli.internal.command.Reading.INPUT;
import static dev.statecraft.cli.internal.command.Reading.values;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesReaderTest {
  private static final Structure TIMED = timed(Y);
  private static final Structure PLAIN = observing(Y);
  private static final Structure BASES =
      observing(column("base", ValueType.enumOf("A", "C", "NA")));
  private static final Structure FLAGS = observing(column("open", ValueType.BOOLEAN));
  private static final Structure SIZES =
      observing(column("größe", ValueType.enumOf("SEHR_GROß", "KLEIN", "ŁADNY")));

  @TempDir Path directory;
  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,y\n1,0.5\n2,NA\n4,-3\n",
        "t,y\n1,0.5\n2,\n4,-3",
        "\uFEFFt,y\r\n1,0.5\r\n2,#N/A\r\n4,-3\r\n",
        "t,y\r1,0.5\r2,NaN\r4,\u22123\r\032",
        "t,y\r\r\n1,0.5\r\r\n2,null\r\r\n4,-3\r\r\n",
        "\n T , Y \n1,\u00a00.5 \n\n2, \n,\n4,-3\n,\n\n",
        "\"\",\"y\",\"t\"\n\"1\",\"5e-1\",1\n\"2\",NA,2\n\"3\",-3.,4.0\n",
        "\"t\",\"y\"\n\"1\",1,0.5\n\"2\",2,NA\n\"3\",4,-3\n",
        "\"n\" \"t\" \"y\"\n\"a b\" 1 0.5\n\"\" 2 NA\n\"c\" 4 -3\n",
        "t,y,note\n1,0.5,a\0b\n2,NA,\n4,-3,\n",
        "\"t\" \"y\"\n\"1\" 1 0.5\n\"2\" 2 NA\n\"3\" 4 -3\n",
        "  t     y\n  1   0.5\n  2    NA\n  4    -3\n",
        "note,t,y\n\"a, \"\"b\"\"\nc\",1,+.5\nx,2,\"\"\n5\" pipe,4,-3\n",
        "\"a\nnote\",t,y\n,1,0.5\n,2,\n,4,-3\nlonger than the table,,\n",
        "id,t,y\n#1,1,0.5\n#2,2,NA\n#3,4,-3\n",
        "#,t,y\n1,1,0.5\n2,2,NA\n3,4,-3\n",
        "# t y\n1 0.5\n2 nan\n4 -3\n",
        "# made by hand\n#t,y\n1,0.5\n2,nan\n4,-3\n",
        "# t,y\nt,y\n# she said, \"stop\n1,0.5 # low\n2,NA\n#3,7\n4,-3\n# end",
        "y,t\n0.5,1\n#N/A,2\n-3,4\n",
        "kind,t,y\nmean,1,0.5\nmean,2,NA\nmean,4,-3\n",
        "sep=;\nt;y\n1;0,5\n2;\n4;-3,0\n",
        "\"Flow\" at Aswan, in m3;\nStation;1234\n;\nt;y;\n1;0,5;\n2;;\n4;-3;\n;;\n",
        "\"An open quote\nt\ty\n1\t0.5\n2\t\n4\t-3\n",
        "t|y\n1|0.5|\n2||\n4|-3|\n",
        "t,y\n1,\"0,5\"\n2,NA\n4,-3\n",
        "t,y\n4,-3\n2,NA\n1,0.5\n"
      })
  void ordinaryFormsGiveTheSameSeries(String text) {
    Series series = reading.read(TIMED, text, "");

    assertThat(values(series, 0)).containsExactly(1, 2, 4);
    assertThat(values(series, 1)).containsExactly(0.5, NaN, -3);
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y\n1.5\n\n0.25\n\n\n",
        "y\r\n1,5\r\nNaN\r\n0,25\r\n",
        "Y\n\nyear,y\n1990,1.5\n1991,\n1992,0.25\n",
        "Y\ny\n1.5\n# a note\n\"\"\n0.25\n",
        "y\n1.5,\nNA,\n0.25,\n",
        "\"y\"\n\"1\",1.5\n\"2\",NA\n\"3\",0.25\n",
        "y\n1\t1.5\n2\tNA\n3\t0.25\n",
        "n,y\n# a note, with a comma\na,1.5\n# padded,\nb,\n\nc,0.25\n",
        "n,y\n,\na,1.5\nb,\nc,0.25\n,\n"
      })
  void soDoTheyWithoutTimes(String text) {
    assertThat(values(reading.read(PLAIN, text, ""), 0)).containsExactly(1.5, NaN, 0.25);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(TIMED, "t,y\n1,1\n2,96o\n", ":3: y is \"96o\", but it must be a finite number"),
        arguments(TIMED, "Title\n\n# note\nt,y\n3,1\n# note\n2,x\n1,1\n", ":7: y is \"x\""),
        arguments(
            timed(COUNT), "Title\nt,count\n3,1\n2,1\n1,-8\n", ":5: count is -8, but the model"),
        arguments(BASES, "base\nG\n", ":2: base is \"G\", but it must be one of A, C and NA"),
        arguments(TIMED, "t,y\n1,Infinity\n", ":2: y is \"Infinity\""),
        arguments(TIMED, "t,y\n1,1e999\n", ":2: y is \"1e999\""),
        arguments(TIMED, "t,y\n1,1d\n", ":2: y is \"1d\""),
        arguments(TIMED, "t,y\n1,12%\n", ":2: y is \"12%\""),
        arguments(TIMED, "t;y\n1;1,23,4\n", ":2: y is \"1,23,4\""),
        arguments(TIMED, "t;y\n1;0.5\n2;0,5\n", ":3: y is \"0,5\", but line 2 has \"0.5\""),
        arguments(PLAIN, "y\n1\n####\n", ":3: y is \"####\""),
        arguments(PLAIN, "y\n1\n#N/A N/A\n2\n", ":3: y is \"#N/A N/A\", a failed"),
        arguments(PLAIN, "y\n1\n#I/T\n2\n", ":3: y is \"#I/T\", a failed"),
        arguments(PLAIN, "n,y\n1,1\n2,2\nTotal 1-2,3\n", ":4: the row with \"Total 1-2\""),
        arguments(TIMED, "t,y\n2024-01-31 15:00-16:00,1\n", ":2: t is \"2024-01-31 15:00-16:00\""),
        arguments(TIMED, "t,y\n1,\033[2J\n", ":2: y is \"\\u001b[2J\""),
        arguments(TIMED, "n,t,y\n\"a\nb\",1,1\n\"c\r\nd\",2,x\n", ":5: y is \"x\""),
        arguments(
            timed(COUNT), "t,count\n1,3.0\n2,2.5\n", ":3: count is 2.5, but it must be a whole"),
        arguments(FLAGS, "open\nmaybe\n", ":2: open is \"maybe\", but it must be true or false"),
        arguments(FLAGS, "open\n2\n", ":2: open is 2, but it must be true or false"),
        arguments(BASES, "base\n1\n", ":2: base is \"1\", but it must be one of"),
        arguments(TIMED, "t,y\n,1\n", ":2: t is blank"),
        arguments(TIMED, "t,y\n2023-02-29,1\n", ":2: t is \"2023-02-29\", but there is no such"),
        arguments(
            TIMED,
            "t,y\n13/01/2024,1\n14/01/2024,1\n01/15/2024,1\n",
            ":4: t is \"01/15/2024\", but there is no such date in the order dmy"),
        arguments(
            TIMED, "t,y\n1,1\n2024-01-01,1\n", ":3: t is \"2024-01-01\", but the rows before"),
        arguments(TIMED, "t,y\n2024-01-01,1\n30000,1\n", ":3: t is \"30000\", but the rows before"),
        arguments(
            TIMED,
            "t,y\n2024-01-01 10:00Z,1\n2024-01-01 11:00,1\n",
            ":3: t is \"2024-01-01 11:00\", with no time zone"),
        arguments(TIMED, "t,y\n12:30,1\n", ":2: t is \"12:30\", but a time must be"),
        arguments(
            TIMED,
            "A, B;\n;\nt;x\n1;2\n",
            ":3: Walk needs the column y, but the header has only \"t\" and \"x\""),
        arguments(observing(Y, real("Y")), "y\n1\n", ":1: Walk needs the column Y"),
        arguments(TIMED, "1,5\nt,y\n2,6\n", ":1: this row looks like data"),
        arguments(TIMED, "t,y\n1\n", ":2: the row \"1\" has 1 cell, but the header has 2"),
        arguments(
            TIMED, "t,y\n1871,1,5\n", ":2: the row \"1871,1,5\" has 3 cells, but the header has 2"),
        arguments(TIMED, "t,y\n1,1,5\n2,3,5\n", ":2: each row has one cell more than the header"),
        arguments(TIMED, "t,y,note\n1,963,\n2,1,120,\n", ":3: the row \"2,1,120,\" has 4 cells"),
        arguments(
            PLAIN, "y,n\n1,a\n2,\"b\n3,c\n", ":3: the quote that opens cell 2 is never closed"),
        arguments(PLAIN, "y\n1\n\"2\"3\n", ":3: this row is not valid CSV"),
        arguments(BASES, "base\nA\nC\nbase\nA\n", ":4: base is \"base\""),
        arguments(PLAIN, "\"n\",\"y\"\n\"a\",1,5\n", ":2: each row has one cell more"),
        arguments(PLAIN, "\"y\"x\n", ":1: this row is not valid CSV"),
        arguments(PLAIN, " \n\n", " is empty"),
        arguments(PLAIN, "y\0\1\2\3\4\5\6\7", " is not text or xlsx"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aRefusalNamesTheTrueLineAndTheValue(Structure structure, String text, String message) {
    assertThatThrownBy(() -> reading.read(structure, text, ""))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(INPUT + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y/"1,234.5"/"1,234"/"2,000,000" | 1234.5 1234 2e6
          y/1.234,5/1.234/7               | 1234.5 1234 7
          y/1,234/0,5/1                   | 1.234 0.5 1
          y/1.234/5.678/9                 | 1.234 5.678 9
          y/1 234,5/1\u202f000/2'000      | 1234.5 1000 2000
          """)
  void otherCellsSettleWhatAMarkMeans(String text, String expected) {
    assertThat(values(reading.read(PLAIN, text.replace('/', '\n'), ""), 0))
        .containsExactly(Stream.of(expected.split(" ")).mapToDouble(Double::valueOf).toArray());
  }

  @Test
  void soDoOtherColumns() {
    assertThat(values(reading.read(TIMED, "t;y\n0,5;1,234\n", ""), 1)).containsExactly(1.234);
  }

  @Test
  void dittoMarksThatSwallowRowsGetAWarning() {
    reading.read(TIMED, "t,y,note\n1,1,\"two\nlines\"\n2,1,\"\"\n", "");
    assertThat(reading.warnings).isEmpty();

    reading.read(TIMED, "t,y,note\n1,1,dry\n2,1,\"\n3,1,\"\n4,1,wet\n", "");
    assertThat(reading.warnings).singleElement().asString().contains(":3:", "line 4", "ditto");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "windows-1252",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM"
      })
  void namesAndConstantsMatchInAnyEncodingAndLetterCase(String encoding) {
    String text = "Größe\n" + "klein\n".repeat(12_000) + " Sehr groß\n";

    Series series = reading.read(SIZES, text.getBytes(Charset.forName(encoding)), "");

    assertThat(values(series, 0)).hasSize(12_001).endsWith(1, 0);
  }

  @Test
  void aCharacterMayStraddleTwoReads() {
    String text = "größe\n" + "sehr groß\n".repeat(70_000);

    assertThat(values(reading.read(SIZES, text, ""), 0)).hasSize(70_000).containsOnly(0);
  }

  @Test
  void anotherCodePageNeedsItsName() {
    byte[] polish = "größe\nładny\n".getBytes(Charset.forName("windows-1250"));

    assertThatThrownBy(() -> reading.read(SIZES, polish, "")).hasMessageEndingWith("--encoding");
    assertThat(values(reading.read(SIZES, polish, "--encoding windows-1250"), 0))
        .containsExactly(2);
  }

  @Test
  void anUnreadableFileIsNamed() {
    Path absent = directory.resolve("my data.csv");

    assertThatThrownBy(() -> readFile(absent))
        .hasMessage("cannot read " + absent + ": there is no such file");
    assertThatThrownBy(() -> readFile(directory))
        .hasMessageStartingWith("cannot read " + directory + ": ");
  }

  @Test
  void aLevelCalledNaIsNotMissing() {
    assertThat(values(reading.read(BASES, "base\nc\nNA\n#N/A\nNaN\nA\n", ""), 0))
        .containsExactly(1, 2, NaN, NaN, 0);
  }

  @Test
  void truthValuesHaveSeveralSpellings() {
    assertThat(values(reading.read(FLAGS, "open\nTRUE\nf\nyes\n0.0\n", ""), 0))
        .containsExactly(1, 0, 1, 0);
  }

  @Test
  void aValueThatIsItsColumnsNameIsNotAnotherHeader() {
    Structure flags = observing(column("y", ValueType.BOOLEAN));
    Structure weather = observing(column("rain", ValueType.enumOf("RAIN", "DRY")));

    assertThat(values(reading.read(flags, "y\ny\ny\nn\n", ""), 0)).containsExactly(1, 1, 0);
    for (String title : new String[] {"", "Rain\n", "Rain,\n"}) {
      String text = title + "rain,day\nrain,Mon\ndry,Tue\n";
      assertThat(values(reading.read(weather, text, ""), 0)).containsExactly(0, 1);
    }
  }

  @Test
  void theFirstOfTheLabelledRowsMayHaveNoValue() {
    assertThat(values(reading.read(PLAIN, "n,y\n#1,\n#2,2\n", ""), 0)).containsExactly(NaN, 2);
  }

  @Test
  void aCodeWithAThousandsCommaIsNoDecimal() {
    Series series =
        reading.read(PLAIN, "n;y\na;9.999\nb;9,999\n", "--decimal point --missing 9,999");

    assertThat(values(series, 0)).containsExactly(9.999, NaN);
  }

  @Test
  void rowsThatOneColumnCannotTellApartArePointedOut() {
    String text = "year,month,y\n2024,2,2\n2024,1,1\n2025,1,4\n";
    reading.read(PLAIN, text, "--row-order sort");
    reading.read(PLAIN, text, "--repeated-times sum");

    assertThat(reading.warnings).hasSize(2).allMatch(it -> it.contains(":3: \"year\" is 2024"));
    assertThat(reading.warnings.get(0)).endsWith("they keep their order in the file");
    assertThat(reading.warnings.get(1)).endsWith("made one, whatever \"month\" has");
  }

  @Test
  void anInnerEmptyRowIsAStepAndIsPointedOut() {
    assertThat(values(reading.read(PLAIN, "y\n1\n\n \n2\n\n", ""), 0))
        .containsExactly(1, NaN, NaN, 2);
    assertThat(values(reading.read(observing(Y, COUNT), "count,y\n1,1\n,\n\n2,2\n", ""), 0))
        .containsExactly(1, NaN, 2);
    assertThat(reading.warnings)
        .hasSize(2)
        .allMatch(it -> it.startsWith(INPUT + ":3: this empty row"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "day,y\n2024-02-01,3\n2024-01-31,2\n2024-01-30,1\n",
        "day,y\n03/01/2024,3\n02/01/2024,2\n01/01/2024,1\n",
        "day,y\nMar-24,3\n2o24,2\nJan-24,1\n",
        "\"\",y\n2024-03,3\n2024-02,2\n2024-01,1\n",
        "id,day,y\n#3,2024-02-01,3\n#2,2024-01-31,2\n#1,2024-01-30,1\n",
        "Year,y\n1873,3\n1872,2\n1871,1\n",
        "date,y\n20240201,3\n20240131,2\n20240130,1\n"
      })
  void withoutATimeColumnTheFilesDatesShowThatItIsNewestFirst(String text) {
    Series series = reading.read(PLAIN, text, "");

    assertThat(values(series, 0)).containsExactly(1, 2, 3);
    assertThat(series.locate(0)).isEqualTo(INPUT + ":4");
    assertThat(reading.warnings).singleElement().asString().contains("from the bottom up");
  }

  @Test
  void otherFallingColumnsSayNothingOfTheOrder() {
    String text =
        "\"\",price,date,y\n3,1900,2024-01-01,1\n2,1850,2024-01-02,2\n1,1700,2024-01-03,3\n";

    assertThat(values(reading.read(PLAIN, text, ""), 0)).containsExactly(1, 2, 3);
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void withoutATimeColumnRepeatedDatesArePointedOutAndCanBeMerged() {
    String text = "date,y\n2024-01-01,1\n2024-01-01,2\n2024-01-02,4\n";

    assertThat(values(reading.read(PLAIN, text, "--repeated-times sum"), 0)).containsExactly(3, 4);
    assertThat(values(reading.read(PLAIN, text, ""), 0)).containsExactly(1, 2, 4);
    assertThat(reading.warnings)
        .singleElement()
        .asString()
        .contains(":3: \"date\" is 2024-01-01, as on line 2");
  }

  @Test
  void aHeaderAloneIsAnEmptySeriesWithAWarning() {
    assertThat(reading.read(TIMED, "t,y\n", "").rows()).isZero();
    assertThat(reading.warnings).containsExactly(INPUT + " has no values of y");
  }

  @Test
  void aDesignNeedsNoObservationsAndTakesTheEarliestRows() throws IOException {
    Path file =
        Files.writeString(directory.resolve("design.csv"), "year,x\n2003,NA\n2002,6\n2001,5\n");
    SeriesReader reader = reading.reader(file, InputStream.nullInputStream(), "");

    Series design = reader.design(given(real("x")), 2);

    assertThat(values(design, 0)).containsExactly(5, 6);
    assertThat(values(design, 1)).containsExactly(NaN, NaN);
    assertThatThrownBy(() -> reader.design(given(real("x")), 3))
        .hasMessageStartingWith(file + ":2: x is blank");
  }

  private Series readFile(Path file) {
    return reading.reader(file, InputStream.nullInputStream(), "").data(PLAIN);
  }
}
