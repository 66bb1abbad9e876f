package dev.statecraft.cli.internal.results;

import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.text.Wording;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Summaries along time as one tidy table. A row gives the mean, sd and quantiles of a number at a
 * time, or the probability of one level; the columns for levels are there only if a row needs them.
 */
public final class TimeSummaryResult implements Result {
  /** A number with more levels than this is a count, and its quantiles say enough. */
  private static final int MOST_NUMERIC_LEVELS = 20;

  private static final String PROBABILITY = "probability";

  /** The rows of one variable, or of one of its levels. */
  private record Curve(
      TimeSummary summary, String variable, String level, Map<String, double[]> statistics) {}

  private final List<Curve> curves = new ArrayList<>();
  private final List<String> numeric = new ArrayList<>(List.of("mean", "sd"));
  private final Map<String, IntFunction<String>> marks = new LinkedHashMap<>();
  private final long seed;
  private final Map<String, String> labels;
  private final Map<String, Double> statistics;

  /**
   * A table of these summaries, one after another.
   *
   * @param probabilities those of the quantiles
   * @param labels fields for the JSON that say how it was made, such as {@code filter}
   * @param statistics numbers for the JSON, such as {@code particles}
   */
  public TimeSummaryResult(
      List<TimeSummary> summaries,
      List<BigDecimal> probabilities,
      long seed,
      Map<String, String> labels,
      Map<String, Double> statistics) {
    this.seed = seed;
    this.labels = new TreeMap<>(labels);
    this.statistics = new TreeMap<>(statistics);
    probabilities.forEach(probability -> numeric.add(columnOf(probability)));
    for (TimeSummary summary : summaries) {
      summary.names().forEach(name -> add(summary, name, probabilities));
    }
  }

  /** Adds a column after the time, with a word for the time of each index. */
  public void markTimes(String column, IntFunction<String> word) {
    marks.put(column, word);
  }

  @Override
  public void writeText(Writer out) throws IOException {
    boolean levels = curves.stream().anyMatch(curve -> !curve.level().isEmpty());
    List<String> values = new ArrayList<>();
    if (!levels || curves.stream().anyMatch(curve -> curve.level().isEmpty())) {
      values.addAll(numeric);
    }
    List<String> header = new ArrayList<>(List.of("kind", "subject", "variable", "time"));
    header.addAll(marks.keySet());
    if (levels) {
      header.add("level");
      values.add(0, PROBABILITY);
    }
    header.addAll(values);
    Csv.write(out, header, 0, row -> List.of());
    for (Curve curve : curves) {
      List<String> times = times(curve.summary()).cells();
      List<String> start =
          List.of(
              Wording.spelling(curve.summary().kind()),
              Wording.spelling(curve.summary().subject()),
              Csv.inert(curve.variable()));
      Csv.append(
          out,
          times.size(),
          row -> {
            List<String> cells = new ArrayList<>(start);
            cells.add(times.get(row));
            marks.values().forEach(word -> cells.add(word.apply(row)));
            if (levels) {
              cells.add(Csv.inert(curve.level()));
            }
            for (String column : values) {
              double[] along = curve.statistics().get(column);
              cells.add(along == null ? "" : Csv.number(along[row]));
            }
            return cells;
          });
    }
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          json.words(labels);
          json.provenance(seed, warnings, statistics);
          json.field("summaries")
              .array(curves, curve -> json.object(fields -> write(fields, curve)));
        });
  }

  private void add(TimeSummary summary, String name, List<BigDecimal> probabilities) {
    List<String> levels = summary.levels(name);
    if (summary.isNumeric(name)) {
      Map<String, double[]> columns = new LinkedHashMap<>();
      columns.put("mean", summary.mean(name));
      columns.put("sd", summary.sd(name));
      probabilities.forEach(p -> columns.put(columnOf(p), summary.quantile(name, p.doubleValue())));
      curves.add(new Curve(summary, name, "", columns));
    }
    if (!summary.isNumeric(name) || levels.size() <= MOST_NUMERIC_LEVELS) {
      for (String level : levels) {
        curves.add(
            new Curve(summary, name, level, Map.of(PROBABILITY, summary.probability(name, level))));
      }
    }
  }

  private void write(Json json, Curve curve) throws IOException {
    json.field("kind").value(Wording.spelling(curve.summary().kind()));
    json.field("subject").value(Wording.spelling(curve.summary().subject()));
    json.field("variable").value(curve.variable());
    if (!curve.level().isEmpty()) {
      json.field("level").value(curve.level());
    }
    times(curve.summary()).writeField(json);
    for (Map.Entry<String, IntFunction<String>> mark : marks.entrySet()) {
      IntStream indices = IntStream.range(0, curve.summary().times().length);
      json.field(mark.getKey()).array(indices.mapToObj(mark.getValue()).toList(), json::value);
    }
    for (Map.Entry<String, double[]> column : curve.statistics().entrySet()) {
      json.field(column.getKey()).array(column.getValue());
    }
  }

  private static TimeLabels times(TimeSummary summary) {
    return new TimeLabels(summary.times(), summary.dates());
  }

  /** {@code q5} or {@code q97.5}, as in the summary of a fit. */
  private static String columnOf(BigDecimal probability) {
    return "q" + probability.movePointRight(2).stripTrailingZeros().toPlainString();
  }
}
