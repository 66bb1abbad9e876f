package dev.statecraft.cli.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Runs tasks side by side. If there are fewer than threads, they share out the spare ones. The
 * runtime's pools do not serve, since they end a failed round by interrupting tasks, and these may
 * be writing checkpoints.
 */
final class SharedThreads {
  private SharedThreads() {}

  /**
   * Starts the tasks in order. If one throws, no more start, and this throws the same once the rest
   * have ended.
   *
   * @param task takes an item, and the number of threads that it may use
   * @param done hears of each result, on the calling thread
   * @param windDown asks the running tasks to end
   */
  static <T, R> void run(
      List<T> items,
      int threads,
      BiFunction<T, Integer, R> task,
      Consumer<R> done,
      Runnable windDown) {
    int lanes = Math.max(1, Math.min(threads, items.size()));
    ExecutorService pool = Executors.newFixedThreadPool(lanes);
    CompletionService<R> ended = new ExecutorCompletionService<>(pool);
    List<Future<R>> futures = new ArrayList<>();
    for (T item : items) {
      int share = threads / lanes + (futures.size() < threads % lanes ? 1 : 0);
      futures.add(ended.submit(() -> task.apply(item, share)));
    }
    pool.shutdown();
    try {
      try {
        for (int left = items.size(); left > 0; left--) {
          done.accept(ended.take().get());
        }
      } catch (ExecutionException failure) {
        futures.forEach(future -> future.cancel(false));
        windDown.run();
        pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
        if (failure.getCause() instanceof RuntimeException unchecked) {
          throw unchecked;
        }
        throw new IllegalStateException(failure.getCause());
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the fit was interrupted");
    } finally {
      pool.shutdownNow();
    }
  }
}
