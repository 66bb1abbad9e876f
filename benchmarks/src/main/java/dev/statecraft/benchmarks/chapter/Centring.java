package dev.statecraft.benchmarks.chapter;

import dev.statecraft.Gibbs;
import dev.statecraft.Parameterisation;
import dev.statecraft.Posterior;
import dev.statecraft.StateUpdate;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The chapter's Table 1: how beta mixes in each parameterisation. */
final class Centring {
  private static final int LENGTH = 200;
  private static final double[] PHIS = {0.8, 0.9, 0.95, 0.975, 0.99};
  private static final double[] PRINTED_NON_CENTRED = {0.11, 0.21, 0.37, 0.62, 0.98};
  private static final double[] PRINTED_CENTRED = {0.89, 0.79, 0.64, 0.43, 0.29};
  private static final int SETS = 10;
  private static final int SWEEPS = 2000;

  /** A reading of the table's caption, which gives the parameters at each φ. */
  private record SetUp(String name, DoubleFunction<Volatility> truth) {
    /** Adds a row of lag-1 autocorrelations, and returns their means. */
    double[] addRow(MarkdownTable table, String form, ToDoubleFunction<SimulatedReturns> lagOne) {
      List<MeanAndRange> lags =
          DoubleStream.of(PHIS)
              .mapToObj(
                  phi ->
                      MeanAndRange.overSets(
                          SETS, set -> lagOne.applyAsDouble(data(truth.apply(phi), set))))
              .toList();
      table.row(name, form);
      lags.forEach(lag -> table.cell(lag.withError(3)));
      return lags.stream().mapToDouble(MeanAndRange::mean).toArray();
    }
  }

  private Centring() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable table =
        new MarkdownTable()
            .row("Set-up", "Form")
            .cells(PHIS, phi -> "φ = " + MarkdownTable.plain(phi));
    table.row("Printed", "Non-centred").cells(PRINTED_NON_CENTRED, MarkdownTable::plain);
    table.row("Printed", "Centred").cells(PRINTED_CENTRED, MarkdownTable::plain);
    SetUp steady = new SetUp("τ = 0.2", phi -> SimulatedReturns.withVariance(phi, 0.2 * 0.2));
    List<Plot> plots =
        List.of(
            compare(table, new SetUp("σ = 0.02", phi -> new Volatility(1, phi, 0.02 * 0.02))),
            compare(table, steady));
    steady.addRow(
        table, "Centred, derived form", data -> lagOne(data, Parameterisation.CENTRED, SWEEPS));
    SetUp noisy = new SetUp("σ² = 0.02", phi -> new Volatility(1, phi, 0.02));
    noisy.addRow(table, "Non-centred", data -> lagOne(data, Parameterisation.NON_CENTRED, SWEEPS));
    noisy.addRow(table, "Centred", data -> centredLagOne(data, SWEEPS));
    page.table("centring", table);
    page.figure("centring", 2, plots);
  }

  static SimulatedReturns data(Volatility truth, int set) {
    return SimulatedReturns.simulate(truth, LENGTH, set);
  }

  static double lagOne(SimulatedReturns data, Parameterisation form, int sweeps) {
    return Runs.lagOne(wholePath(data.inference().gibbs(), data, form, sweeps).draws("beta")[0]);
  }

  static double centredLagOne(SimulatedReturns data, int sweeps) {
    var gibbs =
        CentredVolatilityInference.of(CentredVolatilityInference.data().y(data.y()).build())
            .gibbs();
    double[] mus = wholePath(gibbs, data, Parameterisation.CENTRED, sweeps).draws("mu")[0];
    return Runs.lagOne(DoubleStream.of(mus).map(mu -> Math.exp(mu / 2)).toArray());
  }

  /**
   * The fraction of missing information for 2 log β in the non-centred form, taking its posterior
   * variance as the sum of its conditional variances in the two forms. The centred one has the
   * rest.
   */
  static double missingInformation(Volatility truth) {
    double phi = truth.phi();
    double centred = truth.sigma2() / ((LENGTH - 1) * (1 - phi) * (1 - phi) + 1 - phi * phi);
    return centred / (centred + 2.0 / LENGTH);
  }

  private static <M> Posterior<M> wholePath(
      Gibbs<M> gibbs, SimulatedReturns data, Parameterisation form, int sweeps) {
    return data.holdingDynamics(gibbs, sweeps)
        .states(StateUpdate.BLOCK)
        .blockSize(LENGTH)
        .parameterisation(form)
        .sample();
  }

  private static Plot compare(MarkdownTable table, SetUp setUp) {
    table
        .row(setUp.name(), "γ, by formula")
        .cells(PHIS, phi -> MarkdownTable.fixed(missingInformation(setUp.truth().apply(phi)), 3));
    return new Plot(
            setUp.name() + ", with the printed values as dots", "φ", "Lag-1 autocorrelation of β")
        .yRange(-0.05, 1.05)
        .line(
            "Non-centred",
            PHIS,
            setUp.addRow(
                table, "Non-centred", data -> lagOne(data, Parameterisation.NON_CENTRED, SWEEPS)))
        .beside(PHIS, PRINTED_NON_CENTRED)
        .line("Centred", PHIS, setUp.addRow(table, "Centred", data -> centredLagOne(data, SWEEPS)))
        .beside(PHIS, PRINTED_CENTRED)
        .line(
            "Interweaved",
            PHIS,
            setUp.addRow(
                table, "Interweaved", data -> lagOne(data, Parameterisation.INTERWEAVED, SWEEPS)));
  }
}
