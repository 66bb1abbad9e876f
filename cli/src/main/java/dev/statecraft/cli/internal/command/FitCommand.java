package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.compile.Fingerprints;
import dev.statecraft.cli.internal.compile.LoadedModel;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.report.Bands;
import dev.statecraft.cli.internal.report.ReportFile;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.resume.DiskStore;
import dev.statecraft.cli.internal.resume.Input;
import dev.statecraft.cli.internal.resume.Interruption;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.cli.internal.resume.RunRecord;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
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
      "  statecraft fit --resume --out results --ess 5000"
    })
final class FitCommand extends DataCommand {
  @CommandLine.Mixin FitOptions fitOptions = new FitOptions();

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

  private Optional<Resumption> resumption = Optional.empty();
  private String modelDigest = "";

  @Override
  void checkOptions() {
    refuseAny(fitOptions.misfit());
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
    Series data =
        resumption
            .flatMap(stored -> stored.copiedData(model.structure()))
            .orElseGet(() -> readData(model.structure(), console));
    Sampler<M, ?> sampler = withSharedOptions(fitOptions.create(model, data), values);
    ProgressDisplay progress = console.progress();
    if (out == null) {
      Posterior<M> posterior = sample(sampler, progress, console);
      print(new FitResult(model.structure().name(), posterior, values.given()), console);
      return;
    }
    var report = new ReportFile<>(model, source, data, dataFile, threads, console);
    FitDirectory directory = FitDirectory.prepare(out, overwrite || resumption.isPresent());
    try (RunFolder folder =
        resumption.isPresent() ? resumption.get().folder() : RunFolder.lock(out, console)) {
      DiskStore store = store(folder, data, console);
      try (var interruption =
          new Interruption(store, folder, progress::close, console.messages())) {
        Posterior<M> posterior =
            sample(Samplers.stored(Bands.watching(sampler, data), store), progress, console);
        var result = new FitResult(model.structure().name(), posterior, values.given());
        // Neither a closed pipe nor a full disk may cost the other form of the result.
        try {
          print(result, console);
        } finally {
          directory.save(result, console.warnings());
          interruption.finish();
          report.attempt(directory.report(), posterior, values.given());
        }
        if (!posterior.converged()) {
          store.note(
              "this goes on with the run, and takes a larger --draws, --ess or --time-limit: "
                  + folder.resumeCommand());
        }
      } catch (RunStore.Diverged diverged) {
        throw folder.cannotGoOn(
            diverged.getMessage()
                + ". Either this release of Statecraft, this Java or this machine draws differently"
                + " from the one that began the run, or the model has a source of chance of its own");
      }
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

  private DiskStore store(RunFolder folder, Series data, Console console) {
    if (resumption.isEmpty() && !overwrite && folder.holdsWork()) {
      throw new StatecraftException(
          folder.out()
              + " holds a run that has not finished. Add --resume to go on with it or --overwrite"
              + " to replace it, or choose another --out");
    }
    byte[] cells = StoredSeries.toBytes(data);
    String dataDigest = Fingerprints.of(cells);
    resumption.ifPresent(stored -> stored.requireSameData(dataFile, dataDigest));
    Map<String, List<String>> options = StoredOptions.of(requireNonNull(spec));
    options.put("--seed", List.of(Long.toString(seed)));
    var record =
        new RunRecord(
            Input.of(source, folder.out(), modelDigest),
            Input.of(dataFile, folder.out(), dataDigest),
            options,
            resumption
                .map(Resumption::goals)
                .orElse(List.of(fitOptions.goal().orElse(Goal.DEFAULT))));
    return new DiskStore(folder, record, cells, resumption.isPresent(), console);
  }

  private static <M> Posterior<M> sample(
      Sampler<M, ?> sampler, ProgressDisplay progress, Console console) {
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
