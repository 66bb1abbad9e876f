package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNullElse;

import dev.statecraft.Check;
import dev.statecraft.CheckResult;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.data.ColumnRoles;
import dev.statecraft.cli.internal.data.SeriesReader.Excerpt;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.DataOptions;
import dev.statecraft.cli.internal.options.SamplerOptions;
import dev.statecraft.cli.internal.options.TimeLimitOption;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.report.CheckPage;
import dev.statecraft.cli.internal.results.CheckDirectory;
import dev.statecraft.cli.internal.results.VerdictResult;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "check",
    header = "Test a sampler on data simulated from the model's prior.",
    description =
        "Runs a joint-distribution (Geweke) test, simulation-based calibration and a comparison"
            + " with another method, and exits with status 3 if any fails. A parameter with an"
            + " improper prior needs a --set, which holds it at that value.",
    footer = "  statecraft check Walk.java --method gibbs --out results")
final class CheckCommand extends ModelCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DATA.csv",
      description =
          "The times and covariates to simulate at. Of any observations, only the gaps are kept.")
  @Nullable Path dataFile;

  @CommandLine.Mixin SamplerOptions samplerOptions = new SamplerOptions();

  @Option(
      names = "--replicates",
      paramLabel = "R",
      order = 10,
      converter = Converters.Count.class,
      description = "The number of data sets, at least 50 (default: 1000).")
  @Nullable Integer replicates;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 11,
      converter = Converters.Count.class,
      description = "The rows in each data set, from the start of any file (default: up to 20).")
  @Nullable Integer steps;

  @Option(
      names = "--false-alarm-rate",
      paramLabel = "P",
      order = 12,
      converter = Converters.Fraction.class,
      description = "Bounds the chance that a right sampler fails any test (default: 0.001).")
  @Nullable Double falseAlarmRate;

  @CommandLine.Mixin TimeLimitOption timeLimit = new TimeLimitOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 20,
      description = "Save check.json and check.html, with the plots of ranks, in DIR.")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 21, description = "Replace a check that DIR holds.")
  boolean overwrite;

  @CommandLine.Mixin DataOptions dataOptions = new DataOptions();

  private boolean passed;

  @Override
  void checkOptions() {
    refuseAny(samplerOptions.conflict());
    if (overwrite && out == null) {
      throw misuse("--overwrite needs --out DIR");
    }
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Structure structure = model.structure();
    Optional<Excerpt> excerpt =
        Optional.ofNullable(dataFile).map(file -> read(file, structure, console));
    Series design = excerpt.map(Excerpt::rows).orElseGet(() -> blank(structure));
    ProgressDisplay progress = console.progress();
    Sampler<M, ?> sampler = withSharedOptions(samplerOptions.create(model, design), values);
    Check check = check(sampler.onProgress(progress), design.rows());
    Optional<CheckDirectory> directory =
        Optional.ofNullable(out).map(path -> new CheckDirectory(path, overwrite));
    excerpt
        .filter(part -> steps == null && part.rowsInFile() > design.rows())
        .ifPresent(
            part ->
                console
                    .messages()
                    .println("note: the check uses " + extent(part) + ". --steps takes more"));
    CheckResult found;
    try (progress) {
      found = check.run();
    }
    passed = found.passed();
    var result = new VerdictResult(structure.name(), found, values.given());
    // Neither a closed pipe nor a full disk may cost the other form of the result.
    try {
      print(result, console);
    } finally {
      if (directory.isPresent()) {
        var page =
            new CheckPage(
                model,
                found,
                excerpt.map(CheckCommand::extent),
                values.given(),
                console.warnings());
        directory.get().save(result, console.warnings(), page.html());
      }
    }
  }

  @Override
  int status() {
    return passed ? ExitStatus.OK : ExitStatus.CHECK_FAILED;
  }

  private Check check(Sampler<?, ?> sampler, int rows) {
    Check check = timeLimit.<Sampler<?, ?>>apply(sampler, sampler::timeLimit).check().steps(rows);
    check = replicates == null ? check : check.replicates(replicates);
    return falseAlarmRate == null ? check : check.falseAlarmRate(falseAlarmRate);
  }

  private Excerpt read(Path file, Structure structure, Console console) {
    Excerpt excerpt =
        dataOptions
            .reader(file, dataOptions.mainPart(), console)
            .designWithGaps(structure, requireNonNullElse(steps, Samplers.CHECK_STEPS));
    DataOptions.requireSteps(excerpt.rows(), steps, file);
    if (excerpt.rowsInFile() == 0) {
      throw new StatecraftException(excerpt.file() + " has no rows to simulate at");
    }
    return excerpt;
  }

  private Series blank(Structure structure) {
    List<String> covariates =
        ColumnRoles.given(structure).stream()
            .filter(column -> column != structure.timeColumn().orElse(-1))
            .map(column -> structure.columns().get(column).name())
            .toList();
    if (!covariates.isEmpty()) {
      throw new StatecraftException(
          "%s needs the covariate%s %s, which a check cannot simulate. Give a data file, as in: statecraft check %s DATA.csv"
              .formatted(
                  structure.name(),
                  covariates.size() == 1 ? "" : "s",
                  Wording.list(covariates),
                  source));
    }
    return Series.blank(structure, requireNonNullElse(steps, Samplers.CHECK_STEPS));
  }

  private static String extent(Excerpt excerpt) {
    int used = excerpt.rows().rows();
    return (used < excerpt.rowsInFile() ? "the first " + used + " of the " : "the ")
        + (Wording.count(excerpt.rowsInFile(), "row") + " of " + excerpt.file());
  }
}
