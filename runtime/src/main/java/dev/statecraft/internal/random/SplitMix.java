package dev.statecraft.internal.random;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;

/**
 * Raw random bits (Steele, Lea and Flood 2014, "Fast splittable pseudorandom number generators").
 * Draw i is a hash of {@code origin + i * gamma}, so those two numbers and the count are the whole
 * state, and a block of draws is a loop that the JIT compiler vectorises.
 */
final class SplitMix {
  /** The odd number nearest to 2^64 over the golden ratio. */
  static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  static final int BLOCK = 1024;
  static final long DRAWS_IN_A_CALL = 100_000_000;

  /** 0, 1, 2 and so on: Java 17 does not vectorise a loop that computes with its own index. */
  private static final long[] INDICES = indices();

  private final long origin;
  private final long gamma;
  private long drawn;
  private long limit = Long.MAX_VALUE;

  /** The generators of a round are made together, and their threads must not share a cache line. */
  @SuppressWarnings("unused")
  private long pad0, pad1, pad2, pad3, pad4, pad5, pad6, pad7, pad8, pad9, pad10, pad11;

  /** A generator whose stride, {@code gamma}, is odd. */
  SplitMix(long origin, long gamma) {
    this.origin = origin;
    this.gamma = gamma;
  }

  /** One that gives the same draws from here on. */
  SplitMix copy() {
    SplitMix copy = new SplitMix(origin, gamma);
    copy.drawn = drawn;
    return copy;
  }

  void write(StoreWriter out) {
    out.whole(origin).whole(gamma).whole(drawn);
  }

  static SplitMix read(StoreReader in) {
    SplitMix bits = new SplitMix(in.whole(), in.whole());
    bits.drawn = in.whole();
    return bits;
  }

  /** A number that stands for the generator and how far it has got. */
  long position() {
    return mix(origin) + mix(gamma) * drawn;
  }

  /** A bijection in which every input bit affects every output bit: Stafford's variant 13. */
  static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** An odd multiple of 2^-53, so strictly between 0 and 1 and symmetric about a half. */
  static double uniform(long bits) {
    return fromOneToTwo(bits) - (1 - 0x1p-53);
  }

  /** The top 52 bits as a fraction. On Java 17 this is three times as fast as a cast. */
  static double fromOneToTwo(long bits) {
    return Double.longBitsToDouble(bits >>> 12 | 0x3ff0000000000000L);
  }

  double uniform() {
    return uniform(next());
  }

  long next() {
    return mix(advance(1));
  }

  /** The same as {@code n} calls of {@link #next}, for n up to {@link #BLOCK}. */
  void fill(long[] out, int n) {
    long first = advance(n);
    long stride = gamma;
    for (int i = 0; i < n; i++) {
      out[i] = mix(first + INDICES[i] * stride);
    }
  }

  void setLimit() {
    limit = drawn + DRAWS_IN_A_CALL;
  }

  void liftLimit() {
    limit = Long.MAX_VALUE;
  }

  static IllegalStateException endlessLoop() {
    return new IllegalStateException(
        "this method seems to loop without end: one call of it has made "
            + DRAWS_IN_A_CALL / 1_000_000
            + " million random draws");
  }

  /** Counts {@code n} draws, and returns what the first of them hashes. */
  private long advance(int n) {
    long before = drawn;
    if (before >= limit) {
      throw endlessLoop();
    }
    drawn = before + n;
    return origin + before * gamma;
  }

  private static long[] indices() {
    long[] indices = new long[BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      indices[i] = i;
    }
    return indices;
  }
}
