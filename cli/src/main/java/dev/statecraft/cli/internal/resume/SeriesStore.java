package dev.statecraft.cli.internal.resume;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.data.NamedSeries;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.results.SeriesIndex;
import dev.statecraft.cli.internal.results.SeriesOutcome;
import dev.statecraft.spi.RunStore;
import dev.statecraft.spi.Samplers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps each series of a run as a stored run of its own. Any thread may fit one. */
public final class SeriesStore {
  private final RunFolder run;
  private final RunRecord record;
  private final Map<String, String> digests;
  private final OpenStores stores;
  private final Console console;
  private final boolean resumes;
  private @Nullable DiskStore unbegun;

  /**
   * A store for the series whose data have these digests, by id.
   *
   * @param resumes whether to go on with what the directory holds, and not replace it
   */
  public SeriesStore(
      RunFolder run,
      RunRecord record,
      Map<String, String> digests,
      boolean resumes,
      OpenStores stores,
      Console console) {
    this.run = run;
    this.record = record;
    this.digests = digests;
    this.resumes = resumes;
    this.stores = stores;
    this.console = console;
  }

  /** Refuses to start if a file or a folder that the run needs holds something else. */
  public void requireRoom() {
    Path table = run.out().resolve(SeriesIndex.TABLE);
    if (!resumes && Files.exists(table, LinkOption.NOFOLLOW_LINKS)) {
      throw RunFolder.inTheWay(table);
    }
    for (String id : digests.keySet()) {
      RunFolder folder = folderOf(id);
      boolean taken = FitDirectory.holdsResult(folder.out()) || folder.holdsWork();
      if (taken && storedRecord(id).isEmpty()) {
        throw resumes
            ? new StatecraftException(
                "cannot resume %s: nothing shows that this run made the fit in %s. Move or delete that folder, and the series is fitted again"
                    .formatted(run.out(), folder.out()))
            : RunFolder.inTheWay(folder.out());
      }
    }
  }

  /**
   * Replaces what the directory holds, or else goes on with it. Then the record waits until some
   * sampler has accepted its goals, since an ESS that has no room could never be lowered again.
   *
   * @param data is kept if it came from a stream
   */
  public synchronized void open(byte[] data) {
    unbegun = new DiskStore(run, record, data, resumes, console);
    if (!resumes) {
      begin();
    }
  }

  /** The result of a series that has reached the run's goals, if it is whole. */
  public Optional<SeriesOutcome> finished(String id) {
    RunFolder folder = folderOf(id);
    return storedRecord(id)
        .filter(own -> own.goals().equals(record.goals()))
        .filter(own -> Files.exists(folder.file(RunFolder.FINISHED)))
        .flatMap(own -> SeriesOutcome.saved(id, folder.out()))
        .map(outcome -> outcome.in(SeriesFolders.pathOf(id)));
  }

  /** Fits a series, from its last checkpoint if it has one, and saves the result. */
  public <M> SeriesOutcome fit(
      NamedSeries series, Sampler<M, ?> sampler, Function<Posterior<M>, FitResult> describe) {
    String id = series.id();
    RunFolder folder = folderOf(id);
    boolean goesOn = storedRecord(id).isPresent() && folder.holdsWork();
    var store = new DiskStore(folder, recordFor(id), new byte[0], goesOn, console);
    store.onAcceptance(() -> prepare(folder));
    stores.add(store);
    try {
      FitResult result = describe.apply(Samplers.stored(sampler, store).sample());
      FitDirectory.prepare(folder.out(), true).save(result, series.warnings());
      folder.resultIsSaved();
      if (!result.reachedTimeLimit() && folder.exists()) {
        Files.write(folder.file(RunFolder.FINISHED), new byte[0]);
      }
      return SeriesOutcome.of(id, result, series.warnings()).in(SeriesFolders.pathOf(id));
    } catch (RunStore.Diverged diverged) {
      throw folder.cannotGoOn(diverged);
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", folder.out(), fault);
    } finally {
      stores.remove(store);
    }
  }

  private void prepare(RunFolder series) {
    begin();
    try {
      Files.createDirectories(series.out().resolve(RunFolder.NAME));
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", series.out(), fault);
    }
  }

  private synchronized void begin() {
    if (unbegun == null) {
      return;
    }
    try {
      SeriesIndex.remove(run.out());
      if (!resumes) {
        FitDirectory.remove(run.out());
      }
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", run.out(), fault);
    }
    unbegun.begin();
    unbegun = null;
  }

  private RunFolder folderOf(String id) {
    return run.part(run.out().resolve(SeriesFolders.pathOf(id)));
  }

  private RunRecord recordFor(String id) {
    return record.ofSeries(id, requireNonNull(digests.get(id)));
  }

  /** The record in a series' folder, if an earlier part of this very run left it. */
  private Optional<RunRecord> storedRecord(String id) {
    return resumes
        ? RunFolder.recordIn(folderOf(id).out()).filter(recordFor(id)::isSameRun)
        : Optional.empty();
  }
}
