package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.FilterOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.LikelihoodResult;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "loglik",
    header = "Estimate the log likelihood at given parameters.",
    description =
        "Prints the log of the mean of the estimates, and the variance of their logs. Every"
            + " parameter that is not @Fixed needs a --set.",
    footer = "  statecraft loglik Walk.java walk.csv --set sd=0.5 --repeats 10")
final class LoglikCommand extends DataCommand {
  @CommandLine.Mixin FilterOptions filterOptions = new FilterOptions();

  @Option(
      names = "--repeats",
      paramLabel = "R",
      order = 10,
      converter = Converters.Count.class,
      description = "The number of independent runs (default: ${DEFAULT-VALUE}).")
  int repeats = 1;

  @Override
  void checkOptions() {
    refuseAny(filterOptions.conflict());
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Series data = readData(model.structure(), console);
    int threadsEach = Math.max(1, threads / repeats);
    FilterOptions.Filter filter =
        filterOptions.create(model, data, model.instantiate(values.complete()), threadsEach);
    var runs = new FilterRuns(filter.run(), repeats, seed);
    try (ProgressDisplay progress = console.progress()) {
      runs.run(threads, progress);
    }
    runs.whyImpossible().ifPresent(console::warn);
    print(
        new LikelihoodResult(
            Wording.spelling(filter.name()),
            filter.exact(),
            seed,
            filter.settings(),
            runs.estimates(),
            runs.seconds()),
        console);
  }
}
