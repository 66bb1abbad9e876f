package dev.statecraft.cli.internal.data.file;

import dev.statecraft.DataException;

/**
 * Where rows come from, as messages name it.
 *
 * @param name a file, or a file and a sheet as in {@code book.xlsx[Flows]}
 */
public record Origin(String name, boolean isSheet) {
  private static final int LETTERS = 26;

  public String line(long line) {
    return name + ":" + line;
  }

  public String cell(Row row, int column) {
    return isSheet ? name + ":" + letters(column) + row.line() : line(row.lineOf(column));
  }

  public DataException refusal(long line, String cause) {
    return new DataException(line(line) + ": " + cause);
  }

  private static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }
}
