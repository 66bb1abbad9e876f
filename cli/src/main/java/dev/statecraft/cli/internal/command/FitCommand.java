package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.fit.Destination;
import dev.statecraft.cli.internal.fit.FitRequest;
import dev.statecraft.cli.internal.fit.LongFormatData;
import dev.statecraft.cli.internal.fit.SeparateFits;
import dev.statecraft.cli.internal.fit.SingleFit;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.FitOptions;
import dev.statecraft.cli.internal.options.StoredOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.resume.Resumption;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      description =
          "Fit each series of a long-format file. This column has their ids. Each has the whole --time-limit, unless they are pooled.")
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

  @Option(
      names = "--overwrite",
      order = 21,
      description = "Replace a result or an unfinished run that DIR holds.")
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

  private Optional<Resumption> resumption = Optional.empty();
  private int status = ExitStatus.OK;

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
        FitCommand original = restore(new Resumption(folder, namesData()));
        original.run(console);
        status = original.status;
      }
    } else {
      super.run(console);
    }
  }

  @Override
  void checkModel() {
    resumption.ifPresent(stored -> stored.requireSameModel(source, loaded().digest()));
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Optional<Destination> destination = Optional.ofNullable(out).map(this::destination);
    var request =
        new FitRequest<>(
            model,
            fitOptions,
            values,
            seed,
            threads,
            destination,
            result -> print(result, console));
    Structure structure = model.structure();
    if (by == null) {
      Series data =
          resumption
              .flatMap(stored -> stored.copiedData(structure))
              .orElseGet(() -> readData(structure, console));
      new SingleFit<>(request, console).run(data);
      return;
    }
    var data = LongFormatData.read(dataFile, dataOptions, destination, by, structure, console);
    if (pooled) {
      new SingleFit<>(request, console).runPooled(data);
    } else if (!new SeparateFits<>(request, console).run(data)) {
      status = ExitStatus.SERIES_FAILED;
    }
  }

  @Override
  int status() {
    return status;
  }

  private Destination destination(Path directory) {
    Map<String, List<String>> options = StoredOptions.of(requireNonNull(spec));
    options.put("--seed", List.of(Long.toString(seed)));
    return new Destination(
        directory,
        overwrite,
        source,
        loaded().digest(),
        dataFile,
        options,
        fitOptions.goal(),
        resumption);
  }

  /** The command that began a stored run, with what this one may change. */
  private FitCommand restore(Resumption stored) {
    FitCommand original = new FitCommand();
    List<String> words = StoredOptions.adjusted(stored.options(), requireNonNull(spec));
    try {
      new CommandLine(original).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
      original.refuseUnmatched();
    } catch (CommandLine.ParameterException unknown) {
      throw stored
          .folder()
          .cannotGoOn("this release does not take its options (" + unknown.getMessage() + ")");
    }
    Optional<String> conflict = StoredOptions.conflict(spec, requireNonNull(original.spec));
    if (conflict.isPresent()) {
      throw stored.refusal(conflict.get() + ". Leave that out, or choose another --out");
    }
    original.source = parsed().hasMatchedPositional(0) ? source : stored.modelFile();
    original.dataFile = namesData() ? dataFile : stored.dataFile();
    original.resumption = Optional.of(stored);
    return original;
  }

  /** A script can always pass {@code --resume}: where there is no run yet, one is started. */
  private boolean holdsRunToResume(Console console) {
    refuseUnmatched();
    checkOptions();
    if (RunFolder.holdsRun(requireNonNull(out))) {
      return true;
    }
    if (FitDirectory.holdsResult(out)) {
      throw new StatecraftException(
          "cannot resume " + out + ": it holds a result, but no checkpoint to go on from");
    }
    if (!namesData()) {
      throw new StatecraftException("cannot resume " + out + ": no run was saved there");
    }
    console.messages().println("note: " + out + " holds no run yet, so one is started");
    return false;
  }

  /** picocli lets stray words pass beside an option that counts as help, as --resume does. */
  private void refuseUnmatched() {
    if (!parsed().unmatched().isEmpty()) {
      throw new CommandLine.UnmatchedArgumentException(
          parsed().commandSpec().commandLine(), parsed().unmatched());
    }
  }

  private boolean namesData() {
    return parsed().hasMatchedPositional(1);
  }
}
