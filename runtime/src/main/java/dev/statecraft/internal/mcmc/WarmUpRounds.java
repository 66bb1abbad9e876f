package dev.statecraft.internal.mcmc;

import dev.statecraft.spi.RandomStream;
import java.util.List;

/** The rounds of a warm-up, each twice as long as the last. The caller adapts between them. */
public final class WarmUpRounds {
  private static final int FIRST_LENGTH = 16;

  private final Workers workers;
  private final int longest;
  private int nextLength = FIRST_LENGTH;

  /**
   * One chain's part in a round.
   *
   * @param <C> the chain
   * @param <R> what is kept of its draws
   */
  @FunctionalInterface
  public interface Task<C, R> {
    R run(C chain, int steps, RandomStream rng);
  }

  /** Rounds of at most so many steps. */
  public WarmUpRounds(Workers workers, int longest) {
    this.workers = workers;
    this.longest = longest;
  }

  public boolean hasNext() {
    return nextLength <= longest;
  }

  public int nextLength() {
    return nextLength;
  }

  public int lastLength() {
    return nextLength / 2;
  }

  /** The steps that each chain has taken in all rounds so far. */
  public int steps() {
    return nextLength - FIRST_LENGTH;
  }

  /** Reports progress, and runs the next round on all the chains. */
  public <C, R> List<R> runNext(List<C> chains, Task<C, R> task) {
    int length = nextLength;
    nextLength *= 2;
    workers.progress(
        "warming up",
        Math.log(length / (double) FIRST_LENGTH) / Math.log(longest / (double) FIRST_LENGTH));
    return workers.<C, R>map(chains, (chain, rng) -> task.run(chain, length, rng));
  }
}
