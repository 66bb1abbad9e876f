package dev.statecraft.internal.filter;

/**
 * The split of a filter's particles into consecutive blocks of nearly equal size. It never depends
 * on the threads or the machine, since it shapes the draws.
 */
public record Partition(int particles, int blocks) {
  private static final int MOST_UNSPLIT = 4096;

  /** A kernel's arrays then stay in the core's own cache from one loop to the next. */
  private static final int LARGEST_BLOCK = 2048;

  /** Counts of blocks are multiples of this, so that two or four threads get equal shares. */
  private static final int GROUP = 4;

  // Limits on blocks that each hold numbers for every row.
  private static final int MOST_HOLDERS = 8;
  private static final int MOST_HELD_ROWS = 1 << 20;

  /** The split of this many particles, if each block holds numbers for this many rows. */
  static Partition of(int particles, int heldRows) {
    int blocks =
        particles <= MOST_UNSPLIT ? 1 : GROUP * ((particles - 1) / (GROUP * LARGEST_BLOCK) + 1);
    if (heldRows > 0) {
      int affordable = Integer.highestOneBit(Math.max(1, MOST_HELD_ROWS / heldRows));
      blocks = Math.min(blocks, Math.min(MOST_HOLDERS, affordable));
    }
    return new Partition(particles, blocks);
  }

  /** The first particle of a block; for the block after the last, the number of particles. */
  int start(int block) {
    return (int) ((long) particles * block / blocks);
  }

  int size(int block) {
    return start(block + 1) - start(block);
  }

  int blockOf(int particle) {
    return (int) (((particle + 1L) * blocks - 1) / particles);
  }
}
