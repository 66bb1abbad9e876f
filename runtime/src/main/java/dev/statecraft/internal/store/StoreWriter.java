package dev.statecraft.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes the fields of a stored record, in the frame that {@link StoredFormat} describes. */
public final class StoreWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  StoreWriter(StoredFormat format) {
    buffer.put(format.tag().getBytes(US_ASCII)).putInt(format.version());
  }

  public StoreWriter integer(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  public StoreWriter whole(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  public StoreWriter real(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  public StoreWriter reals(double[] values) {
    int bytes = Math.multiplyExact(values.length, Double.BYTES);
    integer(values.length).room(bytes).asDoubleBuffer().put(values);
    buffer.position(buffer.position() + bytes);
    return this;
  }

  public StoreWriter bytes(byte[] values) {
    integer(values.length).room(values.length).put(values);
    return this;
  }

  public StoreWriter text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  public <T> StoreWriter list(List<T> items, BiConsumer<T, StoreWriter> write) {
    integer(items.size());
    items.forEach(item -> write.accept(item, this));
    return this;
  }

  public <T> StoreWriter optional(Optional<T> item, BiConsumer<T, StoreWriter> write) {
    return list(item.stream().toList(), write);
  }

  /** The record so far, with its checksum. */
  public byte[] finish() {
    int length = buffer.position();
    byte[] record = Arrays.copyOf(buffer.array(), length + Integer.BYTES);
    ByteBuffer.wrap(record).putInt(length, StoredFormat.checksum(record, length));
    return record;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(Math.multiplyExact(2, buffer.position() + bytes)).put(buffer.flip());
    }
    return buffer;
  }
}
