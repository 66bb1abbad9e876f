package dev.statecraft.internal.limits;

import java.util.concurrent.CancellationException;

/** Lets a long loop end when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws {@link #cancellation} if the thread is interrupted, and leaves its flag set. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancellation();
    }
  }

  /** The exception that ends an interrupted run. */
  public static CancellationException cancellation() {
    return new CancellationException("the run was interrupted");
  }
}
