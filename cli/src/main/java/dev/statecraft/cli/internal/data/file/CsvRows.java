package dev.statecraft.cli.internal.data.file;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Splits text into rows at one separator, without holding the whole of it. */
final class CsvRows {
  /** Where the text stopped being CSV, and why. */
  record Fault(long line, String cause, boolean isTooLarge) {}

  private final Separator separator;
  private boolean startsQuoted;

  CsvRows(Separator separator) {
    this.separator = separator;
  }

  /**
   * Hands over each row in turn, empty ones and comments included, up to {@link
   * RereadableText#END}.
   */
  Optional<Fault> read(Reader text, long firstLine, Consumer<Row> rows) {
    Row last = null;
    try {
      for (CsvRecord record : parser().commentStrategy(CommentStrategy.READ).build(cells(), text)) {
        if (last != null) {
          rows.accept(last);
        }
        last = row(record, firstLine - 1 + record.getStartingLineNumber());
      }
    } catch (CsvParseException fault) {
      if (fault.getCause() instanceof Error error) {
        throw error;
      }
      if (last != null) {
        rows.accept(last);
      }
      return Optional.of(describe(fault, last == null ? firstLine : last.lineOf(last.width()) + 1));
    }
    if (last == null || last.cells().equals(List.of(RereadableText.END))) {
      return Optional.empty();
    }
    String cause = "the quote that opens cell " + last.width() + " is never closed";
    return Optional.of(new Fault(last.lineOf(last.width() - 1), cause, false));
  }

  private CsvReader.CsvReaderBuilder parser() {
    return CsvReader.builder()
        .fieldSeparator(separator.character)
        .maxBufferSize(Limits.CELL_CHARACTERS)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(true);
  }

  private CsvRecordHandler cells() {
    return CsvRecordHandler.builder()
        .maxFields(Limits.COLUMNS)
        .maxFieldSize(Limits.CELL_CHARACTERS)
        .maxRecordSize(Limits.ROW_CHARACTERS)
        .fieldModifier(
            new FieldModifier() {
              @Override
              public String modify(long line, int index, boolean quoted, String cell) {
                startsQuoted = index == 0 ? quoted : startsQuoted;
                // Runs of spaces leave empty cells, which are dropped. One in quotes must stay.
                return separator == Separator.SPACE && quoted && cell.isEmpty() ? " " : cell;
              }
            })
        .build();
  }

  private Row row(CsvRecord record, long line) {
    List<String> cells = record.isComment() ? split("#" + record.getField(0)) : record.getFields();
    if (separator == Separator.SPACE) {
      cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
    return new Row(line, cells, startsQuoted && !record.isComment(), null);
  }

  /** A line that starts with # may yet be data. It is split alone, as a comment may have quotes. */
  private List<String> split(String line) {
    try {
      return parser().ofSingleCsvRecord(line).getFields();
    } catch (CsvParseException notCsv) {
      return List.of(line.split(Pattern.quote(String.valueOf(separator.character)), -1));
    }
  }

  private static Fault describe(CsvParseException fault, long line) {
    // The parser has one exception for every fault.
    if (String.valueOf(fault.getCause()).contains("max")) {
      return new Fault(
          line,
          "this row passes a limit: %s cells, %s characters in a cell or %s in all. Is a quote never closed?"
              .formatted(Limits.COLUMNS, Limits.CELL_CHARACTERS, Limits.ROW_CHARACTERS),
          true);
    }
    return new Fault(
        line, "this row is not valid CSV: a quoted cell must end with its closing quote", false);
  }
}
