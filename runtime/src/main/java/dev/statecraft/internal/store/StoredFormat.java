package dev.statecraft.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.statecraft.StatecraftException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * A kind of binary record that users keep: a tag, a version, the fields, and a CRC-32 of all those.
 * Numbers are big-endian, and an array or text follows its length.
 *
 * @param name what messages call such a record
 * @param tag a few ASCII letters that tell it from other files
 * @param version the one that is written, counted from 1
 */
public record StoredFormat(String name, String tag, int version) {
  public StoreWriter writer() {
    return new StoreWriter(this);
  }

  /** Opens a record of this or an earlier version, and refuses anything else. */
  public StoreReader reader(byte[] record) {
    int start = tag.length();
    int end = record.length - Integer.BYTES;
    if (!tag.startsWith(new String(record, 0, Math.min(start, record.length), US_ASCII))) {
      throw new StatecraftException("this is not a " + name);
    }
    ByteBuffer buffer = ByteBuffer.wrap(record);
    if (end < start + Integer.BYTES || buffer.getInt(end) != checksum(record, end)) {
      throw damaged();
    }
    int written = buffer.position(start).limit(end).getInt();
    if (written < 1 || written > version) {
      throw new StatecraftException(
          "this %s has format version %d, and this Statecraft reads up to %d. Use a later release"
              .formatted(name, written, version));
    }
    return new StoreReader(this, written, buffer);
  }

  StatecraftException damaged() {
    return new StatecraftException("this " + name + " is damaged or incomplete");
  }

  static int checksum(byte[] record, int length) {
    CRC32 crc = new CRC32();
    crc.update(record, 0, length);
    return (int) crc.getValue();
  }
}
