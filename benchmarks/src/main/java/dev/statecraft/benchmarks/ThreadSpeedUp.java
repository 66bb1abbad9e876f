package dev.statecraft.benchmarks;

import dev.statecraft.ParticleFilter;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

/** The time of a job on one thread and on two, and whether its results have the same bits. */
final class ThreadSpeedUp {
  private static final long WARM_UP_NANOS = 2_000_000_000L;
  private static final long TIMING_NANOS = 4_000_000_000L;
  private static final int FEWEST_PAIRS = 3;

  private boolean identical = true;

  private ThreadSpeedUp() {}

  /** Prints CSV, and says whether every job gave identical results. */
  static boolean print() {
    ThreadSpeedUp table = new ThreadSpeedUp();
    System.out.println("job,oneThreadSeconds,twoThreadsSeconds,speedUp,ceiling,identical");
    var volatility = SimulatedData.volatility(945);
    var outbreak = SimulatedData.outbreak(60);
    for (int particles : new int[] {10_000, 100_000}) {
      table.filter("volatility", volatility.bootstrapFilter(), particles, SimulatedData.VOLATILITY);
      table.filter("epidemic", outbreak.bootstrapFilter(), particles, SimulatedData.OUTBREAK);
    }
    for (int draws : new int[] {1000, 5000}) {
      table.fit("volatility fit of 4 x " + draws, volatility.sampler().chains(4).draws(draws));
    }
    table.fit("epidemic pmmh of 4 x 2000", outbreak.pmmh().particles(100).chains(4).draws(2000));
    return table.identical;
  }

  private <M> void filter(String model, ParticleFilter<M> plain, int particles, M parameters) {
    ParticleFilter<M> filter = plain.particles(particles).seed(1);
    measure(
        model + " filter of " + particles + " particles",
        threads -> filter.threads(threads).logLikelihood(parameters));
  }

  private void fit(String job, Sampler<?, ?> sampler) {
    measure(job, threads -> draws(sampler.threads(threads).seed(1).sample()));
  }

  private static Object[] draws(Posterior<?> posterior) {
    return posterior.summaries().stream().map(each -> posterior.draws(each.name())).toArray();
  }

  /** The two counts take turns, so that a change in the machine's load affects both. */
  private void measure(String job, IntFunction<Object> run) {
    long began = System.nanoTime();
    Object expected = run.apply(1);
    boolean same = true;
    while (System.nanoTime() - began < WARM_UP_NANOS) {
      same &= Objects.deepEquals(run.apply(2), expected);
    }
    List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>());
    List<Double> copies = new ArrayList<>();
    began = System.nanoTime();
    for (int pair = 0; pair < FEWEST_PAIRS || System.nanoTime() - began < TIMING_NANOS; pair++) {
      for (int threads = 1; threads <= 2; threads++) {
        long start = System.nanoTime();
        Object result = run.apply(threads);
        seconds.get(threads - 1).add((System.nanoTime() - start) / 1e9);
        same &= Objects.deepEquals(result, expected);
      }
      copies.add(
          secondsForTwoCopies(
              () -> {
                var unused = run.apply(1);
              }));
    }
    double one = median(seconds.get(0));
    double two = median(seconds.get(1));
    System.out.printf(
        Locale.ROOT,
        "%s,%.4f,%.4f,%.2f,%.2f,%b%n",
        job,
        one,
        two,
        one / two,
        2 * one / median(copies),
        same);
    identical &= same;
  }

  /** They share nothing, so this shows what the machine allows. Two virtual cores may be one. */
  private static double secondsForTwoCopies(Runnable job) {
    long start = System.nanoTime();
    var other = CompletableFuture.runAsync(job, task -> new Thread(task).start());
    job.run();
    other.join();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
