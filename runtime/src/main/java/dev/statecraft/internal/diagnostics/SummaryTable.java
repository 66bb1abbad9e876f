package dev.statecraft.internal.diagnostics;

import dev.statecraft.ParameterSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Summaries as an aligned table, which is the same in every locale. */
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

  /** A number to three significant digits, or to the nearest whole number if that shows more. */
  public static String rounded(double x) {
    return toPlace(x, place(x, 3));
  }

  /** A number with this many decimals. */
  public static String decimals(double x, int count) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "NA" : x > 0 ? "inf" : "-inf";
    }
    return String.format(Locale.ROOT, "%." + count + "f", x);
  }

  private static List<String> cells(ParameterSummary summary) {
    // A heavy tail can make the sd huge, which must not round the quantiles away.
    double spread = Math.min(summary.sd(), summary.quantile(0.95) - summary.quantile(0.05));
    return List.of(
        summary.name(),
        location(summary.mean(), spread),
        rounded(summary.sd()),
        toPlace(summary.mcse(), place(summary.mcse(), 2)),
        location(summary.quantile(0.05), spread),
        location(summary.quantile(0.5), spread),
        location(summary.quantile(0.95), spread),
        decimals(Math.floor(summary.essBulk()), 0),
        decimals(Math.floor(summary.essTail()), 0),
        decimals(summary.rhat(), 3));
  }

  /** Shows as many places as three digits of the spread take, and two digits of x at least. */
  public static String location(double x, double spread) {
    return toPlace(x, spread > 0 ? Math.min(place(spread, 3), place(x, 2)) : place(x, 6));
  }

  /** The power of ten of the last of this many significant digits. */
  private static int place(double x, int digits) {
    return x == 0 || !Double.isFinite(x)
        ? 0
        : (int) Math.floor(Math.log10(Math.abs(x))) - digits + 1;
  }

  private static String toPlace(double x, int place) {
    double size = Math.abs(x);
    if (x == 0 || !Double.isFinite(x) || (size >= 1e-5 && size < 1e9 && place >= -12)) {
      return decimals(x, Math.max(0, Math.min(12, -place)));
    }
    int decimals = place(x, 1) - place;
    return String.format(Locale.ROOT, "%." + (decimals > 12 ? 3 : Math.max(1, decimals)) + "e", x);
  }
}
