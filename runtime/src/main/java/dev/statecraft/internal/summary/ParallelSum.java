package dev.statecraft.internal.summary;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.filter.BlockThreads;
import dev.statecraft.internal.limits.Memory;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Adds up numbered tasks on several threads. The tasks are cut into parts that do not depend on the
 * number of threads, so neither does the rounding of the sum.
 */
public final class ParallelSum {
  private static final int MOST_PARTS = 8;

  /**
   * Does the tasks of one part.
   *
   * @param <R> what they add up to
   */
  @FunctionalInterface
  public interface Work<R> {
    R run(int from, int to);
  }

  private ParallelSum() {}

  /** The first part's result, after each later one has been added to it in order. */
  public static <R> R total(int tasks, int threads, Work<R> work, BiConsumer<R, R> add) {
    int parts = Math.max(1, Math.min(MOST_PARTS, tasks));
    int atOnce = Math.min(threads, parts);
    R total = null;
    // A result can be large, so only one for each thread waits to be added.
    for (int first = 0; first < parts; first += atOnce) {
      for (R result : runTogether(work, tasks, parts, first, Math.min(atOnce, parts - first))) {
        if (total == null) {
          total = result;
        } else {
          add.accept(total, result);
        }
      }
    }
    return requireNonNull(total);
  }

  private static <R> List<R> runTogether(Work<R> work, int tasks, int parts, int first, int count) {
    IntUnaryOperator start = part -> (int) ((long) tasks * (first + part) / parts);
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    try {
      BlockThreads.once(
          count,
          count,
          (part, thread) ->
              results.set(part, work.run(start.applyAsInt(part), start.applyAsInt(part + 1))));
    } catch (OutOfMemoryError tooLarge) {
      throw Memory.exceededBy("the states and particles of this series");
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
