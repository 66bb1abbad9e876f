package dev.statecraft.cli.internal.report;

import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.cli.internal.report.Chart.Mark;
import dev.statecraft.cli.internal.report.Chart.Scale;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** Histograms of the truth's rank among the draws, each over the band that chance allows. */
final class RankCharts {
  /** A right sampler keeps all the bars of one chart in its band with at least this probability. */
  static final double COVERAGE = 0.99;

  /** The least and the most that chance allows one bar. */
  record Band(int lower, int upper) {
    /** Each bar is binomial, and the bars share the chance of a miss equally. */
    static Band of(int dataSets, int bars) {
      var count = new BinomialDistribution(null, dataSets, 1.0 / bars);
      double tail = (1 - COVERAGE) / (2 * bars);
      return new Band(
          count.inverseCumulativeProbability(tail), count.inverseCumulativeProbability(1 - tail));
    }
  }

  private RankCharts() {}

  static Chart of(String quantity, List<Integer> counts, String note) {
    int bars = counts.size();
    int total = counts.stream().mapToInt(count -> count).sum();
    Band band = Band.of(total, bars);
    double[] edges = IntStream.rangeClosed(0, bars).mapToDouble(rank -> rank - 0.5).toArray();
    double[] heights =
        IntStream.rangeClosed(0, bars)
            .mapToDouble(i -> counts.get(Math.min(i, bars - 1)))
            .toArray();
    long outside = counts.stream().filter(n -> n < band.lower() || n > band.upper()).count();
    return new Chart(
        Chart.Shape.SMALL,
        quantity,
        "The ranks of the true %s. Of %s bars, %s lie outside the band from %s to %s."
            .formatted(quantity, bars, outside, band.lower(), band.upper()),
        new Axis("Rank", Scale.WHOLE),
        new Axis("", Scale.WHOLE, 0, 1.08 * Math.max(band.upper(), Collections.max(counts))),
        List.of(
            new Layer(
                Mark.BAND,
                "extent",
                "Band of chance",
                edges,
                level(band.lower(), edges),
                level(band.upper(), edges)),
            new Layer(Mark.BINS, "cloud", "Data sets", edges, heights),
            new Layer(
                Mark.DASHED, "prior", "Expected", edges, level((double) total / bars, edges))),
        note);
  }

  private static double[] level(double height, double[] edges) {
    return IntStream.range(0, edges.length).mapToDouble(edge -> height).toArray();
  }
}
