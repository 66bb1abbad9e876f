package dev.statecraft.cli.internal.data.file;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One record of a data file.
 *
 * @param line the physical line on which it starts, from 1
 * @param cells its cells as they stand in the file, without their quotes
 * @param startsQuoted whether the first cell had quotes
 * @param storedNumbers the cells that a workbook holds as numbers and not as text
 */
public record Row(
    long line, List<String> cells, boolean startsQuoted, @Nullable BitSet storedNumbers) {
  public Row(long line, List<String> cells) {
    this(line, cells, false, null);
  }

  public int width() {
    return cells.size();
  }

  /** A cell without the spaces around it, invisible ones included. Past the end it is empty. */
  public String cell(int index) {
    String text = index < cells.size() ? cells.get(index) : "";
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public boolean isStoredNumber(int index) {
    return storedNumbers != null && storedNumbers.get(index);
  }

  /** The line of a cell, which is later than the row's if a quoted cell before it spans lines. */
  long lineOf(int index) {
    List<String> before = cells.subList(0, Math.min(index, width()));
    return line - 1 + (String.join(",", before) + ",").lines().count();
  }

  public boolean isEmpty() {
    return isEmptyFrom(0);
  }

  public boolean isEmptyFrom(int first) {
    for (int index = first; index < width(); index++) {
      if (!cell(index).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The cells that have something in them. */
  public List<String> filled() {
    return IntStream.range(0, width()).mapToObj(this::cell).filter(c -> !c.isEmpty()).toList();
  }

  public boolean startsWithHash() {
    return cell(0).startsWith("#");
  }

  /** Also a zero-width space, a stray byte-order mark, and the mark with which DOS ends a file. */
  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~')
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == '\u200b'
            || c == '\ufeff'
            || c == '\u001a');
  }
}
