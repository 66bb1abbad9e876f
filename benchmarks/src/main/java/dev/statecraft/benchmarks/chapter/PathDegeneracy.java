package dev.statecraft.benchmarks.chapter;

import dev.statecraft.ParticleGibbs;
import dev.statecraft.PathUpdate;
import dev.statecraft.Posterior;
import dev.statecraft.Resampling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How often particle Gibbs moves early and late states, at the true parameters. */
final class PathDegeneracy {
  private static final int SETS = 10;
  private static final int SWEEPS = 400;

  /** A sampler, which resamples as the chapter does or else by default. */
  record Case(PathUpdate update, boolean asPrinted, int length, int particles) {
    String name() {
      return update == PathUpdate.PLAIN ? "Plain" : "Ancestor sampling";
    }

    String resampling() {
      return asPrinted ? "As printed" : "Default";
    }

    /** The place of t = 0.9 T. */
    int late() {
      return length * 9 / 10 - 1;
    }

    Posterior<Volatility> run(int sweeps, int set) {
      SimulatedReturns data = SimulatedReturns.forParticles(length, set);
      ParticleGibbs<Volatility> sampler =
          data.holdingAll(data.inference().particleGibbs(), sweeps)
              .paths(update)
              .particles(particles)
              .keepPaths(sweeps);
      return (asPrinted ? sampler.resampling(Resampling.MULTINOMIAL).resampleBelow(1) : sampler)
          .sample();
    }
  }

  private static final Case PLAIN = new Case(PathUpdate.PLAIN, /* asPrinted= */ true, 400, 100);
  private static final Case ANCESTOR =
      new Case(PathUpdate.ANCESTOR, /* asPrinted= */ true, 400, 100);
  private static final List<Case> CASES =
      List.of(
          PLAIN,
          new Case(PathUpdate.PLAIN, /* asPrinted= */ true, 400, 200),
          new Case(PathUpdate.PLAIN, /* asPrinted= */ true, 200, 100),
          ANCESTOR,
          new Case(PathUpdate.PLAIN, /* asPrinted= */ false, 400, 100),
          new Case(PathUpdate.ANCESTOR, /* asPrinted= */ false, 400, 100));

  private PathDegeneracy() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable table =
        new MarkdownTable()
            .row("Update", "Resampling", "T", "M", "t = 1", "Range over data sets", "t = 0.9 T");
    List<Plot> traces = new ArrayList<>();
    List<Plot> paths = new ArrayList<>();
    Plot printedRates = new Plot("Resampling as printed", "t", "Update rate").yRange(0, 1);
    Plot usualRates = new Plot("Default resampling", "t", "Update rate").yRange(0, 1);
    for (Case each : CASES) {
      List<Posterior<Volatility>> runs = Runs.overSets(SETS, set -> each.run(SWEEPS, set));
      List<double[]> rates = runs.stream().map(PathDegeneracy::rates).toList();
      IntFunction<MeanAndRange> percent = t -> MeanAndRange.of(rates, rate -> 100 * rate[t]);
      table.row(
          each.name(),
          each.resampling(),
          "" + each.length(),
          "" + each.particles(),
          percent.apply(0).withError(1),
          percent.apply(0).range(1),
          percent.apply(each.late()).withError(1));
      List<double[]> first =
          runs.get(0).paths().stream().map(draw -> draw.path().state("x")).toList();
      if (each.asPrinted()) {
        traces.add(traces(each, first));
      }
      if (each.equals(PLAIN) || each.equals(ANCESTOR)) {
        paths.add(
            new Plot(each.name(), "t", "x")
                .trace("Initial", first.get(0))
                .trace("After 1 sweep", first.get(1))
                .trace("After 50", first.get(50)));
      }
      if (each.length() == PLAIN.length() && each.particles() == PLAIN.particles()) {
        (each.asPrinted() ? printedRates : usualRates)
            .trace(
                each.name(),
                IntStream.range(0, each.length())
                    .mapToDouble(t -> percent.apply(t).mean() / 100)
                    .toArray());
      }
    }
    page.table("particle Gibbs", table);
    page.figure("update-rates", 2, List.of(printedRates, usualRates));
    page.figure("state-traces", 2, traces);
    page.figure("paths", 2, paths);
  }

  static double[] rates(Posterior<Volatility> run) {
    return run.updateRates().orElseThrow().rates();
  }

  private static Plot traces(Case each, List<double[]> paths) {
    return new Plot(
            each.name() + ", T = " + each.length() + ", M = " + each.particles(), "Sweep", "x")
        .trace("t = 1", paths.stream().mapToDouble(path -> path[0]).toArray())
        .trace("t = 0.9 T", paths.stream().mapToDouble(path -> path[each.late()]).toArray());
  }
}
