package dev.statecraft.cli.internal.fit;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.resume.DiskStore;
import dev.statecraft.cli.internal.resume.InputFile;
import dev.statecraft.cli.internal.resume.OpenStores;
import dev.statecraft.cli.internal.resume.Resumption;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.cli.internal.resume.RunRecord;
import dev.statecraft.cli.internal.resume.SeriesDigests;
import dev.statecraft.cli.internal.resume.SeriesStore;
import dev.statecraft.spi.Goal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A fit's hold on the directory of {@code --out}, in which it is saved as it goes. */
final class StoredFit implements AutoCloseable {
  private final Destination destination;
  private final Console console;
  private final FitDirectory directory;
  private final RunFolder folder;

  StoredFit(Destination destination, Console console) {
    Path out = destination.directory();
    this.destination = destination;
    this.console = console;
    this.directory = FitDirectory.prepare(out, destination.overwrite() || destination.resumes());
    this.folder =
        destination
            .resumption()
            .map(Resumption::folder)
            .orElseGet(() -> RunFolder.lock(out, console));
  }

  FitDirectory directory() {
    return directory;
  }

  RunFolder folder() {
    return folder;
  }

  /**
   * The store of a fit with one posterior.
   *
   * @param data is kept if it came from a stream
   */
  DiskStore store(String dataDigest, byte[] data) {
    destination
        .resumption()
        .ifPresent(run -> run.requireSameData(destination.dataFile(), dataDigest));
    return new DiskStore(folder, record(dataDigest), data, destination.resumes(), console);
  }

  /** The store of separate fits, open for them to begin. */
  SeriesStore seriesStore(LongFormatData data, OpenStores stores) {
    var digests = SeriesDigests.of(data.sound);
    destination
        .resumption()
        .ifPresent(run -> run.requireSameSeries(destination.dataFile(), digests));
    var store =
        new SeriesStore(
            folder,
            record(digests.ofAll()),
            digests.byId(),
            destination.resumes(),
            stores,
            console);
    if (!destination.overwrite()) {
      store.requireRoom();
    }
    store.open(data.copy);
    return store;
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

  /** What the run is asked to do. A new one is refused if it would destroy anything unasked. */
  private RunRecord record(String dataDigest) {
    if (!destination.resumes() && !destination.overwrite()) {
      folder.requireUnused();
    }
    Optional<Goal> goal = destination.goal();
    return new RunRecord(
        InputFile.of(destination.modelFile(), folder.out(), destination.modelDigest()),
        InputFile.of(destination.dataFile(), folder.out(), dataDigest),
        destination.options(),
        destination
            .resumption()
            .map(run -> run.goals(goal))
            .orElse(List.of(goal.orElse(Goal.DEFAULT))));
  }
}
