package dev.statecraft.cli.internal.command;

import dev.statecraft.Forecaster;
import dev.statecraft.Scores;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.ScoreResult;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "score",
    header = "Measure how well each row is predicted from those before it.",
    description =
        "Prints CSV of each row's log score, and each column's CRPS, PIT and normal residual."
            + ParameterOptions.HELP
            + " To compare models fairly, give --fitted-rows and read the out-of-sample totals.",
    footer = "  statecraft score Walk.java walk.csv --fitted-rows 80 --totals")
final class ScoreCommand extends PredictionCommand {
  @Option(
      names = "--totals",
      order = 1,
      description = "Print only the total log score and the mean CRPS.")
  boolean totals;

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Series data = readData(model.structure(), console);
    Prediction<Scores> prediction = predict(model, data, values, console, Forecaster::scores);
    Scores scores = prediction.value();
    scores.warnings().forEach(console::warn);
    var result =
        new ScoreResult(
            scores,
            row -> prediction.sample(row, scores.fittedRows()),
            totals,
            seed,
            prediction.labels(),
            prediction.statistics());
    print(result, console);
    if (!totals && !json) {
      result.totalsInWords().forEach(console.messages()::println);
    }
  }
}
