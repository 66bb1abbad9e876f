package dev.statecraft.cli.internal.command;

import dev.statecraft.FilterResult;
import dev.statecraft.ProgressListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;

/** Runs a filter many times, with results and failures that do not depend on the threads. */
final class FilterRuns {
  private final LongFunction<FilterResult> filter;
  private final long[] seeds;
  private final double[] estimates;
  private final double[] seconds;
  private final boolean[] finished;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
  private final ConcurrentSkipListMap<Integer, String> impossible = new ConcurrentSkipListMap<>();

  /** The first run takes the seed itself, and so agrees with a run from Java. */
  FilterRuns(LongFunction<FilterResult> filter, int count, long seed) {
    this.filter = filter;
    this.seeds = new SplittableRandom(seed).longs(count).toArray();
    this.seeds[0] = seed;
    this.estimates = new double[count];
    this.seconds = new double[count];
    this.finished = new boolean[count];
  }

  /** Does every run, or throws what the earliest to fail threw. */
  void run(int threads, ProgressListener listener) {
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, seeds.length); t++) {
      others.add(
          CompletableFuture.runAsync(() -> work(listener), task -> new Thread(task).start()));
    }
    work(listener);
    others.forEach(CompletableFuture::join);
    if (!others.isEmpty()
        && !failures.isEmpty()
        && mayBeWantOfMemory(failures.firstEntry().getValue())) {
      // Each thread has a workspace, and the heap may hold only one.
      failures.clear();
      next.set(0);
      work(listener);
    }
    if (!failures.isEmpty()) {
      Throwable earliest = failures.firstEntry().getValue();
      throw earliest instanceof RuntimeException plain ? plain : new CompletionException(earliest);
    }
  }

  double[] estimates() {
    return estimates;
  }

  double[] seconds() {
    return seconds;
  }

  /** Why the likelihood was zero, if any run found it so. */
  Optional<String> whyImpossible() {
    if (impossible.isEmpty()) {
      return Optional.empty();
    }
    String share =
        impossible.size() == seeds.length
            ? ""
            : "%s of %s runs gave a likelihood of zero. In the first, "
                .formatted(impossible.size(), seeds.length);
    return Optional.of(share + impossible.firstEntry().getValue());
  }

  /** The runtime refuses a size that the heap cannot hold as an illegal argument. */
  private static boolean mayBeWantOfMemory(Throwable failure) {
    return failure instanceof IllegalArgumentException || failure instanceof OutOfMemoryError;
  }

  private void work(ProgressListener listener) {
    // Runs are taken in order and always finished, so the earliest failure is always met.
    while (failures.isEmpty()) {
      int run = next.getAndIncrement();
      if (run >= seeds.length) {
        return;
      }
      if (finished[run]) {
        continue;
      }
      try {
        long start = System.nanoTime();
        FilterResult result = filter.apply(seeds[run]);
        seconds[run] = (System.nanoTime() - start) / 1e9;
        estimates[run] = result.logLikelihood();
        result.whyImpossible().ifPresent(reason -> impossible.put(run, reason));
        finished[run] = true;
        listener.progress("filtering", done.incrementAndGet() / (double) seeds.length);
      } catch (RuntimeException | Error failure) {
        failures.put(run, failure);
      }
    }
  }
}
