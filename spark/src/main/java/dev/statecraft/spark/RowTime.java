package dev.statecraft.spark;

import dev.statecraft.DataException;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * A row's place in its series.
 *
 * @param exact a number, or days from 1970-01-01. A double would merge large counts that differ.
 */
record RowTime(BigDecimal exact, Kind kind) {
  /** One series cannot mix these. */
  enum Kind {
    NUMBER,
    LOCAL,
    ZONED
  }

  /**
   * Reads a cell of a time column or an order column.
   *
   * @param micros whether a number counts microseconds from 1970 in UTC
   */
  static RowTime read(String column, @Nullable Object cell, boolean micros) {
    if (cell == null) {
      throw new DataException(column + " is null in a row, but every row needs it");
    }
    if (!(cell instanceof Number number)) {
      return parse(column, cell.toString().strip());
    }
    if (micros) {
      return of(Instant.EPOCH.plus(number.longValue(), ChronoUnit.MICROS));
    }
    if (!Double.isFinite(number.doubleValue())) {
      throw new DataException(column + " is " + number + " in a row, but it must be finite");
    }
    boolean binary = number instanceof Double || number instanceof Float;
    return new RowTime(
        binary ? new BigDecimal(number.doubleValue()) : new BigDecimal(number.toString()),
        Kind.NUMBER);
  }

  double value() {
    return exact.doubleValue();
  }

  boolean isDate() {
    return kind != Kind.NUMBER;
  }

  String text() {
    if (isDate()) {
      return Series.formatDate(value());
    }
    return exact.scale() == 0 ? exact.toString() : ValueType.REAL.format(value());
  }

  private static RowTime parse(String column, String text) {
    if (CellReader.isNumber(text)) {
      return new RowTime(new BigDecimal(text), Kind.NUMBER);
    }
    try {
      String iso = text.replace(' ', 'T');
      if (!iso.contains("T")) {
        return of(LocalDate.parse(iso).atStartOfDay(), Kind.LOCAL);
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
      return time instanceof OffsetDateTime zoned
          ? of(zoned.toInstant())
          : of(LocalDateTime.from(time), Kind.LOCAL);
    } catch (DateTimeException unreadable) {
      throw new DataException(
          "%s is %s in a row, but it must be a number or a date such as 2024-01-31"
              .formatted(column, CellReader.quote(text)));
    }
  }

  private static RowTime of(Instant instant) {
    return of(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), Kind.ZONED);
  }

  private static RowTime of(LocalDateTime time, Kind kind) {
    double fraction = time.toLocalTime().toNanoOfDay() / 1e9 / 86_400;
    return new RowTime(new BigDecimal(time.toLocalDate().toEpochDay() + fraction), kind);
  }
}
