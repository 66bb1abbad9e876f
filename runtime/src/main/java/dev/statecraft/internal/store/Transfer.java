package dev.statecraft.internal.store;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Carries an object's fields into a record, or back out of one. Each method takes what a field
 * holds and returns what it is to hold, so one list of fields serves both ways and cannot drift.
 */
public final class Transfer {
  private final @Nullable StoreWriter out;
  private final @Nullable StoreReader in;

  private Transfer(@Nullable StoreWriter out, @Nullable StoreReader in) {
    this.out = out;
    this.in = in;
  }

  public static Transfer into(StoreWriter out) {
    return new Transfer(out, null);
  }

  public static Transfer from(StoreReader in) {
    return new Transfer(null, in);
  }

  /** Whether fields change, so that what is derived from them must be made again. */
  public boolean restores() {
    return in != null;
  }

  /** A value that is replaced as a whole. */
  public <T> T value(T held, BiConsumer<T, StoreWriter> write, Function<StoreReader, T> read) {
    if (in != null) {
      return read.apply(in);
    }
    write.accept(held, requireNonNull(out));
    return held;
  }

  /** The same for one that may be absent. */
  public <T> Optional<T> optional(
      Optional<T> held, BiConsumer<T, StoreWriter> write, Function<StoreReader, T> read) {
    if (in != null) {
      return in.optional(read);
    }
    requireNonNull(out).optional(held, write);
    return held;
  }

  public long whole(long held) {
    if (in != null) {
      return in.whole();
    }
    requireNonNull(out).whole(held);
    return held;
  }

  public int integer(int held) {
    return (int) whole(held);
  }

  public boolean flag(boolean held) {
    return whole(held ? 1 : 0) != 0;
  }

  public double real(double held) {
    return Double.longBitsToDouble(whole(Double.doubleToRawLongBits(held)));
  }

  /** An array that is replaced as a whole, and never changed. */
  public double[] reals(double[] held) {
    return value(held, (values, writer) -> writer.reals(values), StoreReader::reals);
  }

  /** An array that keeps its length, and changes in place. */
  public void fill(double[] held) {
    require(held.length);
    for (int i = 0; i < held.length; i++) {
      held[i] = real(held[i]);
    }
  }

  /** A number that must be the same on both sides, such as a count of parts. */
  public void require(long held) {
    if (whole(held) != held) {
      throw requireNonNull(in).damaged();
    }
  }
}
