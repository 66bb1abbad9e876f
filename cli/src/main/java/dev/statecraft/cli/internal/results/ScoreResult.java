package dev.statecraft.cli.internal.results;

import dev.statecraft.Scores;
import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One-step scores as a table with a row for each time, or their totals in and out of sample. */
public final class ScoreResult implements Result {
  private record Total(String sample, Scores scores) {
    long rows() {
      return Arrays.stream(scores.logScores()).filter(score -> !Double.isNaN(score)).count();
    }

    Map<String, Double> numbers() {
      Map<String, Double> numbers = new LinkedHashMap<>();
      numbers.put("rows", (double) rows());
      numbers.put("logScore", scores.totalLogScore());
      scores.names().forEach(name -> numbers.put("crps." + name, scores.meanCrps(name)));
      return numbers;
    }
  }

  private final List<String> times;
  private final List<String> samples;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final List<Total> totals = new ArrayList<>();
  private final TimeLabels timeLabels;
  private final boolean onlyTotals;
  private final long seed;
  private final Map<String, String> labels;
  private final Map<String, Double> statistics;

  /**
   * A table of these scores.
   *
   * @param sample says of each row whether the parameters were fitted to it
   */
  public ScoreResult(
      Scores scores,
      IntFunction<String> sample,
      boolean onlyTotals,
      long seed,
      Map<String, String> labels,
      Map<String, Double> statistics) {
    this.timeLabels = new TimeLabels(scores.times(), scores.dates());
    this.onlyTotals = onlyTotals;
    this.seed = seed;
    this.labels = new TreeMap<>(labels);
    this.statistics = statistics;
    this.times = timeLabels.cells();
    this.samples = IntStream.range(0, times.size()).mapToObj(sample).toList();
    columns.put("logScore", scores.logScores());
    for (String name : scores.names()) {
      columns.put("crps." + name, scores.crps(name));
      columns.put("pit." + name, scores.pit(name));
      columns.put("residual." + name, scores.residuals(name));
    }
    int split = scores.fittedRows();
    if (split > 0) {
      totals.add(new Total(sample.apply(0), scores.slice(0, split)));
    }
    if (split == 0 || split < times.size()) {
      totals.add(new Total(sample.apply(split), scores.slice(split, times.size())));
    }
  }

  /** A line for each total. */
  public List<String> totalsInWords() {
    return totals.stream()
        .map(
            total ->
                "total log score %s over %s (%s)"
                    .formatted(
                        Numbers.round(total.scores.totalLogScore(), 9),
                        Wording.count(total.rows(), "observed row"),
                        total.sample))
        .toList();
  }

  @Override
  public void writeText(Writer out) throws IOException {
    if (onlyTotals) {
      Csv.write(
          out,
          joined(List.of("sample"), totals.get(0).numbers().keySet().stream()),
          totals.size(),
          row ->
              joined(
                  List.of(totals.get(row).sample),
                  totals.get(row).numbers().values().stream().map(Csv::number)));
      return;
    }
    Csv.write(
        out,
        joined(List.of("time", "sample"), columns.keySet().stream()),
        times.size(),
        row ->
            joined(
                List.of(times.get(row), samples.get(row)),
                columns.values().stream().map(column -> Csv.number(column[row]))));
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          json.words(labels);
          json.provenance(seed, warnings, statistics);
          json.field("totals").array(totals, total -> json.object(fields -> write(fields, total)));
          if (!onlyTotals) {
            json.field("columns").object(this::writeColumns);
          }
        });
  }

  private static void write(Json json, Total total) throws IOException {
    json.field("sample").value(total.sample);
    for (Map.Entry<String, Double> number : total.numbers().entrySet()) {
      json.field(number.getKey()).value(number.getValue());
    }
  }

  private void writeColumns(Json json) throws IOException {
    timeLabels.writeField(json);
    json.field("sample").array(samples, json::value);
    for (Map.Entry<String, double[]> column : columns.entrySet()) {
      json.field(column.getKey()).array(column.getValue());
    }
  }

  private static List<String> joined(List<String> first, Stream<String> rest) {
    return Stream.concat(first.stream(), rest).toList();
  }
}
