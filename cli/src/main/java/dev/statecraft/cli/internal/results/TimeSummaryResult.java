package dev.statecraft.cli.internal.results;

import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private record Run(
      TimeSummary summary, String variable, String level, Map<String, double[]> statistics) {}

  private final List<Run> runs = new ArrayList<>();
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
    boolean levels = runs.stream().anyMatch(run -> !run.level().isEmpty());
    List<String> values = new ArrayList<>();
    if (!levels || runs.stream().anyMatch(run -> run.level().isEmpty())) {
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
    for (Run run : runs) {
      List<String> times = times(run.summary());
      List<String> start =
          List.of(
              Wording.spelling(run.summary().kind()),
              Wording.spelling(run.summary().subject()),
              Csv.inert(run.variable()));
      Csv.append(
          out,
          times.size(),
          row -> {
            List<String> cells = new ArrayList<>(start);
            cells.add(times.get(row));
            marks.values().forEach(word -> cells.add(word.apply(row)));
            if (levels) {
              cells.add(Csv.inert(run.level()));
            }
            for (String column : values) {
              double[] along = run.statistics().get(column);
              cells.add(along == null ? "" : text(along[row]));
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
          json.field("summaries").array(runs, run -> json.object(fields -> write(fields, run)));
        });
  }

  private void add(TimeSummary summary, String name, List<BigDecimal> probabilities) {
    List<String> levels = summary.levels(name);
    if (summary.isNumeric(name)) {
      Map<String, double[]> columns = new LinkedHashMap<>();
      columns.put("mean", summary.mean(name));
      columns.put("sd", summary.sd(name));
      probabilities.forEach(p -> columns.put(columnOf(p), summary.quantile(name, p.doubleValue())));
      runs.add(new Run(summary, name, "", columns));
    }
    if (!summary.isNumeric(name) || levels.size() <= MOST_NUMERIC_LEVELS) {
      for (String level : levels) {
        runs.add(
            new Run(summary, name, level, Map.of(PROBABILITY, summary.probability(name, level))));
      }
    }
  }

  private void write(Json json, Run run) throws IOException {
    json.field("kind").value(Wording.spelling(run.summary().kind()));
    json.field("subject").value(Wording.spelling(run.summary().subject()));
    json.field("variable").value(run.variable());
    if (!run.level().isEmpty()) {
      json.field("level").value(run.level());
    }
    if (run.summary().dates().isPresent()) {
      json.field("time").array(times(run.summary()), json::value);
    } else {
      write(json.field("time"), run.summary().times());
    }
    for (Map.Entry<String, IntFunction<String>> mark : marks.entrySet()) {
      IntStream indices = IntStream.range(0, run.summary().times().length);
      json.field(mark.getKey()).array(indices.mapToObj(mark.getValue()).toList(), json::value);
    }
    for (Map.Entry<String, double[]> column : run.statistics().entrySet()) {
      write(json.field(column.getKey()), column.getValue());
    }
  }

  static void write(Json json, double[] values) throws IOException {
    json.array(
        () -> IntStream.range(0, values.length).iterator(), (Integer i) -> json.value(values[i]));
  }

  private static List<String> times(TimeSummary summary) {
    return times(summary.times(), summary.dates());
  }

  static List<String> times(double[] times, Optional<List<LocalDate>> asDates) {
    return asDates
        .map(dates -> dates.stream().map(LocalDate::toString).toList())
        .orElseGet(() -> Arrays.stream(times).mapToObj(ValueType.REAL::format).toList());
  }

  /** {@code q5} or {@code q97.5}, as in the summary of a fit. */
  private static String columnOf(BigDecimal probability) {
    return "q" + probability.movePointRight(2).stripTrailingZeros().toPlainString();
  }

  static String text(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return Double.isFinite(value) ? ValueType.REAL.format(value) : Numbers.nonFinite(value);
  }
}
