package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.data.options.ReadOptions.HashRows;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Tells comments from the other things that start with #: error values, and labels such as #1. */
final class CommentRows {
  private final Header header;
  private final ReadOptions options;
  private final boolean hasOnlyHashRows;
  private @Nullable Row labelled;
  private boolean hasPlainRows;

  CommentRows(Header header, ReadOptions options) {
    this.header = header;
    this.options = options;
    this.hasOnlyHashRows = header.sample().stream().allMatch(Row::startsWithHash);
  }

  /** Takes each row under the header that is not empty. */
  boolean isComment(Row row) {
    String first = row.cell(0);
    if (!first.startsWith("#")) {
      hasPlainRows = true;
    } else if (CellText.isMissing(first, options.missing()) || CellText.isSheetError(first)) {
      return false;
    } else if (options.hashRows() != null) {
      return options.hashRows() == HashRows.COMMENTS || !header.suits(row);
    } else if (header.reads(0)) {
      // A spreadsheet shows #### where a value does not fit its cell.
      return !(first.matches("#{3,}") && header.suits(row));
    } else if (isProse(row)) {
      return true;
    } else {
      labelled = labelled == null ? row : labelled;
    }
    // If every row starts with #, those are labels.
    if (labelled != null && hasPlainRows) {
      throw header
          .origin()
          .refusal(
              labelled.line(),
              "the row with %s may be a comment or data. Give --hash-rows comments or --hash-rows data"
                  .formatted(Wording.quote(labelled.cell(0))));
    }
    return false;
  }

  private boolean isProse(Row row) {
    boolean spaced = row.cell(0).matches("(?s)#+\\s.*");
    if (labelled != null && !spaced) {
      return false;
    }
    return !header.suits(row)
        || (row.isEmptyFrom(1) && (spaced || !hasOnlyHashRows))
        || (spaced && row.filled().stream().noneMatch(CellText::isNumberOrDate));
  }
}
