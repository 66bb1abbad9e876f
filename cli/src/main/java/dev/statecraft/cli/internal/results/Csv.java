package dev.statecraft.cli.internal.results;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;

/** Writes a table as CSV. */
final class Csv {
  private Csv() {}

  static void write(Writer out, List<String> header, int rows, IntFunction<List<String>> row)
      throws IOException {
    append(out, 1, first -> header);
    append(out, rows, row);
  }

  /** More rows of a table whose header has been written. */
  static void append(Writer out, int rows, IntFunction<List<String>> row) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      for (int r = 0; r < rows; r++) {
        csv.writeRecord(row.apply(r));
      }
    } catch (UncheckedIOException fault) {
      throw requireNonNull(fault.getCause());
    }
    csv.flush();
  }

  /** A number without loss, or a blank for NaN. */
  static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return Double.isFinite(value) ? ValueType.REAL.format(value) : Numbers.nonFinite(value);
  }

  /** A user's text as a cell, after an apostrophe if a spreadsheet would take it for a formula. */
  static String inert(String text) {
    boolean active = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return active && Numbers.parse(text).isEmpty() ? "'" + text : text;
  }
}
