package dev.statecraft.cli.internal.report;

import dev.statecraft.ParameterSummary;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The table of the posterior. */
final class SummarySection {
  static final int MOST_ROWS = 500;

  private static final double LARGEST_RHAT = 1.01;
  private static final double SMALLEST_ESS = 100;

  private SummarySection() {}

  static void write(Html html, List<ParameterSummary> summaries) {
    List<ParameterSummary> shown = worst(summaries, MOST_ROWS);
    html.openTable(
        "Summary of the posterior",
        "numbers",
        List.of(
            "Parameter",
            "Mean",
            "SD",
            "5%",
            "Median",
            "95%",
            "MCSE",
            "Bulk ESS",
            "Tail ESS",
            "R-hat"));
    for (ParameterSummary row : shown) {
      html.open("tr").element("th", row.name(), "scope", "row");
      html.element("td", figure(row, row.mean())).element("td", NumberText.of(row.sd()));
      for (double probability : new double[] {0.05, 0.5, 0.95}) {
        html.element("td", figure(row, row.quantile(probability)));
      }
      html.element("td", NumberText.beside(row.mcse(), 10 * row.mcse()));
      judged(html, NumberText.fixed(Math.floor(row.essBulk()), 0), row.essBulk() >= SMALLEST_ESS);
      judged(html, NumberText.fixed(Math.floor(row.essTail()), 0), row.essTail() >= SMALLEST_ESS);
      judged(html, NumberText.fixed(row.rhat(), 3), row.rhat() <= LARGEST_RHAT);
      html.close("tr").verbatim("\n");
    }
    html.closeTable();
    if (shown.size() < summaries.size()) {
      html.note(selection(shown.size(), summaries.size(), "fit.json has them all."));
    }
    html.note(
        "Each parameter lies between its 5% and 95% points with probability 0.9. MCSE is the error"
            + " in the mean that comes from sampling. ESS is the number of independent draws that"
            + " the chains are worth, and R-hat is near 1 when they agree. An ESS below 100 or"
            + " an R-hat above 1.01 is marked (!).");
  }

  /** The least well sampled, in the model's order: by R-hat where it is high, and then by ESS. */
  static List<ParameterSummary> worst(List<ParameterSummary> summaries, int most) {
    Comparator<ParameterSummary> worstFirst =
        Comparator.<ParameterSummary>comparingDouble(s -> Math.max(LARGEST_RHAT, s.rhat()))
            .reversed()
            .thenComparingDouble(ParameterSummary::essBulk);
    return IntStream.range(0, summaries.size())
        .boxed()
        .sorted(Comparator.comparing(summaries::get, worstFirst))
        .limit(most)
        .sorted()
        .map(summaries::get)
        .toList();
  }

  static String selection(int shown, int all, String whereElse) {
    return ("Of " + NumberText.grouped(all) + " parameters, these are the " + shown)
        + (" with the worst R-hat and ESS. " + whereElse);
  }

  /** With the digits that the posterior's width warrants, which a heavy tail does not sway. */
  static String figure(ParameterSummary summary, double value) {
    double spread = (summary.quantile(0.75) - summary.quantile(0.25)) / 1.35;
    return NumberText.beside(value, Math.max(spread, Math.abs(value - summary.quantile(0.5)) / 10));
  }

  private static void judged(Html html, String figure, boolean good) {
    if (good) {
      html.element("td", figure);
    } else {
      html.element("td", "! " + figure, "class", "poor");
    }
  }
}
