package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Forecast;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.data.options.LineRanges;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.DataOptions;
import dev.statecraft.cli.internal.options.QuantileOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.TimeSummaryResult;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forecasters;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.UncheckedRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "forecast",
    header = "Predict the state and the observations after the last row.",
    description = "Prints CSV with an interval for each future row." + ParameterOptions.HELP,
    footer = "  statecraft forecast Walk.java walk.csv --steps 10 --posterior results")
final class ForecastCommand extends PredictionCommand {
  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 1,
      converter = Converters.Count.class,
      description = "The number of future rows (default: all those of --future).")
  @Nullable Integer steps;

  @Option(
      names = "--future",
      paramLabel = "FILE",
      order = 2,
      description = "A data file with the future times and covariates. It needs no observations.")
  @Nullable Path futureFile;

  @Option(
      names = "--future-sheet",
      paramLabel = "NAME",
      order = 3,
      description = "Like --sheet, for that file.")
  @Nullable String futureSheet;

  @Option(
      names = "--future-skip-lines",
      paramLabel = "LINES",
      order = 4,
      converter = DataOptions.Lines.class,
      description = "Like --skip-lines, for that file.")
  LineRanges futureSkipped = LineRanges.NONE;

  @Option(
      names = "--future-row-order",
      paramLabel = "ORDER",
      order = 4,
      converter = DataOptions.RowOrders.class,
      description = "Like --row-order, for that file.")
  ReadOptions.@Nullable RowOrder futureOrder;

  @CommandLine.Mixin QuantileOptions quantileOptions = new QuantileOptions();

  @Override
  void checkOptions() {
    super.checkOptions();
    if (futureFile == null && steps == null) {
      throw misuse("forecast needs --steps N, or --future FILE with times and covariates");
    }
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Series data = readData(model.structure(), console);
    List<UncheckedRow> future =
        futureFile == null ? counted(data) : listed(futureFile, data, console);
    // Before the parameters, which may take a whole fit to find.
    Forecasters.checkFuture(data, future);
    Prediction<Forecast> prediction =
        predict(model, data, values, console, it -> it.forecast(future));
    Forecast forecast = prediction.value();
    forecast.states().warnings().forEach(console::warn);
    print(
        new TimeSummaryResult(
            List.of(forecast.observations(), forecast.states()),
            quantileOptions.probabilities(),
            seed,
            prediction.labels(),
            prediction.statistics()),
        console);
  }

  private List<UncheckedRow> counted(Series data) {
    List<String> needed = Forecasters.neededAfter(data);
    if (!needed.isEmpty()) {
      Structure structure = data.structure();
      List<String> header =
          columnsAhead(structure).stream().map(c -> structure.columns().get(c).name()).toList();
      throw new StatecraftException(
          "a forecast from %s needs future values of %s. Give --future FILE, with the %s %s"
              .formatted(
                  structure.name(),
                  Wording.list(needed),
                  header.size() == 1 ? "column" : "columns",
                  Wording.list(header)));
    }
    return Forecasters.stepsAfter(data, requireNonNull(steps));
  }

  private List<UncheckedRow> listed(Path file, Series data, Console console) {
    Series future =
        dataOptions
            .reader(
                file,
                new ReadOptions.Part("--future-", futureSheet, futureSkipped, futureOrder),
                console)
            .design(ahead(data.structure()), steps == null ? Integer.MAX_VALUE : steps);
    if (future.rows() < (steps == null ? 1 : steps)) {
      throw new StatecraftException(
          "%s has %s%s"
              .formatted(
                  file,
                  Wording.count(future.rows(), "row"),
                  steps == null ? "" : ", but --steps is " + steps));
    }
    return IntStream.range(0, future.rows()).mapToObj(row -> UncheckedRow.of(future, row)).toList();
  }

  /** The time, and the covariates of all but the initial state. */
  private static List<Integer> columnsAhead(Structure structure) {
    Stream<Integer> covariates =
        Stream.concat(Stream.of(structure.transition()), structure.observations().stream())
            .flatMap(method -> method.covariates().stream())
            .filter(
                c -> structure.observations().stream().noneMatch(o -> o.observed().contains(c)));
    return Stream.concat(structure.timeColumn().stream().boxed(), covariates).distinct().toList();
  }

  /**
   * A structure that asks a file for those columns alone, and leaves the checks to the forecast.
   */
  private static Structure ahead(Structure structure) {
    List<Integer> needed = columnsAhead(structure);
    List<Integer> others =
        IntStream.range(0, structure.columns().size())
            .boxed()
            .filter(column -> !needed.contains(column))
            .toList();
    var idle = new Structure.Method("", 0, List.of(), List.of(), false);
    // No file is asked for a column that is observed.
    var excusing = new Structure.Method("", 0, List.of(), others, false);
    return new Structure(
        structure.name(),
        structure.sourceFile(),
        structure.state(),
        structure.columns(),
        structure.timeColumn(),
        OptionalDouble.empty(),
        /* takesElapsed= */ true,
        idle,
        structure.transition(),
        Stream.concat(structure.observations().stream(), Stream.of(excusing)).toList());
  }
}
