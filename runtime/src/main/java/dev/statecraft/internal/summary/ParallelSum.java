package dev.statecraft.internal.summary;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.limits.Memory;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Shares numbered tasks between threads, in runs that do not depend on how many there are. */
public final class ParallelSum {
  private static final int MOST = 8;

  /**
   * Does a run of tasks.
   *
   * @param <R> what they add up to
   */
  @FunctionalInterface
  public interface Work<R> {
    R run(int from, int to);
  }

  private ParallelSum() {}

  /** The first run's result, after each later one has been added to it in order. */
  public static <R> R total(int tasks, int threads, Work<R> work, BiConsumer<R, R> add) {
    int lanes = Math.max(1, Math.min(MOST, tasks));
    List<Callable<R>> runs =
        IntStream.range(0, lanes)
            .<Callable<R>>mapToObj(
                lane -> () -> work.run(start(lane, lanes, tasks), start(lane + 1, lanes, tasks)))
            .toList();
    int atOnce = Math.min(threads, lanes);
    ExecutorService pool = Executors.newFixedThreadPool(atOnce, ParallelSum::daemon);
    try {
      R total = null;
      for (int first = 0; first < lanes; first += atOnce) {
        List<Callable<R>> batch = runs.subList(first, Math.min(lanes, first + atOnce));
        for (Future<R> future : batch.stream().map(pool::submit).toList()) {
          if (total == null) {
            total = future.get();
          } else {
            add.accept(total, future.get());
          }
        }
      }
      return requireNonNull(total);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof OutOfMemoryError) {
        throw Memory.exceededBy("the states and particles of this series");
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(failure.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private static int start(int lane, int lanes, int tasks) {
    return (int) ((long) tasks * lane / lanes);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "statecraft-summary");
    thread.setDaemon(true);
    return thread;
  }
}
