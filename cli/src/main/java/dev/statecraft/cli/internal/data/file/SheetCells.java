package dev.statecraft.cli.internal.data.file;

import dev.statecraft.cli.internal.data.spelling.CellText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Turns a sheet's cells into text: numbers as they are stored, and dates in ISO form. */
final class SheetCells {
  /** Quoted or escaped text, padding, and colours and locales in brackets. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm");

  private static final double MILLISECONDS_A_DAY = 86_400_000;
  private static final int YEAR_10000 = 2_958_466;

  /** The serial of 29 February 1900, which only spreadsheets have. */
  private static final int FALSE_LEAP_DAY = 60;

  private enum Shown {
    NUMBER,
    DATE,
    DURATION
  }

  private final boolean countsFrom1904;
  private final boolean awaitsCalculation;
  private final Map<Integer, Shown> formats = new HashMap<>();

  SheetCells(boolean countsFrom1904, boolean awaitsCalculation) {
    this.countsFrom1904 = countsFrom1904;
    this.awaitsCalculation = awaitsCalculation;
  }

  Row row(long line, Iterable<Cell> stored) {
    List<String> cells = new ArrayList<>();
    var numbers = new BitSet();
    for (Cell cell : stored) {
      if (cell == null) {
        cells.add("");
      } else if (isUncalculated(cell)) {
        cells.add(CellText.UNCALCULATED);
      } else if (cell.getValue() instanceof BigDecimal number) {
        Shown shown = shown(cell);
        numbers.set(cells.size(), shown == Shown.NUMBER);
        cells.add(
            switch (shown) {
              case NUMBER -> plain(number.doubleValue(), cell.getRawValue());
              case DATE -> date(number.doubleValue());
              case DURATION -> cell.getRawValue() + " days, shown as a time";
            });
      } else {
        cells.add(cell.getText());
      }
    }
    return new Row(line, cells, false, numbers);
  }

  /** Some programs store 7 as 7.0 and 20240131 as 2.0240131E7, which would hide an id or a date. */
  private static String plain(double value, String stored) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : stored;
  }

  /**
   * Libraries that write workbooks store nothing, or 0, as a formula's result. The reader does not
   * tell that from a result of "", so a formula must spell "" to have one.
   */
  private boolean isUncalculated(Cell cell) {
    String formula = cell.getFormula();
    if (formula == null) {
      return false;
    }
    if (cell.getValue() == null) {
      return awaitsCalculation || cell.getRawValue() == null || !formula.contains("\"\"");
    }
    return awaitsCalculation && "0".equals(cell.getRawValue());
  }

  private Shown shown(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id == null) {
      return Shown.NUMBER;
    }
    return formats.computeIfAbsent(
        id,
        unused -> {
          String code = cell.getDataFormatString();
          return code == null ? builtIn(id) : custom(code);
        });
  }

  /** The formats of East Asian dates have a number but no code. */
  private static Shown builtIn(int id) {
    if (id >= 32 && id <= 35) {
      return Shown.DURATION;
    }
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
  }

  private static Shown custom(String code) {
    String fields = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (fields.contains("y") || fields.contains("d")) {
      return Shown.DATE;
    }
    if (fields.contains("h") || fields.contains("s") || fields.contains("[m")) {
      return Shown.DURATION;
    }
    return fields.contains("m") ? Shown.DATE : Shown.NUMBER;
  }

  private String date(double serial) {
    // Programs differ by a day on what the serials before 1900 mean.
    if (!(serial < YEAR_10000 && serial >= (countsFrom1904 ? -YEAR_10000 : 1))) {
      return "day " + serial + ", outside the workbook's calendar";
    }
    if (!countsFrom1904 && (int) serial == FALSE_LEAP_DAY) {
      return "1900-02-29";
    }
    LocalDate dayZero =
        countsFrom1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, serial < FALSE_LEAP_DAY ? 31 : 30);
    long milliseconds = Math.round(serial * MILLISECONDS_A_DAY);
    LocalDateTime time = dayZero.atStartOfDay().plus(milliseconds, ChronoUnit.MILLIS);
    return (time.toLocalTime().toNanoOfDay() == 0 ? time.toLocalDate() : time).toString();
  }
}
