package dev.statecraft.cli.internal.resume;

import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A store that ends a run after a given number of steps, and so needs no clock. */
final class MemoryStore implements RunStore {
  static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final List<Goal> goals;
  final List<byte[]> blocks = new ArrayList<>();
  final List<List<byte[]>> checkpoints = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  List<byte[]> tuning = List.of();

  /** The run asks before every step, and once more before every round. */
  final AtomicLong questions = new AtomicLong();

  private volatile long limit = Long.MAX_VALUE;
  private boolean losesCheckpoint;

  MemoryStore(Goal... goals) {
    this.goals = new ArrayList<>(List.of(goals));
  }

  /**
   * Ends the next run after about so many steps.
   *
   * @param tooSoon whether it dies between its draws and their checkpoint
   */
  void killAfter(long steps, boolean tooSoon) {
    limit = questions.get() + steps;
    losesCheckpoint = tooSoon;
  }

  @Override
  public List<Goal> goals() {
    return List.copyOf(goals);
  }

  @Override
  public List<DrawBlock> draws() {
    return blocks.stream().map(DrawBlock::fromBytes).toList();
  }

  @Override
  public List<byte[]> tuning() {
    return tuning;
  }

  @Override
  public List<byte[]> checkpoint(int age) {
    return age < checkpoints.size() ? checkpoints.get(age) : List.of();
  }

  @Override
  public void begin() {}

  @Override
  public void keepTuning(List<byte[]> records) {
    tuning = records;
  }

  @Override
  public void append(List<DrawBlock> more) {
    more.forEach(block -> blocks.add(block.toBytes()));
  }

  @Override
  public boolean isDue() {
    return questions.incrementAndGet() > limit;
  }

  @Override
  public void keepCheckpoint(List<byte[]> records) {
    boolean dies = questions.get() > limit;
    if (!(dies && losesCheckpoint)) {
      checkpoints.add(0, records);
    }
    if (dies) {
      limit = Long.MAX_VALUE;
      throw new Killed();
    }
  }

  @Override
  public void note(String sentence) {
    notes.add(sentence);
  }
}
