package dev.statecraft.cli.internal.data.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The sizes past which a file is refused. docs/data-files.md states them. */
final class Limits {
  static final long BYTES = 2L << 30;
  static final int LINES = 10_000_000;
  static final int COLUMNS = 16_384;
  static final int CELL_CHARACTERS = 1 << 20;
  static final int ROW_CHARACTERS = 1 << 22;
  static final int LINES_TO_HEADER = 1000;
  static final long UNPACKED_BYTES = 1L << 30;
  static final int WORKBOOK_PARTS = 10_000;

  /** Real sheets unpack to some tens of times their size. Small parts may pack as they like. */
  static final int PACKING_RATIO = 200;

  static final long BYTES_AT_ANY_RATIO = 16L << 20;

  private Limits() {}

  static void requireSize(long bytes) throws IOException {
    if (bytes > BYTES) {
      throw new IOException("it is larger than the limit of " + (BYTES >> 30) + " GiB");
    }
  }

  /** A stream that fails once it has given more than a file may hold. */
  static InputStream bounded(InputStream bytes) {
    return new FilterInputStream(bytes) {
      private long count;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count += Math.max(read, 0);
        requireSize(count);
        return read;
      }
    };
  }
}
