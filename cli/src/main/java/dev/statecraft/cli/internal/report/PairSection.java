package dev.statecraft.cli.internal.report;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Scatter plots of the pairs of parameters that are most strongly related. */
final class PairSection {
  static final int MOST_PAIRS = 12;

  private static final int MOST_COMPARED = 300;
  private static final int MOST_POINTS = 1000;

  /** Thinned draws, with their ranks scaled so that a dot product is Spearman's correlation. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Cloud(Axis axis, String name, double[] values, double[] places, double[] ranks) {}

  private record Pair(Cloud across, Cloud up, double correlation) {}

  private final int parameters;
  private final int draws;
  private final int[] kept;
  private final List<Pair> pairs = new ArrayList<>();

  PairSection(Posterior<?> posterior) {
    parameters = posterior.summaries().size();
    draws = posterior.chains() * posterior.drawsPerChain();
    kept = Thinning.evenly(draws, MOST_POINTS);
    List<Cloud> clouds =
        SummarySection.worst(posterior.summaries(), MOST_COMPARED).stream()
            .map(summary -> cloud(summary, posterior.draws(summary.name())))
            .toList();
    for (int second = 1; second < clouds.size(); second++) {
      Cloud up = clouds.get(second);
      for (Cloud across : clouds.subList(0, second)) {
        if (!sumToOne(across.values(), up.values())) {
          pairs.add(new Pair(across, up, dot(across.ranks(), up.ranks())));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())));
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  void write(Html html, ChartWriter chartWriter) {
    html.note(
        "A narrow ridge means that the data tell a combination of two parameters better than either"
            + " one, and separate clouds mean several modes."
            + (pairs.size() > MOST_PAIRS
                ? " These are the "
                    + MOST_PAIRS
                    + " most correlated of "
                    + NumberText.count(pairs.size(), "pair")
                    + "."
                : "")
            + (parameters > MOST_COMPARED
                ? " Only the "
                    + MOST_COMPARED
                    + " parameters with the worst R-hat and ESS were compared."
                : "")
            + (kept.length < draws
                ? " Charts and correlations use "
                    + NumberText.grouped(kept.length)
                    + " of the "
                    + NumberText.count(draws, "draw")
                    + "."
                : ""));
    html.open("div", "class", "panels");
    for (Pair pair : pairs.subList(0, Math.min(MOST_PAIRS, pairs.size()))) {
      String correlation = NumberText.fixed(pair.correlation(), 2);
      chartWriter.draw(
          new Chart(
              Chart.Shape.SQUARE,
              "Rank correlation " + correlation,
              ("Draws of " + pair.up().name() + " against " + pair.across().name())
                  + (", with a rank correlation of " + correlation + "."),
              pair.across().axis(),
              pair.up().axis(),
              List.of(
                  new Layer(
                      Chart.Mark.POINTS,
                      "cloud",
                      "Draws",
                      pair.across().places(),
                      pair.up().places())),
              ""));
    }
    html.close("div");
  }

  private Cloud cloud(ParameterSummary summary, double[][] chains) {
    int length = chains[0].length;
    double[] values =
        Arrays.stream(kept).mapToDouble(i -> chains[i / length][i % length]).toArray();
    var scaled = new ScaledDraws(summary, new double[][] {values});
    double middle = (values.length + 1) / 2.0;
    double[] ranks =
        Arrays.stream(new NaturalRanking().rank(values)).map(r -> r - middle).toArray();
    double norm = Math.sqrt(dot(ranks, ranks));
    return new Cloud(
        new Axis(scaled.titled(summary.name()), scaled.scale),
        summary.name(),
        values,
        scaled.chains[0],
        Arrays.stream(ranks).map(rank -> norm == 0 ? 0 : rank / norm).toArray());
  }

  /** The two probabilities of a row say the same thing twice. */
  private static boolean sumToOne(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(i -> Math.abs(one[i] + other[i] - 1) < 1e-12);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
