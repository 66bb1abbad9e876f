package dev.statecraft.spi;

import dev.statecraft.StatecraftException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a run keeps its draws and its state, so that a later one can go on from there. The runtime
 * makes and checks the records, and the store only holds them. All methods but {@link #isDue} are
 * called from the thread that samples, and any of them may end the run by throwing.
 */
public interface RunStore {
  /** The run cannot be continued, since the sampler no longer repeats what is stored. */
  final class Diverged extends StatecraftException {
    private static final long serialVersionUID = 1L;

    /** A refusal that says what differed. */
    public Diverged(String evidence, @Nullable Throwable cause) {
      super(evidence, cause);
    }
  }

  /**
   * The goals in the order in which they were set. A run reaches each in turn, so its draws do not
   * depend on when it was stopped.
   */
  List<Goal> goals();

  /** The blocks appended so far, up to the first that is damaged. */
  List<DrawBlock> draws();

  /** The records of {@link #keepTuning}; none if there are none. */
  List<byte[]> tuning();

  /** Those of the latest checkpoint at age 0, and of the one before at age 1, or none. */
  List<byte[]> checkpoint(int age);

  /** Says that the run has been accepted. Nothing is written before this. */
  void begin();

  /** Keeps the state at the end of the warm-up. */
  void keepTuning(List<byte[]> records);

  /** Adds draws. They must be safe before any later checkpoint is. */
  void append(List<DrawBlock> blocks);

  /**
   * Whether the chains should pause for a checkpoint. Any thread may ask, at every step, and the
   * answers have no effect on the draws.
   */
  boolean isDue();

  /** Keeps a checkpoint, whole or not at all. */
  void keepCheckpoint(List<byte[]> records);

  /** Tells the user that something stored could not be used, and what is done instead. */
  void note(String sentence);
}
