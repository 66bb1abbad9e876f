package dev.statecraft.internal.particlegibbs;

import dev.statecraft.UpdateRates;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.Capabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Gibbs run on conditional filters, which also tells how well they moved the path. */
public final class ParticleGibbsRun implements Algorithm {
  private static final double SLOW = 0.05;
  private static final double STUCK = 0.01;

  /** Fewer sweeps cannot tell a low rate from bad luck. */
  private static final int LEAST_SWEEPS = 100;

  /** One chain has no others to even out a long stay, so it is judged on more. */
  private static final int LEAST_SWEEPS_ALONE = 400;

  private final Algorithm gibbs;
  private final ParticleScheme<?> scheme;
  private final Capabilities capabilities;

  /** Wraps a run that uses this scheme. */
  public ParticleGibbsRun(Algorithm gibbs, ParticleScheme<?> scheme, Capabilities capabilities) {
    this.gibbs = gibbs;
    this.scheme = scheme;
    this.capabilities = capabilities;
  }

  @Override
  public String name() {
    return gibbs.name();
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    return gibbs.warmUp(workers);
  }

  @Override
  public void save(StoreWriter out) {
    gibbs.save(out);
  }

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    return gibbs.restore(in, workers);
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("particles", (double) mostParticles(firstPasses()));
    if (!secondPasses().isEmpty()) {
      statistics.put("particles(augmented)", (double) mostParticles(secondPasses()));
    }
    firstPasses().stream()
        .flatMapToDouble(pass -> pass.step().stream())
        .min()
        .ifPresent(step -> statistics.put("perturbation", step));
    rates()
        .map(along -> Arrays.stream(along.rates()).summaryStatistics())
        .ifPresent(
            summary -> {
              statistics.put("updateRate", summary.getAverage());
              statistics.put("lowestUpdateRate", summary.getMin());
            });
    statistics.putAll(gibbs.statistics());
    // The filter refuses nothing even when it is stuck, so this rate would mislead.
    statistics.remove("acceptanceRate(" + PathPass.NAME + ")");
    return statistics;
  }

  @Override
  public Optional<UpdateRates> updateRates() {
    return rates().map(along -> along);
  }

  /** Parameters that are drawn given a frozen part of the path can look converged, and be wrong. */
  @Override
  public List<String> failures() {
    return complaint(0, STUCK, "is stuck").or(this::stuckAlone).stream().toList();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(gibbs.warnings());
    complaint(STUCK, SLOW, "moves slowly").ifPresent(warnings::add);
    List<Acceptance> inside =
        secondPasses().stream().flatMap(pass -> pass.acceptance().stream()).toList();
    if (sweeps() >= LEAST_SWEEPS && Acceptance.rate(inside) < SLOW) {
      warnings.add(
          "The augmented parameters moved with the path in only %s of the sweeps. They need more particles, about in proportion to the length of the series."
              .formatted(RatesAlongTime.percent(Acceptance.rate(inside))));
    }
    return warnings;
  }

  /**
   * A chain freezes at a state far better than its particles find. Chains that still move there
   * have missed that state, so their rates must not hide it.
   */
  private Optional<String> stuckAlone() {
    return firstPasses().stream()
        .map(Pass::updateCounts)
        .filter(chain -> scheme.timeline().nodes() > 0 && chain.sweeps() >= LEAST_SWEEPS_ALONE)
        .map(chain -> UpdateCounts.rates(List.of(chain)))
        // Chains come in no fixed order, and the report must not depend on it.
        .min(
            Comparator.<double[]>comparingDouble(rates -> Arrays.stream(rates).min().orElseThrow())
                .thenComparing(Arrays::compare))
        .map(rates -> new RatesAlongTime(scheme.timeline(), rates))
        .flatMap(along -> complaint(along, 0, STUCK, "of one chain is stuck"));
  }

  private Optional<String> complaint(double from, double below, String fault) {
    return rates()
        .filter(any -> sweeps() >= LEAST_SWEEPS)
        .flatMap(along -> complaint(along, from, below, fault));
  }

  private Optional<String> complaint(
      RatesAlongTime along, double from, double below, String fault) {
    double[] rates = along.rates();
    int node = along.lowest();
    if (rates[node] < from || rates[node] >= below) {
      return Optional.empty();
    }
    Walk walk = new Walk(scheme.timeline().series());
    scheme.timeline().visit(walk, node);
    long count = Arrays.stream(rates).filter(rate -> rate < below).count();
    return Optional.of(
        "The path %s at %s%d of its %d times, where under %s of the sweeps updated it; the worst is at %s. %s."
            .formatted(
                fault,
                rates[(int) count - 1] < below && node < count ? "the first " : "",
                count,
                rates.length,
                RatesAlongTime.percent(below),
                walk.describe(),
                remedy()));
  }

  private String remedy() {
    String more = "more particles than " + mostParticles(firstPasses());
    List<String> applicable = capabilities.applicable(Capabilities.Kind.PATHS);
    return switch (scheme.passes().get(0).update()) {
      case PLAIN ->
          applicable.contains("ancestor")
              ? "Use the path update ancestor, or " + more
              : "Use " + more + ", or the method pmmh";
      case ANCESTOR, BACKWARD -> "Use " + more;
      default -> "Use the path update ancestor, or " + more;
    };
  }

  private Optional<RatesAlongTime> rates() {
    return scheme.timeline().nodes() == 0 || scheme.passes().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new RatesAlongTime(
                scheme.timeline(),
                UpdateCounts.rates(firstPasses().stream().map(Pass::updateCounts).toList())));
  }

  private long sweeps() {
    return firstPasses().stream().mapToLong(pass -> pass.updateCounts().sweeps()).sum();
  }

  /** Each chain's first pass, whose update rates are reported. */
  private List<Pass> firstPasses() {
    return scheme.passes().stream().map(chain -> chain.all().get(0)).toList();
  }

  /** The augmented passes that follow a pass over the path alone. */
  private List<Pass> secondPasses() {
    return scheme.passes().stream().flatMap(chain -> chain.all().stream().skip(1)).toList();
  }

  private static int mostParticles(List<Pass> passes) {
    return passes.stream().mapToInt(Pass::particles).max().orElse(0);
  }
}
