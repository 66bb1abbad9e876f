package dev.statecraft.cli.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.io.PendingFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The two files that list every series of {@code fit --by --out}. See docs/formats.md. */
public final class SeriesIndex {
  /** The name of the result as JSON. It is there only once a command has ended. */
  public static final String SUMMARY = "fits.json";

  /** The name of the result as a tidy table. */
  public static final String TABLE = "fits.csv";

  private static final int FORMAT_VERSION = 1;
  private static final List<String> NUMBERS =
      List.of("mean", "sd", "mcse", "q5", "q50", "q95", "essBulk", "essTail", "rhat");

  private SeriesIndex() {}

  /** Writes both files, in place of any that are there. */
  public static void save(Path directory, SeriesResults results, List<String> warnings) {
    PendingFile.requireWritable(directory, TABLE);
    try (var table = new PendingFile(directory.resolve(TABLE));
        var summary = new PendingFile(directory.resolve(SUMMARY))) {
      try (Writer out = new OutputStreamWriter(table.open(), UTF_8)) {
        writeTable(results, out);
      }
      table.sync();
      try (Writer out = new OutputStreamWriter(summary.open(), UTF_8)) {
        Json.write(out, FORMAT_VERSION, json -> results.writeFields(json, warnings));
      }
      summary.sync();
      remove(directory);
      table.publish();
      summary.publish();
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", directory, fault);
    }
  }

  /** Removes an index. A table with no summary beside it may be a user's own, so it stays. */
  public static void remove(Path directory) throws IOException {
    if (Files.deleteIfExists(directory.resolve(SUMMARY))) {
      Files.deleteIfExists(directory.resolve(TABLE));
    }
  }

  private static void writeTable(SeriesResults results, Writer out) throws IOException {
    List<String> header = new ArrayList<>(List.of("id", "name"));
    header.addAll(NUMBERS);
    header.addAll(List.of("converged", "folder", "error"));
    Csv.append(out, 1, first -> header);
    for (SeriesOutcome outcome : results.series()) {
      List<Map<String, String>> parameters = outcome.summary().parameters();
      Csv.append(
          out,
          Math.max(1, parameters.size()),
          row -> cells(outcome, parameters.isEmpty() ? Map.of() : parameters.get(row)));
    }
  }

  private static List<String> cells(SeriesOutcome outcome, Map<String, String> parameter) {
    List<String> cells = new ArrayList<>();
    cells.add(Csv.inert(outcome.id()));
    cells.add(parameter.getOrDefault("name", ""));
    NUMBERS.forEach(field -> cells.add(parameter.getOrDefault(field, "")));
    cells.add(String.valueOf(outcome.converged()));
    cells.add(outcome.folder().orElse(""));
    cells.add(Csv.inert(outcome.error().orElse("")));
    return cells;
  }
}
