package dev.statecraft.internal.diagnostics;

import dev.statecraft.ParameterSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Summaries as an aligned table. */
public final class SummaryTable {
  private static final List<String> HEADINGS =
      List.of(
          "parameter", "mean", "sd", "mcse", "5%", "50%", "95%", "ESS bulk", "ESS tail", "R-hat");

  private SummaryTable() {}

  /** A line of headings and a line for each summary, with no line break at the end. */
  public static String of(List<? extends ParameterSummary> summaries) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    summaries.forEach(summary -> rows.add(cells(summary)));
    return aligned(rows);
  }

  /** Rows of cells, with the first column to the left and the others to the right. */
  public static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringJoiner table = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.add(column == 0 ? cell + padding : padding + cell);
      }
      table.add(line.toString());
    }
    return table.toString();
  }

  private static List<String> cells(ParameterSummary summary) {
    // A heavy tail can make the sd huge, which must not round the quantiles away.
    double spread = Math.min(summary.sd(), summary.quantile(0.95) - summary.quantile(0.05));
    return List.of(
        summary.name(),
        NumberText.location(summary.mean(), spread),
        NumberText.rounded(summary.sd()),
        NumberText.significant(summary.mcse(), 2),
        NumberText.location(summary.quantile(0.05), spread),
        NumberText.location(summary.quantile(0.5), spread),
        NumberText.location(summary.quantile(0.95), spread),
        NumberText.decimals(Math.floor(summary.essBulk()), 0),
        NumberText.decimals(Math.floor(summary.essTail()), 0),
        NumberText.decimals(summary.rhat(), 3));
  }
}
