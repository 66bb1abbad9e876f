package dev.statecraft.cli.internal.resume;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.io.PendingFile;
import dev.statecraft.cli.internal.results.DrawBlockCsv;
import dev.statecraft.cli.internal.results.SeriesIndex;
import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.RunStore;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder {@code DIR/checkpoint}, which one run holds at a time. See docs/formats.md. */
public final class RunFolder implements AutoCloseable {
  static final String TUNING = "tuning.bin";
  static final String DRAWS = "draws.bin";
  static final String DAMAGED_DRAWS = "draws-damaged.bin";
  static final String DATA = "data.bin";
  static final String FINISHED = "finished";
  static final String REPLACING = "replacing";
  static final List<String> CHECKPOINTS = List.of("latest.bin", "previous.bin");

  static final String NAME = "checkpoint";
  private static final String EXPORT = "draws.csv";
  private static final List<String> RECORDS = List.of("run.json", "run-copy.json");

  /** What a run writes, in the order of removal: no state is ever left without its draws. */
  private static final List<String> FILES =
      Stream.of(
              List.of(FINISHED, REPLACING),
              CHECKPOINTS,
              List.of(TUNING, DRAWS, DAMAGED_DRAWS, EXPORT, DATA),
              RECORDS)
          .flatMap(List::stream)
          .toList();

  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:@%+=,-]+");

  private final Path out;
  private final Path root;
  private final @Nullable FileChannel lock;

  private RunFolder(Path out, Path root, @Nullable FileChannel lock) {
    this.root = root;
    this.out = out;
    this.lock = lock;
  }

  /** Whether a run was begun in a directory. */
  public static boolean holdsRun(Path out) {
    return Stream.concat(RECORDS.stream(), Stream.of(DRAWS))
        .anyMatch(name -> Files.exists(out.resolve(NAME).resolve(name)));
  }

  /** Whether a directory's result is an earlier run's, which its present run has yet to replace. */
  public static boolean isReplacingResult(Path out) {
    return Files.exists(out.resolve(NAME).resolve(REPLACING));
  }

  /** The record of the run that made a directory's result, if that is still there. */
  public static Optional<RunRecord> recordOfResult(Path out) {
    return isReplacingResult(out) ? Optional.empty() : recordIn(out);
  }

  /** Takes the folder. The system frees the lock when a process ends, however it ends. */
  public static RunFolder lock(Path out, Console console) {
    Path folder = out.resolve(NAME);
    try {
      Files.createDirectories(folder);
      FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
      if (!tryLock(channel, out, console)) {
        channel.close();
        throw new StatecraftException(
            "another fit is running in " + out + ". Wait for it, or choose another --out");
      }
      return new RunFolder(out, out, channel);
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", folder, fault);
    }
  }

  /** Says that the directory's result is now this run's own. */
  public void resultIsSaved() {
    // A mark that cannot be removed only brings a needless warning.
    file(REPLACING).toFile().delete();
  }

  /** The directory of {@code --out}, or that of one series in it. */
  public Path out() {
    return out;
  }

  /** What a user types to go on. */
  public String resumeCommand() {
    String word = root.toString();
    return "statecraft fit --resume --out "
        + (PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'");
  }

  /** Refuses a new run if it would destroy work, or a file that no run is known to have written. */
  public void requireUnused() {
    if (holdsWork()) {
      throw new StatecraftException(
          out
              + " holds a run that has not finished. Add --resume to go on with it or --overwrite"
              + " to replace it, or choose another --out");
    }
    if (recordIn(out).isEmpty()) {
      for (String name : FILES) {
        if (Files.exists(file(name), LinkOption.NOFOLLOW_LINKS)) {
          throw inTheWay(file(name));
        }
      }
    }
  }

  /** Whether there is a finished warm-up or any draw, in any series. */
  boolean holdsWork() {
    return Files.exists(file(TUNING))
        || file(DRAWS).toFile().length() > 0
        || SeriesFolders.in(this).stream().anyMatch(RunFolder::holdsWork);
  }

  /** What the run was asked to do. */
  RunRecord record() {
    return recordIn(out)
        .orElseThrow(
            () -> cannotGoOn(file(RECORDS.get(0)) + " and its copy are damaged or missing"));
  }

  /** The same for a directory that is only read, if it has a sound record. */
  static Optional<RunRecord> recordIn(Path out) {
    for (String name : RECORDS) {
      try {
        return Optional.of(RunRecord.read(out.resolve(NAME).resolve(name)));
      } catch (IOException unreadable) {
        // The other copy may be sound.
      }
    }
    return Optional.empty();
  }

  /** The copy of data that came from a stream. */
  byte[] dataCopy() {
    return records(DATA).stream().findFirst().orElse(new byte[0]);
  }

  /** The number of draws of the chain that has most, in any series. */
  public long mostDraws() {
    long ofSeries = SeriesFolders.in(this).stream().mapToLong(RunFolder::mostDraws).max().orElse(0);
    return draws().stream()
        .collect(Collectors.groupingBy(DrawBlock::chain, Collectors.summingLong(DrawBlock::length)))
        .values()
        .stream()
        .reduce(ofSeries, Math::max);
  }

  /** The refusal of a run that nothing here can continue. Its draws are written out as CSV. */
  public StatecraftException cannotGoOn(String cause) {
    String refusal = "cannot resume " + out + ": " + cause + ".";
    List<DrawBlock> draws = draws();
    if (!draws.isEmpty()) {
      try (var export = new PendingFile(file(EXPORT))) {
        try (Writer text = new OutputStreamWriter(export.open(), UTF_8)) {
          DrawBlockCsv.write(draws, text);
        }
        export.publish();
        refusal += " No draw is lost: all are now also in " + file(EXPORT) + ".";
      } catch (IOException fault) {
        refusal += " Its draws remain in " + file(DRAWS) + ".";
      }
    }
    return new StatecraftException(refusal + " To start again, choose another --out");
  }

  /** The same where the sampler does not repeat the stored draws. */
  public StatecraftException cannotGoOn(RunStore.Diverged diverged) {
    return cannotGoOn(
        diverged.getMessage()
            + ". Either this release of Statecraft, this Java or this machine draws differently"
            + " from the one that began the run, or the model has a source of chance of its own");
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
    }
  }

  static StatecraftException inTheWay(Path path) {
    return new StatecraftException(
        path + " would be replaced. Choose another --out, or add --overwrite");
  }

  /** The folder of one series, which this one's lock covers. */
  RunFolder part(Path directory) {
    return new RunFolder(directory, root, null);
  }

  /** The directory of {@code --out}. */
  Path root() {
    return root;
  }

  Path file(String name) {
    return out.resolve(NAME).resolve(name);
  }

  boolean exists() {
    return Files.isDirectory(out.resolve(NAME));
  }

  /** A file that cannot be read counts as damaged. */
  List<byte[]> records(String name) {
    try {
      return RecordFiles.read(file(name));
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  void write(RunRecord record) throws IOException {
    // The mark speaks of the goals in the record.
    Files.deleteIfExists(file(FINISHED));
    byte[] content = record.toBytes();
    for (String name : RECORDS) {
      PendingFile.write(file(name), content);
    }
  }

  /** Removes an earlier run. */
  void clear() throws IOException {
    SeriesIndex.remove(out);
    SeriesFolders.removeAll(this);
    for (String name : FILES) {
      Files.deleteIfExists(file(name));
    }
  }

  /** Removes what a run that was killed had half written. */
  void sweep() throws IOException {
    PendingFile.removeAbandoned(out.resolve(NAME));
    PendingFile.removeAbandoned(out);
  }

  private List<DrawBlock> draws() {
    try {
      return new DrawsFile(file(DRAWS)).read();
    } catch (IOException fault) {
      throw FileFaults.cannot("read", file(DRAWS), fault);
    }
  }

  private static boolean tryLock(FileChannel channel, Path out, Console console) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    } catch (IOException unsupported) {
      console.warn(
          "cannot lock %s: %s. Start no other fit there while this one runs"
              .formatted(out, FileFaults.reason(unsupported)));
      return true;
    }
  }
}
