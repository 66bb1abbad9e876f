package dev.statecraft.cli.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.text.Wording;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses totals and notes, which pass for data if their labels are in an unused column. */
final class StrayRows {
  private static final String TOTAL = "a summary of other rows";
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|gesamt|mean|median|average):?");

  private static final Pattern STARTS_AS_SUMMARY =
      Pattern.compile(SUMMARY.pattern() + "(?:\\h.*)?");

  private final Header header;
  private final ReadOptions options;
  private final List<Integer> unused;
  private final boolean startsWithNumbers;
  private @Nullable Row first;
  private @Nullable Row last;

  StrayRows(Header header, ReadOptions options) {
    this.header = header;
    this.options = options;
    this.unused = header.unused();
    long numbered =
        header.sample().stream().filter(r -> CellText.isNumberOrDate(r.cell(0))).count();
    this.startsWithNumbers = unused.contains(0) && 2 * numbered > header.sample().size();
  }

  /** Takes the next row of data. Among numbers or dates in the first column, a word stands out. */
  void add(Row row) {
    first = first == null ? row : first;
    last = row;
    String label = startsWithNumbers ? row.cell(0) : "";
    if (!label.isEmpty() && !Character.isDigit(label.charAt(0))) {
      if (STARTS_AS_SUMMARY.matcher(label).matches()) {
        throw refusal(row, 0, TOTAL);
      }
      if (row.isEmptyFrom(1) && !CellText.isNumberOrDate(label)) {
        throw refusal(row, 0, "a note");
      }
    }
  }

  /** Looks at the last row, once all are in. */
  void finish() {
    if (first == null || last == null) {
      return;
    }
    // In a long-format file, a total would be a series of one row.
    int id = header.idPlace();
    if (id >= 0 && first.line() == last.line() && SUMMARY.matcher(last.cell(id)).matches()) {
      throw refusal(last, id, TOTAL);
    }
    for (int column : unused) {
      if (SUMMARY.matcher(last.cell(column)).matches()
          && !SUMMARY.matcher(first.cell(column)).matches()) {
        throw refusal(last, column, TOTAL);
      }
    }
  }

  private DataException refusal(Row row, int column, String kind) {
    return header
        .origin()
        .refusal(
            row.line(),
            "the row with %s looks like %s. Give %s, or change that cell if the row is data"
                .formatted(
                    Wording.quote(row.cell(column)), kind, options.part().skipOption(row.line())));
  }
}
