package dev.statecraft.cli.internal.resume;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.io.PendingFile;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Keeps a run in its folder, and decides when. */
public final class DiskStore implements RunStore {
  private static final long SHORTEST_GAP_NANOS = Duration.ofSeconds(1).toNanos();

  /** The chains run at least this many times as long as their last checkpoint took. */
  private static final int WORK_PER_CHECKPOINT = 50;

  private final RunFolder folder;
  private final RunRecord record;
  private final byte[] data;
  private final boolean resumes;
  private final Console console;
  private final DrawsFile draws;
  private Runnable onAcceptance = () -> {};
  private boolean removed;
  private long appendedAt;
  private volatile long dueAt = System.nanoTime() + SHORTEST_GAP_NANOS;
  private volatile boolean sampling;
  private volatile boolean stopping;
  private volatile boolean stopped;

  /** Ends a run that has been saved on request. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private interface Writing {
    void run() throws IOException;
  }

  /**
   * A store for a run that goes on with what the folder holds, or else replaces it.
   *
   * @param data is copied if it came from a stream
   */
  public DiskStore(
      RunFolder folder, RunRecord record, byte[] data, boolean resumes, Console console) {
    this.folder = folder;
    this.record = record;
    this.data = record.data().isFile() ? new byte[0] : data;
    this.resumes = resumes;
    this.console = console;
    this.draws = new DrawsFile(folder.file(RunFolder.DRAWS));
  }

  @Override
  public List<Goal> goals() {
    return record.goals();
  }

  @Override
  public List<DrawBlock> draws() {
    try {
      return resumes ? draws.read() : List.of();
    } catch (IOException fault) {
      throw FileFaults.cannot("read", folder.file(RunFolder.DRAWS), fault);
    }
  }

  @Override
  public List<byte[]> tuning() {
    return resumes ? folder.records(RunFolder.TUNING) : List.of();
  }

  @Override
  public List<byte[]> checkpoint(int age) {
    return folder.records(RunFolder.CHECKPOINTS.get(age));
  }

  @Override
  public void begin() {
    onAcceptance.run();
    write(
        () -> {
          folder.sweep();
          if (!resumes) {
            folder.clear();
            if (FitDirectory.holdsResult(folder.out())) {
              Files.write(folder.file(RunFolder.REPLACING), new byte[0]);
            }
          }
          if (data.length > 0) {
            RecordFiles.replace(folder.file(RunFolder.DATA), List.of(data));
          }
          folder.write(record);
          draws.cutAfterLastRead(folder.file(RunFolder.DAMAGED_DRAWS));
        });
  }

  @Override
  public void keepTuning(List<byte[]> records) {
    write(() -> RecordFiles.replace(folder.file(RunFolder.TUNING), records));
  }

  @Override
  public void append(List<DrawBlock> blocks) {
    write(() -> draws.append(blocks));
    appendedAt = System.nanoTime();
  }

  @Override
  public boolean isDue() {
    // Writing at every step would make the chains' processors fight over it.
    if (!sampling) {
      sampling = true;
    }
    return stopping || System.nanoTime() - dueAt >= 0;
  }

  @Override
  public void keepCheckpoint(List<byte[]> records) {
    Path latest = folder.file(RunFolder.CHECKPOINTS.get(0));
    write(
        () -> {
          try (var pending = new PendingFile(latest)) {
            RecordFiles.write(records, pending);
            if (Files.exists(latest)) {
              Files.move(latest, folder.file(RunFolder.CHECKPOINTS.get(1)), ATOMIC_MOVE);
            }
            pending.publish();
          }
        });
    // The draws cost the same whenever they are written, so their time does not count.
    long now = System.nanoTime();
    dueAt = now + Math.max(SHORTEST_GAP_NANOS, WORK_PER_CHECKPOINT * (now - appendedAt));
    if (stopping) {
      stopped = !removed;
      throw new Stopped();
    }
  }

  @Override
  public void note(String sentence) {
    console.messages().println("note: " + sentence);
  }

  /** Sets what is done once the sampler has accepted the run, before anything is written. */
  void onAcceptance(Runnable action) {
    onAcceptance = action;
  }

  /** Asks for a last checkpoint, and tells whether there are chains to wait for. */
  boolean requestStop() {
    stopping = true;
    return sampling;
  }

  boolean hasStopped() {
    return stopped;
  }

  private void write(Writing writing) {
    try {
      if (!removed) {
        writing.run();
      }
    } catch (IOException fault) {
      if (folder.exists()) {
        throw new StatecraftException(
            "cannot write to %s: %s. %s"
                .formatted(folder.out(), FileFaults.reason(fault), remedy()),
            fault);
      }
      // All that is left of the run is in memory, so stopping would lose it.
      removed = true;
      console.warn(folder.out() + " was moved or removed, so the run goes on without checkpoints");
    }
  }

  private String remedy() {
    return RunFolder.holdsRun(folder.root())
        ? "What was saved before is safe. When that is mended, go on with: "
            + folder.resumeCommand()
        : "The fit has not begun";
  }
}
