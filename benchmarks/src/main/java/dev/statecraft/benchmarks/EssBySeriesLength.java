package dev.statecraft.benchmarks;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import dev.statecraft.CorrelatedPmmh;
import dev.statecraft.FilterKind;
import dev.statecraft.Joint;
import dev.statecraft.ParameterSummary;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.Pmmh;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Effective draws a second of a sampler's slowest parameter, as a simulated series of stochastic
 * volatility grows. It prints one row of CSV for each length, and uses the public API alone.
 */
public final class EssBySeriesLength {

  private static final Map<String, String> DEFAULTS =
      Map.ofEntries(
          entry("--rows", "400,4000,40000"),
          entry("--seconds", "300"),
          entry("--particles", "tuned"),
          entry("--filter", "auto"),
          entry("--ess", "400"),
          entry("--chains", "2"),
          entry("--threads", "1"),
          entry("--seed", "1"));

  private final String method;
  private final Map<String, String> flags = new TreeMap<>(DEFAULTS);

  private EssBySeriesLength(String[] arguments) {
    if (arguments.length % 2 == 0) {
      throw new IllegalArgumentException("give a method, and then a value after each flag");
    }
    method = arguments[0];
    for (int i = 1; i < arguments.length; i += 2) {
      if (flags.replace(arguments[i], arguments[i + 1]) == null) {
        throw new IllegalArgumentException("there is no flag " + arguments[i]);
      }
    }
  }

  /** Takes a method, as {@code --method} names it, and flags. {@code --seconds} bounds each row. */
  public static void main(String[] arguments) {
    try {
      new EssBySeriesLength(arguments).run();
    } catch (IllegalArgumentException misuse) {
      System.err.println(misuse.getMessage() + ". The flags are " + new TreeMap<>(DEFAULTS));
      System.exit(2);
    }
  }

  private void run() {
    List<Integer> lengths = Stream.of(flag("--rows").split(",")).map(Integer::valueOf).toList();
    // A short fit first, so that the first row does not pay for the JIT compiler.
    sampler(200).draws(200).sample();
    System.out.println(
        "method,rows,particles,converged,ess,seconds,samplingSeconds,essPerSecond,essPerSamplingSecond,stepsPerSamplingSecond");
    for (int rows : lengths) {
      try {
        System.out.println(measure(rows));
      } catch (StatecraftException noDraws) {
        System.out.println(method + "," + rows + ",,false,,,,,,");
        System.err.println(noDraws.getMessage());
      }
    }
  }

  private String measure(int rows) {
    AtomicLong samplingBegan = new AtomicLong();
    Posterior<?> posterior =
        sampler(rows)
            .ess(number("--ess"))
            .timeLimit(Duration.ofSeconds(number("--seconds")))
            .onProgress(
                (phase, fraction) -> {
                  if (phase.equals("sampling")) {
                    samplingBegan.compareAndSet(0, System.nanoTime());
                  }
                })
            .sample();
    double sampling = (System.nanoTime() - samplingBegan.get()) / 1e9;
    double seconds = posterior.elapsed().toNanos() / 1e9;
    double ess =
        posterior.summaries().stream().mapToDouble(ParameterSummary::essBulk).min().orElseThrow();
    double steps =
        posterior.statistics().getOrDefault("thinning", 1.0)
            * posterior.chains()
            * posterior.drawsPerChain();
    return String.format(
        Locale.ROOT,
        "%s,%d,%.0f,%b,%.0f,%.1f,%.1f,%.3g,%.3g,%.1f",
        method,
        rows,
        posterior.statistics().getOrDefault("particles", 0.0),
        posterior.converged(),
        ess,
        seconds,
        sampling,
        ess / seconds,
        ess / sampling,
        steps / sampling);
  }

  private Sampler<?, ?> sampler(int rows) {
    var inference = SimulatedData.volatility(rows, number("--seed"));
    Sampler<?, ?> sampler =
        switch (method) {
          case "auto" -> withoutParticles(inference.sampler());
          case "gibbs" -> withoutParticles(inference.gibbs());
          case "joint" -> withParticles(inference.joint(), Joint::particles);
          case "pmmh" -> withParticles(inference.pmmh(), Pmmh::particles);
          case "correlated-pmmh" ->
              withParticles(inference.correlatedPmmh(), CorrelatedPmmh::particles);
          case "particle-gibbs" ->
              withParticles(inference.particleGibbs(), ParticleGibbs::particles);
          default -> throw new IllegalArgumentException(method + " is not a method of this model");
        };
    return withFilter(sampler)
        .chains(number("--chains"))
        .threads(number("--threads"))
        .seed(number("--seed"));
  }

  private <S> S withParticles(S sampler, BiFunction<S, Integer, S> particles) {
    return isDefault("--particles") ? sampler : particles.apply(sampler, number("--particles"));
  }

  private Sampler<?, ?> withoutParticles(Sampler<?, ?> sampler) {
    if (!isDefault("--particles")) {
      throw new IllegalArgumentException(method + " takes no --particles");
    }
    return sampler;
  }

  private Sampler<?, ?> withFilter(Sampler<?, ?> sampler) {
    if (isDefault("--filter")) {
      return sampler;
    }
    if (sampler instanceof Pmmh<?> pmmh) {
      return pmmh.filter(FilterKind.valueOf(flag("--filter").toUpperCase(Locale.ROOT)));
    }
    throw new IllegalArgumentException(method + " takes no --filter");
  }

  private boolean isDefault(String name) {
    return flag(name).equals(DEFAULTS.get(name));
  }

  private String flag(String name) {
    return requireNonNull(flags.get(name));
  }

  private int number(String name) {
    return Integer.parseInt(flag(name));
  }
}
