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
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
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
  static final List<String> CHECKPOINTS = List.of("latest.bin", "previous.bin");

  static final String NAME = "checkpoint";
  private static final String EXPORT = "draws.csv";
  private static final List<String> RECORDS = List.of("run.json", "run-copy.json");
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

  /** Whether a directory's run is known to have had a model with another digest. */
  public static boolean ranOtherSource(Path out, String digest) {
    return recordIn(out).filter(run -> !run.model().digest().equals(digest)).isPresent();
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

  /** Whether a new run would destroy any work. */
  public boolean holdsWork() {
    return Files.exists(file(TUNING))
        || file(DRAWS).toFile().length() > 0
        || SeriesFolders.in(this).stream().anyMatch(RunFolder::holdsWork);
  }

  /** What the run was asked to do. */
  public RunRecord record() {
    return recordIn(out)
        .orElseThrow(
            () -> cannotGoOn(file(RECORDS.get(0)) + " and its copy are damaged or missing"));
  }

  /** The same for a directory that is only read, if it has a sound record. */
  public static Optional<RunRecord> recordIn(Path out) {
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
  public byte[] dataCopy() {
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
      try (var pending = new PendingFile(file(name))) {
        try (OutputStream stream = pending.open()) {
          stream.write(content);
        }
        pending.sync();
        pending.publish();
      }
    }
  }

  /** Removes an earlier run. States go first, so that none is ever found without its draws. */
  void clear() throws IOException {
    SeriesIndex.remove(out);
    SeriesFolders.removeAll(this);
    Files.deleteIfExists(file(FINISHED));
    for (List<String> names :
        List.of(CHECKPOINTS, List.of(TUNING, DRAWS, DAMAGED_DRAWS, EXPORT, DATA), RECORDS)) {
      for (String name : names) {
        Files.deleteIfExists(file(name));
      }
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
