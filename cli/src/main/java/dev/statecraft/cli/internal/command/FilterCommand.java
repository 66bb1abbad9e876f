package dev.statecraft.cli.internal.command;

import dev.statecraft.FilteredStates;
import dev.statecraft.Forecaster;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.QuantileOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.TimeSummaryResult;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(
    name = "filter",
    header = "Estimate the state at each row from the data up to that row.",
    description =
        "Prints CSV of the predicted state, given the rows before, and the filtered state, given"
            + " those and the row itself."
            + ParameterOptions.HELP,
    footer = "  statecraft filter Walk.java walk.csv --set sd=0.5 > states.csv")
final class FilterCommand extends PredictionCommand {
  @CommandLine.Mixin QuantileOptions quantileOptions = new QuantileOptions();

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Series data = readData(model.structure(), console);
    Prediction<FilteredStates> prediction =
        predict(model, data, values, console, Forecaster::states);
    FilteredStates states = prediction.value();
    states.filtered().warnings().forEach(console::warn);
    var result =
        new TimeSummaryResult(
            List.of(states.predicted(), states.filtered()),
            quantileOptions.probabilities(),
            seed,
            prediction.labels(),
            prediction.statistics());
    if (!prediction.fixed()) {
      result.markTimes("sample", row -> prediction.sample(row, states.fittedRows()));
    }
    print(result, console);
  }
}
