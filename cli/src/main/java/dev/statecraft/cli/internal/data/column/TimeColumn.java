package dev.statecraft.cli.internal.data.column;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions.DateOrder;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.data.spelling.WrittenDate;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Structure;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a model's times, which are all numbers or all dates. */
final class TimeColumn implements ColumnReader {
  private static final Pattern SEASON = Pattern.compile("\\d\\d(\\d\\d)[-/](\\d\\d)");

  private final FileColumn column;
  private final NumberColumn numbers;
  private final @Nullable DateOrder said;
  private final DateReadings dates;
  private final PackedDates packed = new PackedDates();
  private @Nullable Row first;
  private boolean hasDates;
  private @Nullable Row unsettled;
  private boolean isGoodExample;
  private boolean hasPlainDates;
  private @Nullable Row shortYear;
  private @Nullable Row period;
  private boolean allSeasons = true;
  private @Nullable Row zoned;
  private @Nullable Row unzoned;

  TimeColumn(FileColumn column, NumberColumn numbers, Conventions conventions) {
    this.column = column;
    this.numbers = numbers;
    this.said = column.options().dates();
    this.dates = new DateReadings(said, conventions, column.place());
  }

  @Override
  public void add(Row row) {
    String text = column.text(row);
    if (first == null) {
      first = row;
      hasDates = date(text) != null;
    }
    WrittenDate date = hasDates ? date(text) : null;
    if (date != null) {
      note(row, date);
      allSeasons = allSeasons && mayBeSeason(text);
      dates.add(row, date);
    } else if (column.isMissing(text)) {
      throw skippable(row, "is blank, but every row needs a time");
    } else if (!hasDates && numbers.offer(row)) {
      packed.add(text);
    } else if (date(text) != null || WrittenNumber.parse(text) != null) {
      throw column.refusal(row, "but the rows before it have " + (hasDates ? "dates" : "numbers"));
    } else {
      throw skippable(
          row,
          "is %s, but a time must be a number%s"
              .formatted(
                  Wording.quote(text),
                  said == DateOrder.NONE ? "" : " or a date such as 2024-01-31"));
    }
  }

  @Override
  public boolean hasDates() {
    return hasDates;
  }

  @Override
  public double[] finish() {
    if (!hasDates) {
      if (first != null && said != DateOrder.NONE && packed.found()) {
        throw column.refusal(
            first,
            "which may be a date or a number, and the gaps would differ. Give --dates ymd for"
                + " dates, or --dates none for numbers");
      }
      return numbers.finish();
    }
    if (zoned != null && unzoned != null && dates.hasTimesOfDay()) {
      throw column.refusal(unzoned, "with no time zone, but line " + zoned.line() + " has one");
    }
    DateReadings.Reading reading = settle(dates.finish());
    if (unsettled != null && hasPlainDates) {
      column.warn(
          unsettled, "unlike other rows. A spreadsheet may have swapped their days and months");
    }
    if (shortYear != null) {
      column.warn(shortYear, "whose year has two digits. It is read as " + iso(shortYear, reading));
    }
    if (allSeasons && first != null && reading.days.length > 1) {
      column.warn(
          first,
          "which is read as the month of %s. If the times are seasons, give each its first year alone"
              .formatted(iso(first, reading)));
    }
    Structure structure = column.request().structure();
    if (period != null && !structure.takesElapsed()) {
      column.warn(
          period,
          "which is read as %s, and %s() runs once for each day. For one step a row, give the model no time column"
              .formatted(iso(period, reading), structure.transition().name()));
    }
    return reading.days;
  }

  private @Nullable WrittenDate date(String text) {
    if (said == DateOrder.NONE) {
      return null;
    }
    WrittenDate date = WrittenDate.parse(text);
    return date == null && said == DateOrder.YMD ? WrittenDate.parsePacked(text) : date;
  }

  /** Such as 2010-11, whose second number is also the next year. */
  private static boolean mayBeSeason(String text) {
    Matcher parts = SEASON.matcher(text);
    return parts.matches()
        && Integer.parseInt(parts.group(1)) + 1 == Integer.parseInt(parts.group(2));
  }

  private void note(Row row, WrittenDate date) {
    WrittenDate.Form form = date.form();
    if (form == WrittenDate.Form.SHORT_PERIOD && said != DateOrder.MY) {
      throw column.refusal(
          row,
          "which may be a month and a year, or a day with no year. For the first, give --dates my");
    }
    // 01/01/2024 would be a poor example of the doubt.
    if (date.dependsOnOrder() && !isGoodExample) {
      isGoodExample = date.first() != date.second();
      unsettled = row;
    }
    hasPlainDates |= form == WrittenDate.Form.PLAIN;
    if (shortYear == null && date.hasShortYear()) {
      shortYear = row;
    }
    if (period == null
        && (form == WrittenDate.Form.PERIOD || form == WrittenDate.Form.SHORT_PERIOD)) {
      period = row;
    }
    if (date.clock().hasZone()) {
      zoned = zoned == null ? row : zoned;
    } else {
      unzoned = unzoned == null ? row : unzoned;
    }
  }

  private DateReadings.Reading settle(List<DateReadings.Reading> readings) {
    DateReadings.Reading reading = readings.get(0);
    if (reading.firstImpossible != null) {
      boolean byOrder = requireNonNull(date(column.text(reading.firstImpossible))).dependsOnOrder();
      String why = said == null ? ", which suits the most rows" : "";
      throw column.refusal(
          reading.firstImpossible,
          "but there is no such date" + (byOrder ? " in the order " + name(reading) + why : ""));
    }
    if (readings.size() > 1) {
      Row row = requireNonNull(unsettled);
      throw column.refusal(
          row,
          "and no row shows whether the day or the month comes first. Give "
              + readings.stream()
                  .map(each -> "--dates " + name(each) + " for " + iso(row, each))
                  .collect(joining(", or ")));
    }
    return reading;
  }

  private String iso(Row row, DateReadings.Reading reading) {
    double days = requireNonNull(date(column.text(row))).days(reading.order);
    return LocalDate.ofEpochDay((long) Math.floor(days)).toString();
  }

  private static String name(DateReadings.Reading reading) {
    return Wording.spelling(requireNonNull(reading.order));
  }

  private DataException skippable(Row row, String rest) {
    if (column.text(row).equals(CellText.UNCALCULATED)) {
      return column.unreadable(row, rest);
    }
    return new DataException(
        "%s: %s %s. If the row is not data, give %s"
            .formatted(
                column.origin().cell(row, column.place()),
                column.name(),
                rest,
                column.options().part().skipOption(row.line())));
  }
}
