package dev.statecraft.benchmarks;

import dev.statecraft.ParticleFilter;
import dev.statecraft.examples.StochasticVolatility;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Time and memory at one size and at ten times it, on one thread. Memory is the most that is alive
 * beyond the data, and comes from a separate run in which garbage is collected again and again.
 */
final class CostGrowth {
  private static final int TIMINGS = 3;
  private static final int MILLIS_BETWEEN_COLLECTIONS = 25;

  /** Makes data of a size, and returns a run on them, which returns whatever it has built. */
  private interface Job extends IntFunction<Supplier<Object>> {}

  private CostGrowth() {}

  /** Prints CSV. */
  static void print() throws InterruptedException {
    System.out.println(
        "job,grows,size,seconds,secondsAtTenTimes,timeRatio,peakMB,peakMBAtTenTimes");
    measure(
        "kalman,rows",
        100_000,
        rows -> {
          var river = SimulatedData.river(rows);
          return () -> {
            var filter = river.kalman();
            filter.run(SimulatedData.riverLevel());
            return filter;
          };
        });
    measure(
        "bootstrap,rows",
        100_000,
        rows -> run(SimulatedData.volatility(rows).bootstrapFilter(), 100));
    measure(
        "twisted,rows", 100_000, rows -> run(SimulatedData.volatility(rows).twistedFilter(), 8));
    var volatility = SimulatedData.volatility(200);
    measure("bootstrap,particles", 50_000, count -> run(volatility.bootstrapFilter(), count));
    var river = SimulatedData.river(100);
    measure(
        "marginal,draws a chain",
        2_500,
        draws -> () -> river.marginal().draws(draws).threads(1).seed(1).sample());
    measure(
        "gibbs,draws a chain",
        2_500,
        draws -> () -> river.gibbs().draws(draws).threads(1).seed(1).sample());
  }

  private static Supplier<Object> run(ParticleFilter<StochasticVolatility> plain, int particles) {
    return () -> {
      var filter = plain.particles(particles).threads(1).seed(1);
      filter.run(SimulatedData.VOLATILITY);
      return filter;
    };
  }

  private static void measure(String name, int size, Job job) throws InterruptedException {
    Supplier<Object> small = job.apply(size);
    Supplier<Object> large = job.apply(10 * size);
    // The larger run goes first, so that the JIT compiler has finished with the smaller.
    double largeSeconds = leastSeconds(large);
    double smallSeconds = leastSeconds(small);
    System.out.printf(
        Locale.ROOT,
        "%s,%d,%.4f,%.4f,%.1f,%.1f,%.1f%n",
        name,
        size,
        smallSeconds,
        largeSeconds,
        largeSeconds / smallSeconds,
        peakMegabytes(small),
        peakMegabytes(large));
  }

  private static double leastSeconds(Supplier<Object> run) {
    long least = Long.MAX_VALUE;
    for (int timing = 0; timing < TIMINGS; timing++) {
      long start = System.nanoTime();
      Objects.requireNonNull(run.get());
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e9;
  }

  private static double peakMegabytes(Supplier<Object> run) throws InterruptedException {
    long before = liveBytes();
    long peak = before;
    CompletableFuture<Object> built = CompletableFuture.supplyAsync(run);
    for (boolean done = false; !done; Thread.sleep(MILLIS_BETWEEN_COLLECTIONS)) {
      done = built.isDone();
      peak = Math.max(peak, liveBytes());
    }
    // Until here the future keeps alive what the run has built.
    built.join();
    return (peak - before) / 1e6;
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
