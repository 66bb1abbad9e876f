package dev.statecraft.cli.internal.command;

import dev.statecraft.FilterKind;
import dev.statecraft.Smoother;
import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.FilterOptions;
import dev.statecraft.cli.internal.options.QuantileOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.TimeSummaryResult;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "smooth",
    header = "Estimate the state at each time, given all the data.",
    description =
        "Prints tidy CSV with the mean, sd and quantiles of each component of the state, or the"
            + " probability of each of its levels."
            + ParameterOptions.HELP,
    footer = "  statecraft smooth Walk.java walk.csv --posterior results --level 0.95")
final class SmoothCommand extends DataCommand {
  @Option(
      names = "--observations",
      order = 0,
      description = "Add predictive bands for the observations, those that are missing included.")
  boolean observations;

  @Option(
      names = "--filter",
      paramLabel = "F",
      order = 1,
      converter = FilterOptions.FilterNames.class,
      completionCandidates = FilterOptions.FilterNames.class,
      description = "The filter: ${COMPLETION-CANDIDATES} (default: auto).")
  FilterOptions.Name filter = FilterOptions.Name.AUTO;

  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 2,
      converter = Converters.Count.class,
      description = "The number of particles (default: 1000, and fewer for a very long series).")
  @Nullable Integer particles;

  @CommandLine.Mixin ParameterOptions parameterOptions = new ParameterOptions();
  @CommandLine.Mixin QuantileOptions quantileOptions = new QuantileOptions();

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Series data = readData(model.structure(), console);
    Smoother<M> smoother = create(model, data);
    ParameterOptions.Draws<M> draws = parameterOptions.resolve(this, model, data, values, console);
    boolean exact = smoother.isExact() && draws.fixed() && !observations;
    if (!json && !exact) {
      console.messages().println("seed " + seed);
    }
    List<TimeSummary> summaries = new ArrayList<>(List.of(smoother.states(draws.values())));
    summaries.get(0).warnings().forEach(console::warn);
    if (observations) {
      summaries.add(smoother.observations(draws.values()));
    }
    print(
        new TimeSummaryResult(
            summaries,
            quantileOptions.probabilities(),
            seed,
            Map.of(
                "parameterSource",
                draws.source(),
                "smoother",
                smoother.isExact() ? "exact" : "particle"),
            Map.of("draws", (double) draws.values().size())),
        console);
  }

  private <M> Smoother<M> create(CompiledModel<M> model, Series data) {
    filter.resolve(model);
    Smoother<M> usual = Filters.smoother(model, data).seed(seed).threads(threads);
    Smoother<M> sized = particles == null ? usual : usual.particles(particles);
    return switch (filter) {
      case AUTO, KALMAN, FORWARD -> sized;
      default -> sized.filter(FilterKind.valueOf(filter.name()));
    };
  }
}
