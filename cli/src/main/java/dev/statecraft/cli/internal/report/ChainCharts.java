package dev.statecraft.cli.internal.report;

import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.cli.internal.report.Chart.Mark;
import dev.statecraft.cli.internal.report.Chart.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Traces and autocorrelations, with a line for each chain. */
final class ChainCharts {
  private static final int MOST_TRACED = 2000;
  private static final int LAGS = 30;

  private final int chains;
  private final int length;
  private final int shown;
  private final int[] traced;
  private final double[] iterations;

  ChainCharts(int chains, int length) {
    this.chains = chains;
    this.length = length;
    shown = Math.min(chains, Chart.INKS);
    traced = Thinning.evenly(length, MOST_TRACED / Math.max(shown, 2));
    iterations = Arrays.stream(traced).mapToDouble(index -> index + 1).toArray();
  }

  /** What the charts leave out, if anything. */
  String omissions() {
    String thinned =
        traced.length < length
            ? " Traces show one draw in "
                + NumberText.grouped(traced[1])
                + ", and the other charts use them all."
            : "";
    return thinned
        + (shown < chains
            ? " Only the first " + shown + " of " + chains + " chains have lines."
            : "");
  }

  Chart trace(ScaledDraws scaled) {
    return new Chart(
        Chart.Shape.SMALL,
        scaled.titled("Trace"),
        ("The draws of " + scaled.name() + " in order, for each chain. R-hat is ")
            + (NumberText.fixed(scaled.summary.rhat(), 3) + "."),
        new Axis("Draw", Scale.WHOLE),
        new Axis("", scaled.scale),
        lines(scaled, iterations, chain -> Thinning.pick(chain, traced)),
        "");
  }

  /** Its lags reach far enough to show the decay that the effective sample size implies. */
  Chart autocorrelation(ScaledDraws scaled) {
    double time = (double) chains * length / scaled.summary.essBulk();
    int reach = (int) Math.min(length / 2.0, Double.isNaN(time) ? length : 3 * time);
    int step = Thinning.stride(reach, LAGS);
    int[] lags =
        IntStream.rangeClosed(0, Math.min(LAGS, length / 2 / step)).map(i -> i * step).toArray();
    List<Layer> lines =
        lines(
            scaled,
            Arrays.stream(lags).asDoubleStream().toArray(),
            chain -> correlations(chain, lags));
    double least =
        lines.stream()
            .flatMapToDouble(line -> Arrays.stream(line.y()))
            .filter(Double::isFinite)
            .reduce(-0.1, Math::min);
    return new Chart(
        Chart.Shape.SMALL,
        "Autocorrelation",
        ("The autocorrelation of " + scaled.name() + " in each chain. The draws are worth ")
            + (NumberText.fixed(scaled.summary.essBulk(), 0) + " independent ones."),
        new Axis("Lag", Scale.WHOLE),
        new Axis("", Scale.LINEAR, least - 0.02, 1.02),
        lines,
        "");
  }

  /** The usual estimate, which divides by the chain's length. A chain that never moved has 1. */
  static double[] correlations(double[] chain, int[] lags) {
    var range = Arrays.stream(chain).summaryStatistics();
    double width = range.getMax() - range.getMin();
    double[] correlations = new double[lags.length];
    if (width == 0) {
      Arrays.fill(correlations, 1);
      return correlations;
    }
    double mean = range.getAverage();
    double[] centred = Arrays.stream(chain).map(x -> (x - mean) / width).toArray();
    double variance = products(centred, 0);
    Arrays.setAll(correlations, i -> products(centred, lags[i]) / variance);
    return correlations;
  }

  private static double products(double[] centred, int lag) {
    double sum = 0;
    for (int i = lag; i < centred.length; i++) {
      sum += centred[i] * centred[i - lag];
    }
    return sum;
  }

  private List<Layer> lines(ScaledDraws scaled, double[] x, UnaryOperator<double[]> y) {
    return IntStream.range(0, shown)
        .mapToObj(
            c ->
                new Layer(
                    Mark.THIN, Chart.ink(c), "Chain " + (c + 1), x, y.apply(scaled.chains[c])))
        .toList();
  }
}
