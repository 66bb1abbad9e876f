package dev.statecraft;

import dev.statecraft.internal.random.Streams;

/** Seeds for the parts of a run. */
public final class Seeds {
  private static final long SERIES = -6;

  private Seeds() {}

  /**
   * The seed that {@code fit --by} and the Spark module give one series. It depends only on the
   * run's seed and the id, and is below 2^53, so that no reader of JSON rounds it.
   */
  public static long forSeries(long seed, String id) {
    long[] path = new long[id.length() + 1];
    path[0] = SERIES;
    for (int i = 0; i < id.length(); i++) {
      path[i + 1] = id.charAt(i);
    }
    return (long) Streams.of(seed, path).uniform(0, 0x1p52);
  }
}
