package dev.statecraft.cli.internal.data.file;

import java.util.function.Consumer;

/** Warns of two bare ditto marks, which CSV reads as the quotes of one cell with rows inside it. */
final class DittoMarks implements Consumer<Row> {
  private final String cellEnds;
  private final Origin origin;
  private final Consumer<String> warn;
  private boolean warned;

  DittoMarks(char separator, Origin origin, Consumer<String> warn) {
    this.cellEnds = "\r\n" + separator;
    this.origin = origin;
    this.warn = warn;
  }

  @Override
  public void accept(Row row) {
    for (int index = 0; index < row.width() && !warned; index++) {
      if (liesBetweenBareQuotes(row.cells().get(index))) {
        warned = true;
        warn.accept(
            "%s: this quote and the one on line %s enclose one cell, so the rows between them are not read. If they are ditto marks, replace them"
                .formatted(origin.line(row.lineOf(index)), row.lineOf(index + 1)));
      }
    }
  }

  private boolean liesBetweenBareQuotes(String cell) {
    return !cell.isEmpty()
        && cellEnds.indexOf(cell.charAt(0)) >= 0
        && cellEnds.indexOf(cell.charAt(cell.length() - 1)) >= 0
        && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0);
  }
}
