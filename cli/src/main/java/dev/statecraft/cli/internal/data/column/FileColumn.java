package dev.statecraft.cli.internal.data.column;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.file.Origin;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.text.Wording;

/** A column of a file, under the name that messages give it. */
record FileColumn(Origin origin, String name, int place, ReadRequest request) {
  ReadOptions options() {
    return request.options();
  }

  /** Its cell in a row, less any comment that ends the line. */
  String text(Row row) {
    String text = row.cell(place);
    int comment = place == row.width() - 1 && !origin.isSheet() ? text.indexOf(" #") : -1;
    return comment < 0 ? text : text.substring(0, comment).strip();
  }

  boolean isMissing(String text) {
    return CellText.isMissing(text, options().missing());
  }

  /** "nile.csv:4: flow is "96o", " and then the rest. */
  String remark(Row row, String rest) {
    return "%s: %s is %s, %s"
        .formatted(origin.cell(row, place), name, Wording.quote(text(row)), rest);
  }

  void warn(Row row, String rest) {
    request.warn().accept(remark(row, rest));
  }

  DataException refusal(Row row, String rest) {
    return new DataException(remark(row, rest));
  }

  /** Refuses text that is no value of this column, with the ways to pass over it. */
  DataException unreadable(Row row, String rule) {
    String text = text(row);
    if (text.equals(CellText.UNCALCULATED)) {
      return new DataException(
          "%s: %s is a formula whose result the workbook does not hold. Open it in a spreadsheet and save it again"
              .formatted(origin.cell(row, place), name));
    }
    if (CellText.isSheetError(text)) {
      return refusal(
          row, "a failed calculation. To read it as missing, give --missing '" + text + "'");
    }
    return refusal(
        row,
        "but %s%s If it marks a missing value, give --missing; if the row is not data, %s"
            .formatted(
                rule, rule.endsWith("?") ? "" : ".", options().part().skipOption(row.line())));
  }
}
