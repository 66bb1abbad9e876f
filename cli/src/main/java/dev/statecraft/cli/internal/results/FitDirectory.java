package dev.statecraft.cli.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.io.PendingFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The directory that {@code fit --out} writes. docs/formats.md describes it. */
public final class FitDirectory {
  /** The name of the report, which is written after the rest. */
  public static final String REPORT = "report.html";

  /** The version in the summary, which covers the draws too. */
  public static final int FORMAT_VERSION = 1;

  /** The name of the table of draws. */
  public static final String DRAWS = "draws.csv";

  /** The name of the summary. */
  public static final String SUMMARY = "fit.json";

  private final Path directory;
  private final boolean overwrite;

  private FitDirectory(Path directory, boolean overwrite) {
    this.directory = directory;
    this.overwrite = overwrite;
  }

  /** Creates the directory, and refuses now what would otherwise fail after a long run. */
  public static FitDirectory prepare(Path directory, boolean overwrite) {
    for (String name : List.of(DRAWS, SUMMARY)) {
      if (Files.isDirectory(directory.resolve(name))) {
        throw new StatecraftException(
            "cannot write " + directory.resolve(name) + ": it is a directory");
      }
    }
    if (!overwrite && holdsResult(directory)) {
      throw new StatecraftException(
          directory
              + " already holds a result. Choose another --out, or add --overwrite to replace it or --resume to extend it");
    }
    PendingFile.requireWritable(directory, DRAWS);
    return new FitDirectory(directory, overwrite);
  }

  /** Saves a fit. If another run has saved one here meanwhile, both are kept. */
  public void save(FitResult fit, List<String> warnings) {
    PendingFile.requireWritable(directory, DRAWS);
    try (var draws = new PendingFile(directory.resolve(DRAWS));
        var summary = new PendingFile(directory.resolve(SUMMARY))) {
      write(draws, summary, fit, warnings);
      if (!overwrite && holdsResult(directory)) {
        Path spare = directory.resolve("run-" + ProcessHandle.current().pid());
        prepare(spare, false).save(fit, warnings);
        throw new StatecraftException(
            "another result was saved in "
                + directory
                + " during the run. This one is in "
                + spare);
      }
      // The summary goes first and comes last, so that it never describes other draws.
      Files.deleteIfExists(directory.resolve(SUMMARY));
      // Nor may an old report. One that cannot be removed must not cost the draws.
      report().toFile().delete();
      draws.publish();
      summary.publish();
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", directory, fault);
    }
  }

  /** Removes the result of one fit. The summary goes first, so that it never stands alone. */
  public static void remove(Path directory) throws IOException {
    for (String name : List.of(SUMMARY, DRAWS, REPORT)) {
      Files.deleteIfExists(directory.resolve(name));
    }
  }

  /** Where the report goes. */
  public Path report() {
    return directory.resolve(REPORT);
  }

  private static void write(
      PendingFile draws, PendingFile summary, FitResult fit, List<String> warnings)
      throws IOException {
    try (Writer drawsOut = new OutputStreamWriter(draws.open(), UTF_8);
        Writer summaryOut = new OutputStreamWriter(summary.open(), UTF_8)) {
      fit.writeDraws(drawsOut);
      Json.write(summaryOut, FORMAT_VERSION, json -> fit.writeFields(json, warnings));
    }
    draws.sync();
    summary.sync();
  }

  /** Whether a directory has any file of a result. */
  public static boolean holdsResult(Path directory) {
    return Stream.of(DRAWS, SUMMARY, REPORT, SeriesIndex.SUMMARY)
        .anyMatch(name -> Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS));
  }
}
