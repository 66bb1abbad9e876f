package dev.statecraft.cli.internal.results;

import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Summaries;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The separate fits of many series.
 *
 * @param by the column of their ids
 * @param skipped how many an earlier command had finished
 */
public record SeriesResults(
    String model, String by, long seed, Duration elapsed, int skipped, List<SeriesOutcome> series)
    implements Result {
  private static final List<String> HEADINGS =
      List.of("parameter", "mean", "sd", "5%", "50%", "95%", "ESS", "R-hat", "converged");
  private static final int MOST_WARNINGS = 20;

  /** How many have an error. */
  public long failed() {
    return series.stream().filter(outcome -> outcome.error().isPresent()).count();
  }

  /** How many have draws that cannot be trusted. */
  public long unconverged() {
    return series.stream()
        .filter(outcome -> outcome.error().isEmpty() && !outcome.converged())
        .count();
  }

  @Override
  public void writeText(Writer out) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (SeriesOutcome outcome : series) {
      SeriesOutcome.Summary summary = outcome.summary();
      summary.parameters().forEach(parameter -> rows.add(cells(outcome, parameter)));
      summary.warnings().forEach(text -> warnings.add(Wording.ofSeries(outcome.id(), text)));
    }
    if (!rows.isEmpty()) {
      rows.add(0, new ArrayList<>(HEADINGS));
      rows.get(0).add(0, shown(by));
      writeAligned(rows, out);
    }
    long converged = series.stream().filter(SeriesOutcome::converged).count();
    out.append(
        String.format(
            Locale.ROOT,
            "%s of %s series converged%s in %.1f s, with seed %s.\n",
            converged,
            series.size(),
            failed() == 0 ? "" : " and " + failed() + " FAILED",
            elapsed.toMillis() / 1e3,
            seed));
    for (SeriesOutcome outcome : series) {
      if (outcome.error().isPresent()) {
        out.append("Failed: " + Wording.ofSeries(outcome.id(), outcome.error().get()) + "\n");
      }
    }
    for (String warning : Wording.firstOf(warnings, MOST_WARNINGS)) {
      out.append("Warning: " + warning + "\n");
    }
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(out, json -> writeFields(json, warnings));
  }

  void writeFields(Json json, List<String> warnings) throws IOException {
    json.field("model").value(model);
    json.field("by").value(by);
    json.field("seconds").value(elapsed.toNanos() / 1e9);
    json.field("converged").value(series.stream().allMatch(SeriesOutcome::converged));
    Map<String, Double> counts = new LinkedHashMap<>();
    counts.put("series", (double) series.size());
    counts.put("failed", (double) failed());
    counts.put("unconverged", (double) unconverged());
    counts.put("skipped", (double) skipped);
    json.provenance(seed, warnings, counts);
    json.field("series").array(series, outcome -> json.object(outcome::writeFields));
  }

  private static List<String> cells(SeriesOutcome outcome, Map<String, String> parameter) {
    double sd = number(parameter, "sd");
    double spread = Math.min(sd, number(parameter, "q95") - number(parameter, "q5"));
    List<String> cells = new ArrayList<>();
    cells.add(shown(outcome.id()));
    cells.add(parameter.getOrDefault("name", ""));
    for (String field : List.of("mean", "sd", "q5", "q50", "q95")) {
      cells.add(Summaries.rounded(number(parameter, field), field.equals("sd") ? sd : spread));
    }
    cells.add(Summaries.withDecimals(Math.floor(number(parameter, "essBulk")), 0));
    cells.add(Summaries.withDecimals(number(parameter, "rhat"), 3));
    cells.add(outcome.converged() ? "yes" : "NO");
    return cells;
  }

  private static double number(Map<String, String> parameter, String field) {
    String text = parameter.getOrDefault(field, "");
    return switch (text) {
      case "inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      default -> Numbers.parse(text).orElse(Double.NaN);
    };
  }

  /** An id is in quotes if it had to be cut short or spelt out, or has spaces at an end. */
  private static String shown(String id) {
    String quoted = Wording.quote(id);
    return quoted.equals('"' + id.strip() + '"') ? id : quoted;
  }

  /** The id and the parameter go to the left, and the numbers to the right. */
  private static void writeAligned(List<List<String>> rows, Writer out) throws IOException {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    String format =
        IntStream.range(0, widths.length)
            .mapToObj(column -> (column < 2 ? "%-" : "%") + widths[column] + "s")
            .collect(Collectors.joining("  ", "", "\n"));
    for (List<String> row : rows) {
      out.append(format.formatted(row.toArray()));
    }
    out.append('\n');
  }
}
