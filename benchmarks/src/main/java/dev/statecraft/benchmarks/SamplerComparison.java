package dev.statecraft.benchmarks;

import dev.statecraft.FilterKind;
import dev.statecraft.Joint;
import dev.statecraft.ParameterSummary;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.Pmmh;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.examples.BearingsInference;
import dev.statecraft.examples.DriverCountsInference;
import dev.statecraft.examples.HeavyTailedVolatilityInference;
import dev.statecraft.examples.StochasticVolatilityInference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Effective draws a second of the slowest parameter, tuning included, from plain {@code fit} and
 * from each sampler by name, on one thread. It prints one row of CSV for each run, with an ESS of 0
 * if warm-up outlasted its share of the time.
 */
public final class SamplerComparison {
  /** Few enough that the bootstrap filter gives some draws in the time. */
  private static final int DAYS = 500;

  /** The whole time is this many rehearsals of one sampler on one example. */
  private static final int REHEARSALS = 150;

  /** In the order run, with their shares of the time. What one leaves goes to those after it. */
  private enum Method {
    FIT(2),
    JOINT(1),
    PARTICLE_GIBBS(2),
    PMMH(2),
    BOOTSTRAP_PMMH(3);

    private final int share;

    Method(int share) {
      this.share = share;
    }
  }

  private record Example(
      String name,
      Sampler<?, ?> fit,
      Joint<?> joint,
      Pmmh<?> pmmh,
      ParticleGibbs<?> particleGibbs) {
    Sampler<?, ?> sampler(Method method) {
      return switch (method) {
        case FIT -> fit;
        case JOINT -> joint;
        case PARTICLE_GIBBS -> particleGibbs;
        case PMMH -> pmmh;
        case BOOTSTRAP_PMMH -> pmmh.filter(FilterKind.BOOTSTRAP);
      };
    }
  }

  private SamplerComparison() {}

  /** Takes the seconds that all the runs may last together, and the examples' data directory. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2 || !arguments[0].matches("[1-9]\\d{1,5}")) {
      System.err.println(
          "give the seconds in all, from 10 up, and the directory of the examples' data");
      System.exit(2);
    }
    Duration whole = Duration.ofSeconds(Long.parseLong(arguments[0]));
    Duration rehearsal = whole.dividedBy(REHEARSALS);
    long end = System.nanoTime() + whole.toNanos();
    List<Example> examples = examples(Path.of(arguments[1]));
    // So that the first rows do not pay for the JIT compiler.
    for (Example example : examples) {
      for (Method method : Method.values()) {
        measure(example.sampler(method), rehearsal);
      }
      // The first to be measured needs a whole run.
      measure(example.fit(), rehearsal.multipliedBy(3));
    }
    long shares =
        (long) examples.size()
            * Arrays.stream(Method.values()).mapToInt(method -> method.share).sum();
    System.out.println("model,method,sampler,particles,converged,ess,seconds,essPerSecond");
    for (Method method : Method.values()) {
      for (Example example : examples) {
        Duration limit =
            Duration.ofNanos(Math.max(1, (end - System.nanoTime()) / shares * method.share));
        shares -= method.share;
        String name = method.name().toLowerCase(Locale.ROOT).replace('_', '-');
        System.out.println(
            example.name() + "," + name + "," + measure(example.sampler(method), limit));
      }
    }
  }

  private static String measure(Sampler<?, ?> sampler, Duration limit) {
    long start = System.nanoTime();
    try {
      Posterior<?> posterior = sampler.seed(1).threads(1).timeLimit(limit).sample();
      double seconds = posterior.elapsed().toNanos() / 1e9;
      double ess =
          posterior.summaries().stream().mapToDouble(ParameterSummary::essBulk).min().orElseThrow();
      return String.format(
          Locale.ROOT,
          "%s,%.0f,%b,%.0f,%.2f,%.1f",
          posterior.method(),
          posterior.statistics().getOrDefault("particles", 0.0),
          posterior.converged(),
          ess,
          seconds,
          ess / seconds);
    } catch (StatecraftException noDraws) {
      return String.format(Locale.ROOT, ",,false,0,%.2f,", (System.nanoTime() - start) / 1e9);
    }
  }

  private static List<Example> examples(Path data) throws IOException {
    double[] returns = Arrays.copyOf(column(data.resolve("sp500.csv"), 0), DAYS);
    double[] inForce = column(data.resolve("seatbelts.csv"), 2);
    boolean[] law = new boolean[inForce.length];
    for (int row = 0; row < law.length; row++) {
      law[row] = inForce[row] == 1;
    }
    int[] drivers =
        Arrays.stream(column(data.resolve("seatbelts.csv"), 0))
            .mapToInt(count -> (int) count)
            .toArray();
    var normal =
        StochasticVolatilityInference.of(StochasticVolatilityInference.data().y(returns).build());
    var counts =
        DriverCountsInference.of(DriverCountsInference.data().drivers(drivers).law(law).build());
    var heavy =
        HeavyTailedVolatilityInference.of(HeavyTailedVolatilityInference.data().y(returns).build());
    var ship =
        BearingsInference.of(
            BearingsInference.data().bearing(column(data.resolve("bearings.csv"), 0)).build());
    return List.of(
        new Example(
            "StochasticVolatility",
            normal.sampler(),
            normal.joint(),
            normal.pmmh(),
            normal.particleGibbs()),
        new Example(
            "DriverCounts",
            counts.sampler(),
            counts.joint(),
            counts.pmmh(),
            counts.particleGibbs()),
        new Example(
            "HeavyTailedVolatility",
            heavy.sampler(),
            heavy.joint(),
            heavy.pmmh(),
            heavy.particleGibbs()),
        new Example("Bearings", ship.sampler(), ship.joint(), ship.pmmh(), ship.particleGibbs()));
  }

  private static double[] column(Path file, int index) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[index]))
        .toArray();
  }
}
