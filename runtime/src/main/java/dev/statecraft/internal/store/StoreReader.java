package dev.statecraft.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.StatecraftException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the fields of a stored record, in the order in which they were written. */
public final class StoreReader {
  private final StoredFormat format;
  private final int version;
  private final ByteBuffer fields;

  StoreReader(StoredFormat format, int version, ByteBuffer fields) {
    this.format = format;
    this.version = version;
    this.fields = fields;
  }

  /** The version that wrote the record, which may be older than the format's. */
  public int version() {
    return version;
  }

  public int integer() {
    return holding(Integer.BYTES).getInt();
  }

  public long whole() {
    return holding(Long.BYTES).getLong();
  }

  public double real() {
    return holding(Double.BYTES).getDouble();
  }

  public double[] reals() {
    double[] values = new double[length(Double.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = fields.getDouble();
    }
    return values;
  }

  public byte[] bytes() {
    byte[] values = new byte[length(1)];
    fields.get(values);
    return values;
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public <T> List<T> list(Function<StoreReader, T> read) {
    List<T> items = new ArrayList<>();
    for (int left = length(1); left > 0; left--) {
      items.add(read.apply(this));
    }
    return List.copyOf(items);
  }

  public <T> Optional<T> optional(Function<StoreReader, T> read) {
    return list(read).stream().findFirst();
  }

  /** The refusal of a record whose fields make no sense. */
  public StatecraftException damaged() {
    return format.damaged();
  }

  /** Refuses a record that has fields left over. */
  public void finish() {
    if (fields.hasRemaining()) {
      throw format.damaged();
    }
  }

  private int length(int width) {
    int length = integer();
    holding((long) length * width);
    return length;
  }

  private ByteBuffer holding(long bytes) {
    if (bytes < 0 || bytes > fields.remaining()) {
      throw format.damaged();
    }
    return fields;
  }
}
