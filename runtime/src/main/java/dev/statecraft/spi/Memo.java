package dev.statecraft.spi;

import java.util.Arrays;

/**
 * The results of a kernel's costly calls on the data, which come in the same order in every run. A
 * result is reused only for the same call with the same arguments, so any order is safe. One thread
 * uses a memo at a time.
 */
public final class Memo {
  /** Two megabytes. */
  private static final int MOST_CALLS = 1 << 16;

  /** With more particles, a call for each step costs too little to be worth the memory. */
  private static final int MOST_PARTICLES = 256;

  /** The site, two arguments and the result. */
  private static final int WIDTH = 4;

  private final int limit;
  private long[] entries = new long[0];
  private int next;

  /** A memo for a kernel with room for so many particles. */
  public Memo(int capacity) {
    limit = capacity <= MOST_PARTICLES ? MOST_CALLS * WIDTH : 0;
  }

  /** Starts a run. It makes room for the calls of the last one, so that no step allocates. */
  public void rewind() {
    if (next > entries.length) {
      entries = Arrays.copyOf(entries, next);
    }
    next = 0;
  }

  /**
   * Whether the next result is known. Either {@link #recall} or {@link #keep} must follow.
   *
   * @param site the place in the kernel, counted from 1
   */
  public boolean knows(int site, double first, double second) {
    if (next >= entries.length) {
      return false;
    }
    long a = Double.doubleToRawLongBits(first);
    long b = Double.doubleToRawLongBits(second);
    if (entries[next] == site && entries[next + 1] == a && entries[next + 2] == b) {
      return true;
    }
    // The entry is not valid until its result is kept.
    entries[next] = -site;
    entries[next + 1] = a;
    entries[next + 2] = b;
    return false;
  }

  /** The result that is known. */
  public double recall() {
    next += WIDTH;
    return Double.longBitsToDouble(entries[next - 1]);
  }

  /** Keeps the result that was not known, if there is room, and returns it. */
  public double keep(double result) {
    if (next < entries.length) {
      entries[next] = -entries[next];
      entries[next + WIDTH - 1] = Double.doubleToRawLongBits(result);
    }
    next = Math.min(next + WIDTH, limit);
    return result;
  }
}
