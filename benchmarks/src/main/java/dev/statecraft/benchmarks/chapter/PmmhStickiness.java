package dev.statecraft.benchmarks.chapter;

import dev.statecraft.FilterKind;
import dev.statecraft.Posterior;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How long pseudo-marginal chains stay in one place. */
final class PmmhStickiness {
  private static final int SETS = 5;
  private static final int ITERATIONS = 5000;
  private static final int PILOT_DRAWS = 2000;
  private static final int LONG_STAY = 50;

  private record Case(int length, int particles) {}

  private static final List<Case> CASES =
      List.of(new Case(400, 50), new Case(400, 100), new Case(200, 50));

  /** A chain of log σ, and the mean of that under a sampler that has no bootstrap filter. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Chain(double[] draws, double jointMean) {
    /** The lengths of the stretches in which it does not move. */
    IntStream stays() {
      int[] ends =
          IntStream.rangeClosed(0, draws.length)
              .filter(i -> i == 0 || i == draws.length || draws[i] != draws[i - 1])
              .toArray();
      return IntStream.range(1, ends.length).map(i -> ends[i] - ends[i - 1]);
    }

    double acceptance() {
      return (stays().count() - 1.0) / (draws.length - 1);
    }

    double shareInLongStays() {
      return stays().filter(stay -> stay >= LONG_STAY).sum() / (double) draws.length;
    }

    double error() {
      return StatUtils.mean(draws) - jointMean;
    }
  }

  private PmmhStickiness() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable table =
        new MarkdownTable()
            .row(
                "Sampler",
                "T",
                "M",
                "Accepted, %",
                "In stays of " + LONG_STAY + " or more, %",
                "Longest stay",
                "Mean of log σ, less that of `joint`");
    List<Plot> plots = new ArrayList<>();
    Map<Case, List<Chain>> own = new LinkedHashMap<>();
    for (Case each : CASES) {
      List<Chain> chains =
          Runs.overSets(
              SETS,
              set ->
                  asPrinted(
                      SimulatedReturns.forParticles(each.length(), set),
                      each.particles(),
                      ITERATIONS));
      addRow(table, "The chapter's", each, chains);
      plots.add(
          new Plot("T = " + each.length() + ", M = " + each.particles(), "Iteration", "log σ")
              .yRange(-2.5, -0.5)
              .trace("log σ", chains.get(0).draws()));
      own.put(
          each,
          Runs.overSets(SETS, set -> new Chain(byPmmh(each, set), chains.get(set).jointMean())));
    }
    own.forEach((each, chains) -> addRow(table, "`pmmh`", each, chains));
    page.table("pmmh", table);
    page.figure("pmmh", 1, plots);
  }

  static Chain asPrinted(SimulatedReturns data, int particles, int iterations) {
    Posterior<Volatility> pilot =
        Runs.oneChain(data.inference().joint(), PILOT_DRAWS, data.set()).sample();
    return new Chain(
        RandomWalkPmmh.logSigmas(
            LikelihoodNoise.asPrinted(data.inference().bootstrapFilter().particles(particles)),
            pilot.draws(),
            iterations,
            Runs.chainSeed(data.set())),
        StatUtils.mean(logSigmas(pilot)));
  }

  private static double[] byPmmh(Case each, int set) {
    var pmmh = SimulatedReturns.forParticles(each.length(), set).inference().pmmh();
    return logSigmas(
        Runs.oneChain(pmmh, ITERATIONS, set)
            .filter(FilterKind.BOOTSTRAP)
            .particles(each.particles())
            .sample());
  }

  private static double[] logSigmas(Posterior<Volatility> run) {
    return DoubleStream.of(run.draws("sigma2")[0]).map(sigma2 -> Math.log(sigma2) / 2).toArray();
  }

  private static void addRow(MarkdownTable table, String sampler, Case each, List<Chain> chains) {
    table
        .row(sampler, "" + each.length(), "" + each.particles())
        .cell(MeanAndRange.of(chains, chain -> 100 * chain.acceptance()).withError(1))
        .cell(MeanAndRange.of(chains, chain -> 100 * chain.shareInLongStays()).withError(1))
        .cell(MeanAndRange.of(chains, chain -> chain.stays().max().orElseThrow()).range(0))
        .cell(MeanAndRange.of(chains, Chain::error).withError(3));
  }
}
