package dev.statecraft.cli.internal.data.file;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** The characters of a file. Its first lines can be read many times, and the rest once. */
final class RereadableText {
  /**
   * A last line of our own. The parser lets a quote that is never closed swallow the rest of the
   * file, and then this line goes with it.
   */
  static final String END = "\0end";

  /** Enough for a header on the last line allowed, and some rows under it. */
  private static final int LINES = Limits.LINES_TO_HEADER + 20;

  private static final int CHUNK = 8192;

  private final Reader rest;
  private final String start;
  private final boolean doublesReturns;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  RereadableText(Reader reader) throws IOException {
    String read = readStart(reader);
    this.rest = reader;
    // Python on Windows can end lines in CR CR LF. Every other row would be read as missing.
    this.doublesReturns = read.contains("\r\r\n");
    String plain = doublesReturns ? read.replace("\r", "") : read;
    this.start = plain.startsWith("\ufeff") ? plain.substring(1) : plain;
    for (int i = 0; i < start.length() && lineStarts.size() <= LINES; i++) {
      char c = start.charAt(i);
      if (c == '\n' || (c == '\r' && !start.startsWith("\n", i + 1))) {
        lineStarts.add(i + 1);
      }
    }
    if (lineStarts.size() <= LINES) {
      lineStarts.add(start.length());
    }
  }

  /** How many lines can be read again. */
  int topLines() {
    return lineStarts.size() - 1;
  }

  boolean startHas(char c) {
    return start.indexOf(c) >= 0;
  }

  /** The first lines, from one of them on, and then the end line. */
  Reader topFrom(long line) {
    int end = lineStarts.get(topLines());
    return new StringReader(start.substring(offsetOf(line), end) + "\n" + END);
  }

  /** The whole text from one of its first lines on, and then the end line. */
  Reader allFrom(long line) {
    List<Reader> parts =
        new ArrayList<>(
            List.of(
                new StringReader(start.substring(offsetOf(line))),
                rest,
                new StringReader("\n" + END)));
    return new Reader() {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        while (!parts.isEmpty()) {
          int count = parts.get(0).read(buffer, offset, length);
          if (count >= 0) {
            return doublesReturns ? dropReturns(buffer, offset, count) : count;
          }
          parts.remove(0);
        }
        return -1;
      }

      @Override
      public void close() {}
    };
  }

  private int offsetOf(long line) {
    return lineStarts.get((int) line - 1);
  }

  private static int dropReturns(char[] buffer, int offset, int count) {
    int kept = 0;
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] != '\r') {
        buffer[offset + kept++] = buffer[i];
      }
    }
    return kept;
  }

  private static String readStart(Reader reader) throws IOException {
    var start = new StringBuilder();
    char[] chunk = new char[CHUNK];
    int feeds = 0;
    while (feeds <= LINES && start.length() <= Limits.ROW_CHARACTERS) {
      int count = reader.read(chunk);
      if (count < 0) {
        break;
      }
      start.append(chunk, 0, count);
      for (int i = 0; i < count; i++) {
        feeds += chunk[i] == '\n' ? 1 : 0;
      }
    }
    return start.toString();
  }
}
