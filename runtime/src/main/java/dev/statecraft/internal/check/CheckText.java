package dev.statecraft.internal.check;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import dev.statecraft.internal.diagnostics.SummaryTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A check's result in words, in ASCII so that it survives any test runner's log. */
final class CheckText {
  private static final int PLOT_LINES = 6;
  private static final int PLOTS_ABREAST = 3;
  private static final int GAP = 4;
  private static final int MOST_FAILURES = 12;

  private CheckText() {}

  static String of(CheckResult result) {
    StringJoiner text = new StringJoiner("\n\n");
    text.add(
        "Checked %s on %s simulated data sets of %s rows, with seed %s%s."
            .formatted(
                String.join(" and ", result.methods()),
                result.replicates(),
                result.steps(),
                result.seed(),
                result.comparedWith().isEmpty()
                    ? ""
                    : ", against " + String.join(" and ", result.comparedWith())));
    text.add(table(result));
    if (!result.ranks().isEmpty()) {
      text.add("Ranks of the truth among the draws. They should be level, at the dashes:");
      List<String> names = List.copyOf(result.ranks().keySet());
      for (int first = 0; first < names.size(); first += PLOTS_ABREAST) {
        text.add(
            plots(result, names.subList(first, Math.min(names.size(), first + PLOTS_ABREAST))));
      }
    }
    result.warnings().forEach(text::add);
    return text.add(verdict(result)).toString();
  }

  /** The worst quantity of each test. */
  private static String table(CheckResult result) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("test", "data sets", "quantities", "failed", "least p", "in"));
    result.rows().stream()
        .filter(row -> !Double.isNaN(row.pValue()))
        .collect(groupingBy(CheckRow::test, LinkedHashMap::new, toList()))
        .forEach(
            (test, rows) -> {
              CheckRow worst =
                  rows.stream().min(Comparator.comparingDouble(CheckRow::pValue)).orElseThrow();
              long failed = rows.stream().filter(row -> !row.passed()).count();
              lines.add(
                  List.of(
                      test,
                      "" + worst.replicates(),
                      "" + rows.size(),
                      "" + failed,
                      brief(worst.pValue()),
                      worst.quantity()));
            });
    return SummaryTable.aligned(lines);
  }

  private static String plots(CheckResult result, List<String> names) {
    StringJoiner lines = new StringJoiner("\n");
    for (int line = PLOT_LINES; line >= 0; line--) {
      StringBuilder text = new StringBuilder();
      for (String name : names) {
        List<Integer> counts = result.ranks().getOrDefault(name, List.of());
        String part = line == 0 ? name : slice(counts, line);
        text.append(part)
            .append(" ".repeat(Math.max(counts.size(), name.length()) + GAP - part.length()));
      }
      lines.add(text.toString().stripTrailing());
    }
    return lines.toString();
  }

  /** One line of a histogram in which the expected count reaches half way up. */
  private static String slice(List<Integer> counts, int line) {
    double perLine =
        2 * counts.stream().mapToInt(count -> count).average().orElseThrow() / PLOT_LINES;
    return counts.stream()
        .map(count -> count / perLine >= line - 0.5 ? "#" : 2 * line == PLOT_LINES ? "-" : " ")
        .collect(joining());
  }

  private static String verdict(CheckResult result) {
    List<CheckRow> failed =
        result.rows().stream()
            .filter(row -> !row.passed())
            .sorted(
                Comparator.comparingDouble(row -> Double.isNaN(row.pValue()) ? -1 : row.pValue()))
            .toList();
    StringJoiner text = new StringJoiner("\n  ");
    text.add(
        "%1$s A right sampler gives some p-value below %3$s, and so fails, with a chance of about %2$s or less."
            .formatted(
                failed.isEmpty() ? "Passed." : "FAILED.",
                BigDecimal.valueOf(result.falseAlarmRate()).stripTrailingZeros().toPlainString(),
                brief(result.threshold())));
    for (CheckRow row : failed.subList(0, Math.min(MOST_FAILURES, failed.size()))) {
      String chance = Double.isNaN(row.pValue()) ? "" : " (p = " + brief(row.pValue()) + ")";
      text.add(row.test() + ", " + row.quantity() + ": " + row.finding() + chance);
    }
    if (failed.size() > MOST_FAILURES) {
      text.add("and " + (failed.size() - MOST_FAILURES) + " more");
    }
    return text.toString();
  }

  private static String brief(double probability) {
    return String.format(Locale.ROOT, "%.2g", probability);
  }
}
