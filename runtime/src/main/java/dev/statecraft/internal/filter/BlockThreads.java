package dev.statecraft.internal.filter;

import dev.statecraft.internal.limits.Interrupts;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread and some helpers, which do rounds of one task for each block. A round may last
 * only microseconds, so a thread that waits spins for a moment before it parks.
 *
 * <p>Each thread starts on its own run of blocks, which are still in its cache, and then takes any
 * that the others have not begun. A round waits for blocks and never for threads, so a helper that
 * gets no processor holds nobody up unless it loses one in the middle of its work.
 */
public final class BlockThreads {
  private static final long SPIN_NANOS = 100_000;

  /** Work on one block. The worker, from 0, tells apart the threads that are at work at once. */
  @FunctionalInterface
  public interface Task {
    void run(int block, int worker);
  }

  private final int blocks;
  private final Thread caller = Thread.currentThread();
  private final Thread[] helpers;

  /** The last round in which each block was taken. */
  private final AtomicLongArray taken;

  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile long round;
  private volatile boolean closed;
  private volatile int firstFailed = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  /** Published by the round, and read only by a thread that holds one of that round's blocks. */
  private Task task = (block, worker) -> {};

  /** This many threads, the caller included. They must be closed. */
  BlockThreads(int blocks, int workers) {
    this.blocks = blocks;
    this.taken = new AtomicLongArray(blocks);
    this.helpers = new Thread[workers - 1];
    for (int h = 1; h < workers; h++) {
      int worker = h;
      helpers[h - 1] = new Thread(() -> help(worker), "statecraft-block");
      helpers[h - 1].setDaemon(true);
    }
  }

  /** Does one round on threads of its own. */
  public static void once(int blocks, int workers, Task task) {
    BlockThreads threads = new BlockThreads(blocks, workers);
    try {
      threads.forEachBlock(task);
    } finally {
      threads.close();
    }
  }

  /**
   * Does a task for every block, or throws what it threw for the first block at which it fails.
   * After a failure the threads can only be closed.
   */
  void forEachBlock(Task next) {
    Interrupts.stopIfInterrupted();
    task = next;
    unfinished.set(blocks);
    long current = round + 1;
    round = current;
    for (Thread helper : helpers) {
      if (current == 1) {
        helper.start();
      } else {
        LockSupport.unpark(helper);
      }
    }
    work(current, 0);
    awaitBlocks();
    if (firstFailed < blocks) {
      rethrow();
    }
  }

  /** Ends the helpers, and waits until they are gone. */
  void close() {
    closed = true;
    boolean interrupted = false;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException later) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }

  private void help(int worker) {
    for (long done = 0; !closed; ) {
      long since = System.nanoTime();
      while (round == done && !closed) {
        pause(since);
      }
      done = round;
      if (work(done, worker)) {
        LockSupport.unpark(caller);
      }
    }
  }

  /** Does the blocks that it can take, and says whether they were the round's last. */
  private boolean work(long current, int worker) {
    int workers = helpers.length + 1;
    int start = (int) ((long) blocks * worker / workers);
    int end = (int) ((long) blocks * (worker + 1) / workers);
    int done = 0;
    for (int block = start; block < end; block++) {
      done += tryBlock(current, block, worker);
    }
    // Backwards, so as to meet each owner as late as possible.
    for (int back = 1; back <= blocks - (end - start); back++) {
      done += tryBlock(current, Math.floorMod(start - back, blocks), worker);
    }
    return done > 0 && unfinished.addAndGet(-done) == 0;
  }

  private int tryBlock(long current, int block, int worker) {
    if (taken.get(block) != current - 1 || !taken.compareAndSet(block, current - 1, current)) {
      return 0;
    }
    if (block < firstFailed) {
      try {
        task.run(block, worker);
      } catch (Throwable thrown) {
        fail(block, thrown);
      }
    }
    return 1;
  }

  private synchronized void fail(int block, Throwable thrown) {
    if (block < firstFailed) {
      failure = thrown;
      firstFailed = block;
    }
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  /** An interrupt is passed on, in case a model's method is waiting for something. */
  private void awaitBlocks() {
    boolean interrupted = false;
    for (long since = System.nanoTime(); unfinished.get() > 0; pause(since)) {
      if (Thread.interrupted()) {
        interrupted = true;
        for (Thread helper : helpers) {
          helper.interrupt();
        }
      }
    }
    if (interrupted) {
      caller.interrupt();
      throw Interrupts.cancellation();
    }
  }

  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }
}
