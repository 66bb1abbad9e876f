package dev.statecraft.benchmarks.chapter;

import dev.statecraft.Gibbs;
import dev.statecraft.Posterior;
import dev.statecraft.Simulation;
import dev.statecraft.StateUpdate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** How single-site Gibbs updates mix in the DNA model. */
final class DnaSites {
  private static final double[] ALPHAS = {0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5};
  private static final double[] BETAS = {0.02, 0.065, 0.11, 0.155, 0.2};
  private static final int SETS = 10;
  private static final int SWEEPS = 2000;

  private DnaSites() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable table =
        new MarkdownTable()
            .row("n", "β")
            .cells(ALPHAS, alpha -> "α = " + MarkdownTable.plain(alpha));
    table.row("∞", "0, derived").cells(ALPHAS, alpha -> MarkdownTable.fixed(withoutData(alpha), 2));
    List<Plot> plots = new ArrayList<>();
    for (int length : List.of(200, 500)) {
      Plot plot = new Plot("n = " + length, "α", "Lag-1 autocorrelation").yRange(-0.05, 1);
      for (double beta : BETAS) {
        List<MeanAndRange> lags =
            DoubleStream.of(ALPHAS)
                .mapToObj(
                    alpha ->
                        MeanAndRange.overSets(
                            SETS, set -> lagOne(new Dna(alpha, beta), length, SWEEPS, set)))
                .toList();
        table.row("" + length, MarkdownTable.plain(beta));
        lags.forEach(lag -> table.cell(lag.withError(3)));
        plot.line(
            "β = " + MarkdownTable.plain(beta),
            ALPHAS,
            lags.stream().mapToDouble(MeanAndRange::mean).toArray());
      }
      plots.add(plot);
    }
    page.table("dna", table);
    page.figure("dna", 2, plots);
  }

  /** Between paths of zeros and ones, the squared distance is Hamming's. */
  @SuppressWarnings("EnumOrdinal") // A simulation gives each base as its ordinal.
  static double lagOne(Dna truth, int length, int sweeps, int set) {
    Simulation simulation = DnaInference.simulate(truth, length, Runs.dataSeed(set));
    Dna.Base[] bases =
        DoubleStream.of(simulation.observation("y"))
            .mapToObj(base -> Dna.Base.values()[(int) base])
            .toArray(Dna.Base[]::new);
    Gibbs<Dna> gibbs = DnaInference.of(DnaInference.data().y(bases).build()).gibbs();
    Posterior<Dna> run =
        Runs.oneChain(gibbs, sweeps, set)
            .fix("alpha", truth.alpha())
            .fix("beta", truth.beta())
            .states(StateUpdate.SINGLE_SITE)
            .keepPaths(sweeps)
            .sample();
    return Runs.lagOneOfError(run, simulation.state("x"));
  }

  /**
   * The limit for a long series whose bases say nothing. With states of ±1 and r = 1 − 2α, a
   * state's mean is h = r / (1 + r²) times the sum of its neighbours, so a sweep from left to right
   * is a linear filter. Its gain is averaged over the spectra of the chain and of the true path.
   */
  static double withoutData(double alpha) {
    int frequencies = 10_000;
    double r = 1 - 2 * alpha;
    double h = r / (1 + r * r);
    double lagged = 0;
    double total = 0;
    for (int i = 0; i < frequencies; i++) {
      double omega = Math.PI * (i + 0.5) / frequencies;
      double cos = Math.cos(omega);
      double weight = Math.pow(1 - 2 * r * cos + r * r, -2);
      lagged += weight * h * (cos - h * Math.cos(2 * omega)) / (1 - 2 * h * cos + h * h);
      total += weight;
    }
    return lagged / total;
  }
}
