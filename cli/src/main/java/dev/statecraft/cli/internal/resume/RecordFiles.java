package dev.statecraft.cli.internal.resume;

import dev.statecraft.cli.internal.io.PendingFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files of records, each of which follows its length in four bytes. */
final class RecordFiles {
  private RecordFiles() {}

  /** The records up to one that is cut short; none if there is no such file. */
  static List<byte[]> read(Path file) throws IOException {
    List<byte[]> records = new ArrayList<>();
    if (!Files.exists(file)) {
      return records;
    }
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (long left = Files.size(file) - Integer.BYTES; left >= 0; ) {
        int length = in.readInt();
        if (length <= 0 || length > left) {
          break;
        }
        byte[] record = new byte[length];
        in.readFully(record);
        records.add(record);
        left -= sizeOf(record);
      }
    }
    return records;
  }

  /** The bytes that a record takes in a file. */
  static long sizeOf(byte[] record) {
    return (long) Integer.BYTES + record.length;
  }

  /** Writes records, and leaves the stream open. */
  static void write(List<byte[]> records, OutputStream file) throws IOException {
    var out = new DataOutputStream(new BufferedOutputStream(file));
    for (byte[] record : records) {
      out.writeInt(record.length);
      out.write(record);
    }
    out.flush();
  }

  /** Puts records on the disk, ready to be published. */
  static void write(List<byte[]> records, PendingFile file) throws IOException {
    try (OutputStream out = file.open()) {
      write(records, out);
    }
    file.sync();
  }

  /** Gives a file these records, or leaves it as it was. */
  static void replace(Path file, List<byte[]> records) throws IOException {
    try (var pending = new PendingFile(file)) {
      write(records, pending);
      pending.publish();
    }
  }
}
