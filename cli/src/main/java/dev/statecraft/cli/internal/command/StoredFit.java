package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.BaseSampler;
import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.StoredOptions;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.resume.DiskStore;
import dev.statecraft.cli.internal.resume.InputFile;
import dev.statecraft.cli.internal.resume.Interruption;
import dev.statecraft.cli.internal.resume.OpenStores;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.cli.internal.resume.RunRecord;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import dev.statecraft.spi.Samplers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A fit that holds the directory of {@code --out}, and is saved there as it goes. */
final class StoredFit implements AutoCloseable {
  private final FitCommand command;
  private final Optional<Resumption> resumption;
  private final Console console;
  private final FitDirectory directory;
  private final RunFolder folder;

  StoredFit(FitCommand command, Path out, Console console) {
    this.command = command;
    this.resumption = command.resumption;
    this.console = console;
    this.directory = FitDirectory.prepare(out, command.overwrite || resumption.isPresent());
    this.folder = resumption.map(Resumption::folder).orElseGet(() -> RunFolder.lock(out, console));
  }

  RunFolder folder() {
    return folder;
  }

  /** What the run is asked to do. It is refused if it would destroy an unfinished one. */
  RunRecord record(String dataDigest) {
    if (resumption.isEmpty() && !command.overwrite && folder.holdsWork()) {
      throw new StatecraftException(
          folder.out()
              + " holds a run that has not finished. Add --resume to go on with it or --overwrite"
              + " to replace it, or choose another --out");
    }
    Map<String, List<String>> options = StoredOptions.of(requireNonNull(command.spec));
    options.put("--seed", List.of(Long.toString(command.seed)));
    return new RunRecord(
        InputFile.of(command.source, folder.out(), command.modelDigest),
        InputFile.of(command.dataFile, folder.out(), dataDigest),
        options,
        resumption
            .map(Resumption::goals)
            .orElse(List.of(command.fitOptions.goal().orElse(Goal.DEFAULT))));
  }

  /**
   * Samples, then prints and saves the result.
   *
   * @param data is kept if it came from a stream
   * @param report writes the page that goes with the result, to the file that it is given
   */
  <D> void run(
      BaseSampler<D, ?> sampler,
      String dataDigest,
      byte[] data,
      Function<Posterior<D>, FitResult> describe,
      BiConsumer<Path, Posterior<D>> report)
      throws IOException {
    resumption.ifPresent(stored -> stored.requireSameData(command.dataFile, dataDigest));
    var store = new DiskStore(folder, record(dataDigest), data, resumption.isPresent(), console);
    var stores = new OpenStores();
    stores.add(store);
    ProgressDisplay progress = console.progress();
    try (var interruption = new Interruption(stores, folder, progress::close, console.messages())) {
      Posterior<D> posterior =
          FitCommand.sample(Samplers.stored(sampler, store), progress, console);
      FitResult result = describe.apply(posterior);
      // Neither a closed pipe nor a full disk may cost the other form of the result.
      try {
        command.print(result, console);
      } finally {
        directory.save(result, console.warnings());
        interruption.finish();
        report.accept(directory.report(), posterior);
      }
      if (!posterior.converged()) {
        sayHowToGoOn();
      }
    } catch (RunStore.Diverged diverged) {
      throw folder.cannotGoOn(diverged);
    }
  }

  void sayHowToGoOn() {
    console
        .messages()
        .println(
            "note: this goes on with the run, and takes a larger --draws, --ess or --time-limit: "
                + folder.resumeCommand());
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
