package dev.statecraft.cli.internal.report;

import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.cli.internal.report.Chart.Mark;
import dev.statecraft.cli.internal.report.Chart.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A parameter's posterior as a histogram, with its prior as a line on the same scale. */
final class PriorPosteriorChart {
  private static final int BINS = 40;
  private static final int POINTS_IN_A_BIN = 3;
  private static final int BINS_IN_A_SIMULATED_BIN = 2;

  /** The share of the posterior at each end that may fall outside the chart. */
  private static final double TAIL = 0.001;

  /** The room left on each side, as a share of the posterior's width, to show the prior's trend. */
  private static final double MARGIN = 0.3;

  private final ScaledDraws scaled;
  private final MarginalPrior prior;
  private final double from;
  private final double to;
  private final double[] posterior;

  /** The prior's density at the middles of equal steps, or nothing. */
  private final double[] curve;

  PriorPosteriorChart(ScaledDraws scaled, MarginalPrior prior) {
    this.scaled = scaled;
    this.prior = prior;
    double low = scaled.place(scaled.summary.quantile(TAIL));
    double high = scaled.place(scaled.summary.quantile(1 - TAIL));
    double size = Math.max(Math.abs(low), Math.abs(high));
    double room = MARGIN * (high - low > 1e-12 * size ? high - low : size > 1e-300 ? size : 1);
    double[] support = support();
    from = Math.max(low - room, Math.min(low, support[0]));
    to = Math.min(high + room, Math.max(high, support[1]));
    posterior = histogram(scaled.chains, BINS);
    curve = curve();
  }

  /** The area that both densities cover, from 0 to 1. It is NaN without a true marginal prior. */
  double overlap() {
    if (!caveat().isEmpty()) {
      return Double.NaN;
    }
    int steps = BINS * POINTS_IN_A_BIN;
    return IntStream.range(0, steps)
            .mapToDouble(
                i -> Math.min(posterior[i * BINS / steps], curve[i * curve.length / steps]))
            .sum()
        * ((to - from) / steps);
  }

  Chart chart() {
    // Heights are shares of the tallest bin, which keeps them of ordinary size on any scale.
    double tallest = Arrays.stream(posterior).max().orElseThrow();
    double[] edges = new double[BINS + 1];
    Arrays.setAll(edges, i -> from + (to - from) / BINS * i);
    double[] heights = new double[BINS + 1];
    Arrays.setAll(heights, i -> posterior[Math.min(i, BINS - 1)] / tallest);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer(Mark.BINS, "posterior", "Posterior", edges, heights));
    double top = 1;
    if (curve.length > 0) {
      double[] middles = new double[curve.length];
      Arrays.setAll(middles, i -> middle(i, curve.length));
      double unit = isImproper() ? 4 * curve[curve.length / 2] : tallest;
      double[] line = Arrays.stream(curve).map(height -> Math.min(height / unit, 10)).toArray();
      top = Math.max(1, Math.min(1.6, Arrays.stream(line).max().orElseThrow()));
      Mark mark = caveat().isEmpty() ? Mark.LINE : Mark.DASHED;
      layers.add(new Layer(mark, "prior", "Prior", middles, line));
    }
    String overlap = "The two overlap by " + NumberText.percent(overlap()) + ".";
    String note =
        caveat().isEmpty()
            ? (prior instanceof MarginalPrior.Simulated ? "The prior is simulated. " : "") + overlap
            : caveat();
    return new Chart(
        Chart.Shape.SMALL,
        scaled.titled("Prior and posterior"),
        ("The posterior of " + scaled.name() + " against its prior. 90% of it lies from ")
            + (NumberText.of(scaled.summary.quantile(0.05)) + " to ")
            + (NumberText.of(scaled.summary.quantile(0.95)) + "."),
        new Axis("", scaled.scale, from, to),
        new Axis("", Scale.BARE, 0, 1.05 * top),
        layers,
        note);
  }

  private String caveat() {
    if (prior instanceof MarginalPrior.Unknown unknown) {
      return unknown.reason();
    }
    if (prior instanceof MarginalPrior.Simulated simulated && simulated.borrowed()) {
      return "This prior depends on one that is improper or gives no draws. The line takes that"
          + " parameter from its posterior, so it has seen the data.";
    }
    return isImproper() ? "The prior is improper: its line has a shape, but no true height." : "";
  }

  private boolean isImproper() {
    return prior instanceof MarginalPrior.Exact exact && !exact.proper();
  }

  private double[] support() {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    if (prior instanceof MarginalPrior.Exact exact) {
      lower = exact.lower();
      upper = exact.upper();
    } else if (prior instanceof MarginalPrior.Simulated simulated) {
      var range = Arrays.stream(simulated.draws()).summaryStatistics();
      lower = Math.min(range.getMin(), scaled.summary.quantile(0));
      upper = Math.max(range.getMax(), scaled.summary.quantile(1));
    }
    double least = scaled.scale == Scale.LOG ? Math.max(lower, Double.MIN_VALUE) : lower;
    return new double[] {scaled.place(least), scaled.place(Math.min(upper, Double.MAX_VALUE))};
  }

  private double[] curve() {
    if (prior instanceof MarginalPrior.Exact exact) {
      double[] heights = new double[BINS * POINTS_IN_A_BIN];
      Arrays.setAll(heights, i -> scaled.density(exact, middle(i, heights.length)));
      return heights;
    }
    if (prior instanceof MarginalPrior.Simulated simulated) {
      double[] places = Arrays.stream(simulated.draws()).map(scaled::place).toArray();
      return histogram(new double[][] {places}, BINS / BINS_IN_A_SIMULATED_BIN);
    }
    return new double[0];
  }

  private double middle(int step, int steps) {
    return from + (to - from) / steps * (step + 0.5);
  }

  /** A density: places outside the chart count towards the total. */
  private double[] histogram(double[][] groups, int bins) {
    double[] density = new double[bins];
    double each = bins / (to - from) / groups.length / groups[0].length;
    for (double[] places : groups) {
      for (double place : places) {
        if (place >= from && place <= to) {
          density[Math.min(bins - 1, (int) ((place - from) / (to - from) * bins))] += each;
        }
      }
    }
    return density;
  }
}
