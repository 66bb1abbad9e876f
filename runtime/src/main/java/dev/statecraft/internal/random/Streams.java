package dev.statecraft.internal.random;

import static dev.statecraft.internal.random.SplitMix.GOLDEN_GAMMA;
import static dev.statecraft.internal.random.SplitMix.mix;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/** Makes random streams. */
public final class Streams {
  /** Strides with fewer changes between neighbouring bits than this hash poorly. */
  private static final int FEWEST_BIT_CHANGES = 24;

  private Streams() {}

  /**
   * The stream that a seed gives for one use, which the path names: a chain's index and a purpose,
   * say. Different seeds or paths give independent streams, also when one path extends another.
   * Each has its own stride as well as its own start, so none runs into another's draws.
   */
  public static RandomStream of(long seed, long... path) {
    long origin = mix(seed + GOLDEN_GAMMA);
    long stride = mix(origin + GOLDEN_GAMMA);
    for (long step : path) {
      origin = mix(origin + mix(stride ^ step));
      stride = mix(stride + origin + GOLDEN_GAMMA);
    }
    stride |= 1;
    if (Long.bitCount(stride ^ (stride >>> 1)) < FEWEST_BIT_CHANGES) {
      stride ^= 0xaaaaaaaaaaaaaaaaL;
    }
    return new SeededStream(new SplitMix(origin, stride));
  }

  /** A seed for a run that was given none: from 0 to 2^31 - 1, so that it is short to type. */
  public static long freshSeed() {
    return ThreadLocalRandom.current().nextLong(1L << 31);
  }

  /** A seed that is drawn from a stream, for work that must be repeatable on its own. */
  public static long seedFrom(RandomStream rng) {
    return (long) rng.uniform(0, 0x1p62);
  }

  /** A source of copies of a stream as it is now, if it is one that {@link #of} made. */
  public static Optional<Supplier<RandomStream>> bookmark(RandomStream stream) {
    if (!(stream instanceof SeededStream seeded)) {
      return Optional.empty();
    }
    SplitMix place = seeded.bits().copy();
    return Optional.of(() -> new SeededStream(place.copy()));
  }

  /** One of the streams that a bookmark's copy leads to, which are independent of its own draws. */
  public static RandomStream offshoot(RandomStream stream, long index) {
    return of(((SeededStream) stream).bits().position(), index);
  }

  /** Stores a stream that {@link #of} made, with how far it has got. */
  public static void write(RandomStream stream, StoreWriter out) {
    ((SeededStream) stream).bits().write(out);
  }

  /** A stream that goes on where the stored one stood. */
  public static RandomStream read(StoreReader in) {
    return new SeededStream(SplitMix.read(in));
  }
}
