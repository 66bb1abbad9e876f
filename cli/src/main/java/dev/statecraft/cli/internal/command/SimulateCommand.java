package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.statecraft.Predictive;
import dev.statecraft.Simulation;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.DataOptions;
import dev.statecraft.cli.internal.options.QuantileOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.ReplicatesResult;
import dev.statecraft.cli.internal.results.Result;
import dev.statecraft.cli.internal.results.SimulationResult;
import dev.statecraft.cli.internal.results.TimeSummaryResult;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import dev.statecraft.spi.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "simulate",
    header = "Draw states and observations from a model.",
    description =
        "Prints CSV that loglik and fit read as it is: the time, the covariates, the observations"
            + " and then a state.NAME column for each component of the state. Every parameter"
            + " that is not @Fixed needs a --set, unless --prior or --posterior draws it.",
    footer = "  statecraft simulate Walk.java --set sd=0.5 --steps 100 > walk.csv")
final class SimulateCommand extends ModelCommand {
  private static final int PRINTED = 100;
  private static final int SUMMARISED = 1000;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DESIGN.csv",
      description = "The times and covariates to simulate at. It needs no observations.")
  @Nullable Path designFile;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 1,
      converter = Converters.Count.class,
      description = "The number of rows (default: all those of DESIGN.csv).")
  @Nullable Integer steps;

  @Option(names = "--prior", order = 2, description = "Draw the parameters from their prior.")
  boolean prior;

  @Option(
      names = "--posterior",
      paramLabel = "DIR",
      order = 3,
      description = "Take the parameters from the draws that fit --out saved in this directory.")
  @Nullable Path posterior;

  @Option(
      names = "--replicates",
      paramLabel = "R",
      order = 4,
      converter = Converters.Count.class,
      description =
          "The number of series (default: 1; 100 with --prior or --posterior; 1000 with --summary).")
  @Nullable Integer replicates;

  @Option(
      names = "--summary",
      order = 5,
      description = "Print the mean, sd and quantiles in each row, and not the series.")
  boolean summary;

  @CommandLine.Mixin QuantileOptions quantileOptions = new QuantileOptions();

  @CommandLine.Mixin DataOptions dataOptions = new DataOptions();

  @Override
  void checkOptions() {
    if (designFile == null && steps == null) {
      throw misuse("simulate needs --steps N, or a file of times and covariates");
    }
    if (prior && posterior != null) {
      throw misuse(
          "--prior and --posterior both say where the parameters come from: give only one");
    }
    if (quantileOptions.given() && !summary) {
      throw misuse("--level and --quantiles need --summary");
    }
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Series design = design(model.structure(), console);
    if (!prior && posterior == null && !values.unset().isEmpty()) {
      throw values.incomplete(", or draw the rest with --prior or --posterior DIR");
    }
    if (!json) {
      console.messages().println("seed " + seed);
    }
    if (prior || posterior != null || replicates != null || summary) {
      print(replicated(model, design, values, console), console);
    } else {
      M parameters = model.instantiate(values.complete());
      Simulation simulation = Simulations.simulate(model, design, parameters, seed);
      print(new SimulationResult(design, simulation, seed), console);
    }
  }

  private <M> Result replicated(
      CompiledModel<M> model, Series design, Assignments values, Console console) {
    int count = requireNonNullElse(replicates, summary ? SUMMARISED : PRINTED);
    Predictive<M> predictive =
        Simulations.predictive(model, design).replicates(count).seed(seed).threads(threads);
    if (posterior != null) {
      predictive = predictive.over(savedDraws(posterior, model, values, count, console));
    } else if (values.unset().isEmpty()) {
      predictive = predictive.over(List.of(model.instantiate(values.complete())));
    } else {
      for (Map.Entry<String, double[]> held : values.given().entrySet()) {
        predictive = predictive.fix(held.getKey(), held.getValue());
      }
    }
    String source = posterior != null ? "posterior" : prior ? "prior" : "fixed";
    if (!summary) {
      List<String> drawn = source.equals("fixed") ? List.of() : values.unset();
      return new ReplicatesResult<>(model, design, predictive.simulate(), drawn, source, seed);
    }
    return new TimeSummaryResult(
        List.of(predictive.observations(), predictive.states()),
        quantileOptions.probabilities(),
        seed,
        Map.of("parameterSource", source),
        Map.of("replicates", (double) count));
  }

  private Series design(Structure structure, Console console) {
    if (designFile == null) {
      return Series.blank(structure, requireNonNull(steps));
    }
    Series design =
        dataOptions.design(
            designFile, structure, steps == null ? Integer.MAX_VALUE : steps, console);
    DataOptions.requireSteps(design, steps, designFile);
    return design;
  }
}
