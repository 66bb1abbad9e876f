package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static dev.statecraft.cli.internal.command.Reading.INPUT;
import static dev.statecraft.cli.internal.command.Reading.values;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final Structure TIMED = timed(Y);
  private static final Structure PLAIN = observing(Y);

  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource({
    "45322, 1, false, 2024-01-31",
    "43860, 1, true, 2024-01-31",
    "45322.75, 2, false, 2024-01-31T18:00",
    "45322.333333333336, 2, false, 2024-01-31T08:00",
    "1, 1, false, 1900-01-01",
    "61, 1, false, 1900-03-01",
    "45322, 4, false, 45322"
  })
  void aCellIsADateIfItsFormatSaysSo(String serial, int style, boolean from1904, String time) {
    Xlsx book =
        new Xlsx()
            .sheet("Data", List.of(List.of("t", "y"), List.of(Xlsx.number(serial, style), 1)));
    book.settings = "<workbookPr date1904='" + from1904 + "'/>";

    assertThat(reading.read(TIMED, book.bytes(), "").format(0, 0)).isEqualTo(time);
  }

  @Test
  void aPackedDateIsNoticedHoweverItIsStored() {
    byte[] book =
        new Xlsx()
            .sheet(
                "Data",
                List.of(List.of("t", "y"), List.of(2.0240131E7, 1), List.of(2.0240201E7, 2)))
            .bytes();

    assertThatThrownBy(() -> reading.read(TIMED, book, "")).hasMessageContaining("--dates ymd");
    assertThat(reading.read(TIMED, book, "--dates ymd").format(0, 1)).isEqualTo("2024-02-01");
  }

  @Test
  void formulasGiveTheirStoredResults() {
    Xlsx book =
        column(
            "<c><f>1+1</f><v>2</v></c>",
            "<c t='e'><f>NA()</f><v>#N/A</v></c>",
            "<c t='str'><f>IF(1,\"\",0)</f><v></v></c>",
            "<c><f>1-1</f><v>0</v></c>",
            "<c t='inlineStr'><is><t> 2,5 </t></is></c>");

    assertThat(values(reading.read(PLAIN, book.bytes(), ""), 0))
        .containsExactly(2, NaN, NaN, 0, 2.5);
  }

  @Test
  void aStoredNumberIsNotInDoubt() {
    assertThat(values(reading.read(PLAIN, column(963, 1.125).bytes(), "--decimal comma"), 0))
        .containsExactly(963, 1.125);
    byte[] counts = column(3.0000000000000004).bytes();
    assertThat(values(reading.read(observing(COUNT), counts, "--column count=y"), 0))
        .containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | y is "#DIV/0!", a failed calculation
          <c><f>1+1</f></c>                     | y is a formula whose result
          <c><f>1+1</f><v/></c>                 | y is a formula whose result
          <c><f>1+1</f><v>0</v></c>             | y is a formula whose result
          <c s='1'><v>45322</v></c>             | y is "2024-01-31", but it must be a finite number
          <c s='1'><v>-5</v></c>                | y is "day -5.0, outside the workbook's calendar"
          <c s='3'><v>0.5</v></c>               | y is "0.5 days, shown as a time"
          <c t='b'><v>1</v></c>                 | y is "true"
          """)
  void aRefusalNamesTheSheetAndTheCell(String cell, String cause) {
    Xlsx book =
        new Xlsx()
            .sheet(
                "Data", List.of(List.of("Title"), List.of(), List.of("t", "y"), List.of(1, cell)));
    book.settings = "<calcPr fullCalcOnLoad='1'/>";

    assertThatThrownBy(() -> reading.read(TIMED, book.bytes(), ""))
        .hasMessageStartingWith(INPUT + "[Data]:B4: " + cause);
  }

  @Test
  void aRowThatTheSheetLeavesOutIsAMissingValue() {
    Xlsx book =
        new Xlsx()
            .sheet(
                "Data",
                List.of(List.of("y"), List.of(1), List.of(), List.of(2), List.of("<c s='1'/>")));

    assertThat(values(reading.read(PLAIN, book.bytes(), ""), 0)).containsExactly(1, NaN, 2);
  }

  @Test
  void theOneVisibleSheetWithTheColumnsIsTaken() {
    Xlsx book = new Xlsx().sheet("Notes", List.of(List.of("About")));
    book.sheet(
        "Old",
        "hidden",
        "<row>" + book.cell("y") + "</row><row hidden='1'>" + book.cell(7) + "</row>");
    book.sheet("North", List.of(List.of("y"), List.of(1)));

    assertThat(values(reading.read(PLAIN, book.bytes(), ""), 0)).containsExactly(1);
    assertThat(values(reading.read(PLAIN, book.bytes(), "--sheet old"), 0)).containsExactly(7);
    assertThat(reading.warnings)
        .containsExactly(INPUT + "[Old]:2: hidden rows such as this are read too");
  }

  @Test
  void severalSuchSheetsNeedAChoice() {
    byte[] book = column(1).sheet("South", List.of(List.of("y"), List.of(2))).bytes();

    assertThatThrownBy(() -> reading.read(PLAIN, book, ""))
        .hasMessageContainingAll("\"Data\" and \"South\" each have", "--sheet");
    assertThatThrownBy(() -> reading.read(PLAIN, book, "--sheet East"))
        .hasMessageContaining("no sheet \"East\", only \"Data\" and \"South\"");
    assertThatThrownBy(() -> reading.read(TIMED, book, ""))
        .hasMessageContaining("none of the sheets");
    assertThat(values(reading.read(PLAIN, book, "--sheet 2"), 0)).containsExactly(2);
  }

  @Test
  void otherArchivesAndDamagedOnesAreRefused() {
    byte[] whole = column(1).bytes();
    byte[] old = "\320\317\21\340".getBytes(ISO_8859_1);
    byte[] torn = new Xlsx().sheet("Data", "visible", "<row><c>").bytes();

    assertThatThrownBy(() -> reading.read(PLAIN, Xlsx.zip(Map.of("a.csv", "y")), ""))
        .hasMessageContaining("not an xlsx workbook");
    assertThatThrownBy(() -> reading.read(PLAIN, old, "")).hasMessageContaining("old .xls");
    for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), torn)) {
      assertThatThrownBy(() -> reading.read(PLAIN, damaged, ""))
          .isInstanceOf(StatecraftException.class)
          .hasMessageStartingWith(INPUT + " is damaged");
    }
  }

  private static Xlsx column(Object... cells) {
    return new Xlsx()
        .sheet("Data", Stream.concat(Stream.of("y"), Stream.of(cells)).map(List::of).toList());
  }
}
