package dev.statecraft.internal.mcmc;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.statecraft.ProgressListener;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs rounds of tasks on daemon threads. A task's random stream depends only on the seed, the
 * round and its place in the round, so neither the number of threads nor their timing shows in a
 * result.
 *
 * <p>The calling thread only waits and reports progress. It can therefore keep the time limit even
 * when a model's method never returns. A task's long loops call {@link
 * Interrupts#stopIfInterrupted}, so that they end with the run.
 */
public final class Workers implements AutoCloseable {
  private static final long REPORT_NANOS = Duration.ofMillis(250).toNanos();

  private final ExecutorService pool;
  private final long seed;
  private final long started = System.nanoTime();
  private final TimeLimit timeLimit;
  private final ProgressListener listener;

  private long round;
  private boolean aside;
  private long roundAside = Long.MIN_VALUE;
  private String phase = "starting";
  private double fraction;
  private long lastReport = started - REPORT_NANOS;

  /** The time limit has passed. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public Workers(long seed, int threads, Duration timeLimit, ProgressListener listener) {
    this.seed = seed;
    this.timeLimit = new TimeLimit(timeLimit);
    this.listener = listener;
    this.pool = Executors.newFixedThreadPool(threads, Workers::daemon);
  }

  /** Applies a task to each item, and returns the results in order or throws the first failure. */
  public <T, R> List<R> map(List<? extends T> items, BiFunction<T, RandomStream, R> task) {
    return mapIndices(items.size(), (index, rng) -> task.apply(items.get(index), rng));
  }

  /** Like {@link #map}, for each of the numbers from 0. */
  public <R> List<R> mapIndices(int count, BiFunction<Integer, RandomStream, R> task) {
    List<RandomStream> streams = streams(count);
    return each(
        IntStream.range(0, count).boxed().toList(), index -> task.apply(index, streams.get(index)));
  }

  /** Like {@link #map}, for a single task. */
  public <R> R one(Function<RandomStream, R> task) {
    return each(streams(1), task).get(0);
  }

  /** The streams of a new round, for tasks that hold on to them. */
  public List<RandomStream> streams(int count) {
    return streamsOf(aside ? roundAside++ : round++, count);
  }

  /** Copies of the streams that the next round will have. */
  List<RandomStream> nextStreams(int count) {
    return streamsOf(round, count);
  }

  /** Like {@link #map}, for tasks that bring their own streams. It does not count as a round. */
  public <T, R> List<R> each(List<? extends T> items, Function<T, R> task) {
    CompletionService<R> finished = new ExecutorCompletionService<>(pool);
    List<Future<R>> futures = new ArrayList<>();
    for (T item : items) {
      futures.add(finished.submit(() -> task.apply(item)));
    }
    try {
      for (int waiting = items.size(); waiting > 0; waiting--) {
        awaitNext(finished).get();
      }
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw Interrupts.cancellation();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new StatecraftException("sampling failed: " + failure.getCause(), failure.getCause());
    }
  }

  /** Like {@link #map}, for a task with no result. */
  public <T> void forEach(List<? extends T> items, BiConsumer<T, RandomStream> task) {
    this.<T, T>map(
        items,
        (item, rng) -> {
          task.accept(item, rng);
          return item;
        });
  }

  /** Like {@link #each}, for a task on each of the numbers from 0, with no result. */
  void forEachIndex(int count, IntConsumer task) {
    this.<Integer, Integer>each(
        IntStream.range(0, count).boxed().toList(),
        place -> {
          task.accept(place);
          return place;
        });
  }

  /** Does some work whose rounds are counted apart, so that it changes no later round's streams. */
  public <R> R aside(Supplier<R> work) {
    aside = true;
    try {
      return work.get();
    } finally {
      aside = false;
    }
  }

  /** Records progress, which never falls within a phase. The listener hears of each end at once. */
  public void progress(String newPhase, double done) {
    boolean begins = !newPhase.equals(phase);
    boolean ends = done >= 1 && fraction < 1;
    fraction = Math.min(1, Math.max(begins ? 0 : fraction, done));
    phase = newPhase;
    report(begins || ends);
  }

  public String phase() {
    return phase;
  }

  /** Saves or restores the count of rounds. */
  void transfer(Transfer state) {
    round = state.whole(round);
  }

  TimeLimit timeLimit() {
    return timeLimit;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Interrupts the tasks that are still running, and does not wait for them. */
  @Override
  public void close() {
    pool.shutdownNow();
  }

  private List<RandomStream> streamsOf(long number, int count) {
    return IntStream.range(0, count).mapToObj(place -> Streams.of(seed, number, place)).toList();
  }

  private <R> Future<R> awaitNext(CompletionService<R> finished) throws InterruptedException {
    while (true) {
      long left = timeLimit.nanosToWait(REPORT_NANOS);
      if (left <= 0) {
        throw new OutOfTime();
      }
      report(false);
      Future<R> next = finished.poll(left, NANOSECONDS);
      if (next != null) {
        return next;
      }
    }
  }

  private void report(boolean atOnce) {
    long now = System.nanoTime();
    if (atOnce || now - lastReport >= REPORT_NANOS) {
      lastReport = now;
      listener.progress(phase, fraction);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "statecraft-chain");
    thread.setDaemon(true);
    return thread;
  }
}
