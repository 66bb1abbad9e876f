package dev.statecraft.cli.internal.data.options;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user has said about a data file. Where a choice is null, the file must settle it. */
public record ReadOptions(
    Part part,
    List<Mapping> columns,
    boolean noHeader,
    @Nullable Separator separator,
    @Nullable Charset encoding,
    @Nullable Mark decimal,
    @Nullable DateOrder dates,
    List<String> missing,
    @Nullable HashRows hashRows,
    @Nullable EmptyRows emptyRows,
    @Nullable Merge repeatedTimes,
    @Nullable Fill missingCovariates) {

  /**
   * Where one file holds its table, and which way up.
   *
   * @param prefix how the options that choose it start, such as {@code --}
   */
  public record Part(
      String prefix, @Nullable String sheet, LineRanges skipped, @Nullable RowOrder rowOrder) {
    public String orderOption() {
      return prefix + "row-order";
    }

    public String sheetOption() {
      return prefix + "sheet";
    }

    public String skipOption(long line) {
      return prefix + "skip-lines " + line;
    }
  }

  /** A column of the model, and its header in the file or its place, as in {@code @2}. */
  public record Mapping(String name, String header) {}

  /** What stands between cells. */
  public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' ');

    public final char character;

    Separator(char character) {
      this.character = character;
    }
  }

  /** A mark inside a number. */
  public enum Mark {
    POINT,
    COMMA;

    public Mark other() {
      return this == POINT ? COMMA : POINT;
    }
  }

  /** The order of day, month and year. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD,
    MY,
    NONE
  }

  /** What a full row that starts with # is. */
  public enum HashRows {
    COMMENTS,
    DATA
  }

  /** What an empty row between others is, if the model has no times. */
  public enum EmptyRows {
    MISSING,
    SKIP
  }

  /** How the rows run. */
  public enum RowOrder {
    OLDEST_FIRST,
    NEWEST_FIRST,
    SORT
  }

  /** How rows that share a time become one. */
  public enum Merge {
    FIRST,
    LAST,
    MEAN,
    SUM
  }

  /** What to do where a covariate is missing. */
  public enum Fill {
    PREVIOUS,
    INTERPOLATE,
    ZERO,
    SKIP
  }
}
