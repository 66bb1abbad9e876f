package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.BaseSampler;
import dev.statecraft.Pooled;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.compile.LoadedModel;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.FitOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.report.Bands;
import dev.statecraft.cli.internal.report.ReportFile;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "fit",
    header = "Draw from the posterior of a model's parameters.",
    description =
        "Tunes a sampler, runs it until the chains have converged and prints a summary. A"
            + " parameter given with --set is held at that value.",
    footer = {
      "  statecraft fit Walk.java walk.csv --ess 1000 --out results",
      "  statecraft fit Walk.java walks.csv --by walker",
      "  statecraft fit --resume --out results --ess 5000"
    })
final class FitCommand extends DataCommand {
  @CommandLine.Mixin FitOptions fitOptions = new FitOptions();

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      order = 18,
      description = "Fit each series of a long-format file. This column has their ids.")
  @Nullable String by;

  @Option(
      names = "--pooled",
      order = 19,
      description =
          "With --by, fit all series together. They share each parameter that is not @PerSeries.")
  boolean pooled;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 20,
      description = "Save draws.csv, fit.json and report.html in DIR, and checkpoints on the way.")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 21, description = "Replace a result that DIR holds.")
  boolean overwrite;

  // Marking it as help is how picocli lets an option excuse the missing model and data.
  @Option(
      names = "--resume",
      order = 22,
      help = true,
      description =
          "Go on with the run in DIR, which knows its model, data and options. A larger --ess or"
              + " --draws extends it.")
  boolean resume;

  Optional<Resumption> resumption = Optional.empty();
  String modelDigest = "";
  private int status;

  @Override
  void checkOptions() {
    refuseAny(fitOptions.conflict());
    if (pooled) {
      refuseAny(
          by == null
              ? Optional.of("--pooled needs --by COLUMN")
              : fitOptions.conflictWithPooling());
    }
    if (by != null && dataOptions.keepsEmptyRows()) {
      throw misuse(
          "with --by an empty row belongs to no series: leave out --empty-rows, and give a missing step its id");
    }
    if ((overwrite || resume) && out == null) {
      throw misuse((resume ? "--resume" : "--overwrite") + " needs --out DIR");
    }
    if (overwrite && resume) {
      throw misuse("--resume goes on with a run and --overwrite replaces it: give only one");
    }
  }

  @Override
  void run(Console console) throws IOException {
    if (resume && resumption.isEmpty() && holdsRunToResume(console)) {
      try (RunFolder folder = RunFolder.lock(requireNonNull(out), console)) {
        var stored = new Resumption(folder, this);
        FitCommand original = stored.command();
        original.resumption = Optional.of(stored);
        original.run(console);
        status = original.status;
      }
    } else {
      super.run(console);
    }
  }

  @Override
  void accept(LoadedModel loaded) {
    modelDigest = loaded.digest();
    resumption.ifPresent(stored -> stored.requireSameModel(source, modelDigest));
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    if (by == null) {
      fitOne(model, values, console);
      return;
    }
    var data = LongFormatData.read(this, by, model.structure(), console);
    if (pooled) {
      fitTogether(model, data, values, console);
    } else {
      status = new SeparateFits<>(this, model, values, console).run(data) ? 0 : Cli.SERIES_FAILED;
    }
  }

  @Override
  int status() {
    return status;
  }

  private <M> void fitOne(CompiledModel<M> model, Assignments values, Console console)
      throws IOException {
    Series data =
        resumption
            .flatMap(stored -> stored.copiedData(model.structure()))
            .orElseGet(() -> readData(model.structure(), console));
    Sampler<M, ?> sampler = withSharedOptions(fitOptions.create(model, data), values);
    Function<Posterior<M>, FitResult> describe =
        posterior -> new FitResult(model.structure().name(), posterior, values.given());
    if (out == null) {
      print(describe.apply(sample(sampler, console.progress(), console)), console);
      return;
    }
    var report = new ReportFile<>(model, source, data, dataFile, threads, console);
    byte[] cells = StoredSeries.toBytes(data);
    try (var stored = new StoredFit(this, out, console)) {
      stored.run(
          Bands.watching(sampler, data),
          Digests.of(cells),
          cells,
          describe,
          (file, posterior) -> report.attempt(file, posterior, values.given()));
    }
  }

  private <M> void fitTogether(
      CompiledModel<M> model, LongFormatData data, Assignments values, Console console)
      throws IOException {
    Map<String, Series> series = data.requireAll(console);
    Pooled<M> sampler = withSharedOptions(fitOptions.pooled(model, series), values);
    Function<Posterior<Map<String, M>>, FitResult> describe =
        posterior ->
            new FitResult(model.structure().name(), posterior, values.given())
                .pooled(data.by, List.copyOf(series.keySet()));
    if (out == null) {
      print(describe.apply(sample(sampler, console.progress(), console)), console);
      return;
    }
    try (var stored = new StoredFit(this, out, console)) {
      stored.run(
          sampler, SeriesDigests.of(series).ofAll(), data.copy, describe, (file, posterior) -> {});
    }
  }

  /** Whether the command line names at least so many of the model and the data. */
  boolean namesFiles(int count) {
    return parsed().hasMatchedPositional(count - 1);
  }

  /** A script can always pass {@code --resume}: where there is no run yet, one is started. */
  private boolean holdsRunToResume(Console console) {
    if (!parsed().unmatched().isEmpty()) {
      throw new CommandLine.UnmatchedArgumentException(
          parsed().commandSpec().commandLine(), parsed().unmatched());
    }
    checkOptions();
    if (RunFolder.holdsRun(requireNonNull(out))) {
      return true;
    }
    if (FitDirectory.holdsResult(out)) {
      throw new StatecraftException(
          "cannot resume " + out + ": it holds a result, but no checkpoint to go on from");
    }
    if (!namesFiles(2)) {
      throw new StatecraftException("cannot resume " + out + ": no run was saved there");
    }
    console.messages().println("note: " + out + " holds no run yet, so one is started");
    return false;
  }

  static <M> Posterior<M> sample(
      BaseSampler<M, ?> sampler, ProgressDisplay progress, Console console) {
    Posterior<M> posterior;
    try (progress) {
      posterior = sampler.onProgress(progress).sample();
    }
    if (!posterior.converged()) {
      console.warn("the fit did not converge, so it cannot be trusted. The result says why");
    }
    return posterior;
  }

  private CommandLine.ParseResult parsed() {
    return requireNonNull(spec).commandLine().getParseResult();
  }
}
