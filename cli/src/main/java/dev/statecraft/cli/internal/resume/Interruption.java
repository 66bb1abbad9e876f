package dev.statecraft.cli.internal.resume;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;

/** While it is open, Ctrl-C, SIGTERM and SIGHUP save a run and say how to resume it. */
public final class Interruption implements AutoCloseable {
  /** A step that takes longer is given up, and the checkpoint before it stands. */
  private static final int PATIENCE_SECONDS = 10;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;
  private volatile boolean finished;

  /**
   * Starts to watch.
   *
   * @param clearLine takes the progress bar off the terminal
   */
  public Interruption(
      OpenStores stores, RunFolder folder, Runnable clearLine, PrintStream messages) {
    hook =
        new Thread(
            () -> {
              String outcome = stop(stores);
              if (!finished) {
                clearLine.run();
                messages.println(outcome + " To go on: " + folder.resumeCommand());
              }
            },
            "statecraft-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Says that the result is saved, so that there is nothing to resume. */
  public void finish() {
    finished = true;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      closed.countDown();
    }
  }

  private String stop(OpenStores stores) {
    if (!stores.requestStop()) {
      return "Interrupted before sampling.";
    }
    try {
      if (closed.await(PATIENCE_SECONDS, SECONDS) && stores.haveStopped()) {
        return "Interrupted, with every draw saved.";
      }
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
    return "Interrupted. The last checkpoint stands.";
  }
}
