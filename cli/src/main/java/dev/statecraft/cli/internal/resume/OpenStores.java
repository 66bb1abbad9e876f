package dev.statecraft.cli.internal.resume;

import java.util.HashSet;
import java.util.Set;

/** The stores that a command is sampling into, so that all can be asked to stop at once. */
public final class OpenStores {
  private final Set<DiskStore> open = new HashSet<>();
  private boolean anyEnded;
  private boolean stopping;

  /**
   * Adds a store whose run is about to start.
   *
   * @throws DiskStore.Stopped if no more may start
   */
  public synchronized void add(DiskStore store) {
    if (stopping) {
      throw new DiskStore.Stopped();
    }
    open.add(store);
  }

  /** Asks each for a last checkpoint, and tells whether sampling has begun. */
  public synchronized boolean requestStop() {
    stopping = true;
    boolean sampling = anyEnded;
    for (DiskStore store : open) {
      sampling |= store.requestStop();
    }
    return sampling;
  }

  /** Says that a store's run has ended, however it did. */
  synchronized void remove(DiskStore store) {
    open.remove(store);
    anyEnded = true;
  }

  synchronized boolean haveStopped() {
    return open.stream().allMatch(DiskStore::hasStopped);
  }
}
