package dev.statecraft.benchmarks.chapter;

import dev.statecraft.Posterior;
import dev.statecraft.StateUpdate;
import dev.statecraft.dist.Rng;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** How single-site independence proposals mix in the volatility model. */
final class VolatilitySites {
  private static final double[] PHIS = {0.5, 0.8, 0.9, 0.95, 0.98, 0.99};
  private static final double[] VARIANCES = {0.5, 1, 2};
  private static final int SETS = 10;
  private static final int SWEEPS = 1000;
  private static final int DIRECT_PROPOSALS = 400_000;

  record Result(double lagOne, double acceptance) {}

  private VolatilitySites() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable lags =
        new MarkdownTable().row("n", "τ²").cells(PHIS, phi -> "φ = " + MarkdownTable.plain(phi));
    MarkdownTable rates =
        new MarkdownTable().row("τ²", "By").cells(PHIS, phi -> "φ = " + MarkdownTable.plain(phi));
    List<Plot> plots = new ArrayList<>();
    for (int length : List.of(200, 500)) {
      Plot plot = new Plot("n = " + length, "φ", "Lag-1 autocorrelation").yRange(0, 1);
      for (double tau2 : VARIANCES) {
        List<List<Result>> byPhi =
            DoubleStream.of(PHIS)
                .mapToObj(phi -> SimulatedReturns.withVariance(phi, tau2))
                .map(
                    truth ->
                        Runs.overSets(
                            SETS,
                            set -> measure(SimulatedReturns.simulate(truth, length, set), SWEEPS)))
                .toList();
        List<MeanAndRange> spreads =
            byPhi.stream().map(sets -> MeanAndRange.of(sets, Result::lagOne)).toList();
        lags.row("" + length, MarkdownTable.plain(tau2));
        spreads.forEach(lag -> lags.cell(lag.withError(3)));
        plot.line(
            "τ² = " + MarkdownTable.plain(tau2),
            PHIS,
            spreads.stream().mapToDouble(MeanAndRange::mean).toArray());
        if (length == 500) {
          rates.row(MarkdownTable.plain(tau2), "Statecraft");
          byPhi.forEach(
              sets ->
                  rates.cell(MeanAndRange.of(sets, run -> 100 * run.acceptance()).withError(2)));
          rates
              .row("", "Direct")
              .cells(
                  PHIS,
                  phi ->
                      MarkdownTable.fixed(
                          100
                              * directAcceptance(
                                  SimulatedReturns.withVariance(phi, tau2), DIRECT_PROPOSALS),
                          2));
        }
      }
      plots.add(plot);
    }
    page.table("sites", lags);
    page.table("site acceptance", rates);
    page.figure("sites", 2, plots);
  }

  static Result measure(SimulatedReturns data, int sweeps) {
    Posterior<Volatility> run =
        data.holdingAll(data.inference().gibbs(), sweeps)
            .states(StateUpdate.SINGLE_SITE)
            .keepPaths(sweeps)
            .sample();
    return new Result(Runs.lagOneOfError(run, data.x()), Runs.pathAcceptance(run));
  }

  /**
   * The stationary acceptance rate of the chapter's proposal at an inner time, without a sampler. A
   * state that is simulated with its observation is a draw from the conditional given it.
   */
  static double directAcceptance(Volatility truth, int proposals) {
    Rng rng = Rng.seeded(1);
    double variance = truth.sigma2() / (1 + truth.phi() * truth.phi());
    double total = 0;
    for (int i = 0; i < proposals; i++) {
      // Measured from the mean given the neighbours, which then drops out, as beta does.
      double x = rng.normal(0, Math.sqrt(variance));
      double curvature = Math.exp(x) * Math.pow(rng.normal(0, 1), 2) / 2;
      double precision = 1 / variance + curvature;
      double proposed = rng.normal((curvature - 0.5) / precision, 1 / Math.sqrt(precision));
      total +=
          Math.min(
              1,
              Math.exp(curvature * (DirectBlock.remainder(x) - DirectBlock.remainder(proposed))));
    }
    return total / proposals;
  }
}
