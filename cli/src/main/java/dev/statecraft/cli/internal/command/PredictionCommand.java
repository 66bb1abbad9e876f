package dev.statecraft.cli.internal.command;

import dev.statecraft.FilterKind;
import dev.statecraft.Forecaster;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.FilterOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.parameters.FittedRows;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forecasters;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.UncheckedRow;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that takes the rows in order, and uses nothing from a later one. */
abstract class PredictionCommand extends DataCommand {
  /**
   * What was predicted, and how.
   *
   * @param labels words for the JSON, such as the filter's name
   * @param statistics numbers for it, such as that of the particles
   */
  record Prediction<T>(
      T value, boolean fixed, Map<String, String> labels, Map<String, Double> statistics) {
    /** Whether a row, counted from 0, is one that the parameters were fitted to. */
    String sample(int row, int fittedRows) {
      return fixed ? "fixed" : row < fittedRows ? "in-sample" : "out-of-sample";
    }
  }

  @CommandLine.Mixin ParameterOptions parameterOptions = new ParameterOptions();

  @Option(
      names = "--fitted-rows",
      paramLabel = "N",
      order = 32,
      description =
          "The posterior is that of the first N rows, so later rows are out of sample"
              + " (default: those that a saved fit saw, or all).")
  @Nullable Integer fittedRows;

  @Option(
      names = "--filter",
      paramLabel = "F",
      order = 50,
      converter = FilterOptions.FilterNames.class,
      description =
          "The filter: auto, kalman, forward, bootstrap, guided, auxiliary or importance.")
  FilterOptions.Name filter = FilterOptions.Name.AUTO;

  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 51,
      converter = Converters.Count.class,
      description = "The particles for each draw of the parameters (default: ${DEFAULT-VALUE}).")
  int particles = 1000;

  @Override
  void checkOptions() {
    if (fittedRows != null && fittedRows < 0) {
      throw misuse("--fitted-rows must be 0 or more, but is " + fittedRows);
    }
    if (filter == FilterOptions.Name.TWISTED) {
      throw misuse("--filter twisted steers by later rows, so it cannot filter or predict");
    }
  }

  /** Finds the parameters, fitting them if need be, and asks a forecaster one thing. */
  final <M, T> Prediction<T> predict(
      CompiledModel<M> model,
      Series data,
      Assignments values,
      Console console,
      Function<Forecaster<UncheckedRow>, T> question) {
    FilterOptions.Name chosen = filter.resolve(model);
    Series fitted = fittedPart(data, console);
    ParameterOptions.Draws<M> draws =
        parameterOptions.resolve(this, model, fitted, values, console);
    if (draws.fixed() && fittedRows != null) {
      throw misuse("--fitted-rows describes a posterior, but --set fixes every parameter");
    }
    Forecaster<UncheckedRow> forecaster =
        draws.fixed()
            ? Forecasters.at(model, data, draws.values().get(0), row -> row)
            : Forecasters.<M, UncheckedRow>over(model, data, draws.values(), row -> row)
                .draws(draws.values().size())
                .fittedRows(fitted.rows());
    Map<String, Double> statistics = new TreeMap<>(Map.of("draws", (double) draws.values().size()));
    if (!chosen.isExact()) {
      forecaster = forecaster.filter(FilterKind.valueOf(chosen.name())).particles(particles);
      statistics.put("particles", (double) particles);
    }
    if (!json) {
      console.messages().println("seed " + seed);
    }
    try (ProgressDisplay progress = console.progress()) {
      return new Prediction<>(
          question.apply(forecaster.seed(seed).threads(threads).onProgress(progress)),
          draws.fixed(),
          Map.of("filter", Wording.spelling(chosen), "parameterSource", draws.source()),
          statistics);
    }
  }

  private Series fittedPart(Series data, Console console) {
    if (fittedRows != null && fittedRows > data.rows()) {
      throw new StatecraftException(
          "--fitted-rows is %s, but %s has only %s"
              .formatted(fittedRows, dataFile, Wording.count(data.rows(), "row")));
    }
    Path saved = parameterOptions.directory;
    if (saved != null) {
      return data.firstRows(FittedRows.of(saved, data, fittedRows, console));
    }
    return fittedRows == null ? data : data.firstRows(fittedRows);
  }
}
