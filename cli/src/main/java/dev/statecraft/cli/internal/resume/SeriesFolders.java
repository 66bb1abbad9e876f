package dev.statecraft.cli.internal.resume;

import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.cli.internal.results.FitDirectory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The folders in {@code DIR/series}, one for each series of a run. See docs/formats.md. */
public final class SeriesFolders {
  private static final String PARENT = "series";
  private static final int LONGEST_LABEL = 40;
  private static final int HASH_DIGITS = 20;

  /** Capitals are left out, since many file systems take "a" and "A" for one name. */
  private static final Pattern PLAIN =
      Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][a-z0-9_-]*");

  private SeriesFolders() {}

  /** The path from {@code DIR}. It depends only on the id, and is safe on any file system. */
  public static String pathOf(String id) {
    if (id.length() <= LONGEST_LABEL && PLAIN.matcher(id).matches()) {
      return PARENT + "/" + id;
    }
    String label = id.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
    // An encoder would give every broken surrogate the same bytes.
    ByteBuffer units = ByteBuffer.allocate(Character.BYTES * id.length());
    units.asCharBuffer().put(id);
    return "%s/%s~%s"
        .formatted(
            PARENT,
            label.isEmpty() ? "id" : label.substring(0, Math.min(label.length(), LONGEST_LABEL)),
            Digests.of(units.array()).substring(0, HASH_DIGITS));
  }

  /** By id, the digest of the data of each series that has a warm-up or draws. */
  static Map<String, String> digestsOfWork(RunFolder run) {
    Map<String, String> digests = new TreeMap<>();
    for (RunFolder series : in(run)) {
      if (series.holdsWork()) {
        RunRecord record = series.record();
        digests.put(record.seriesId().orElseThrow(), record.data().digest());
      }
    }
    return digests;
  }

  /** Those that a run made. Whatever else a user keeps there is not among them. */
  static List<RunFolder> in(RunFolder run) {
    Path parent = run.out().resolve(PARENT);
    String[] names = parent.toAbsolutePath().toFile().list();
    return Arrays.stream(names == null ? new String[0] : names)
        .filter(name -> isOwn(parent.resolve(name), name))
        .map(name -> run.part(parent.resolve(name)))
        .toList();
  }

  /** Removes the files that a run wrote, and each folder that this leaves empty. */
  static void removeAll(RunFolder run) throws IOException {
    List<RunFolder> all = in(run);
    for (RunFolder series : all) {
      FitDirectory.remove(series.out());
      series.sweep();
      series.clear();
      series.out().resolve(RunFolder.NAME).toFile().delete();
      series.out().toFile().delete();
    }
    Path parent = run.out().resolve(PARENT);
    if (!all.isEmpty() && !Files.isSymbolicLink(parent)) {
      parent.toFile().delete();
    }
  }

  private static boolean isOwn(Path folder, String name) {
    return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && RunFolder.recordIn(folder)
            .flatMap(RunRecord::seriesId)
            .filter(id -> pathOf(id).equals(PARENT + "/" + name))
            .isPresent();
  }
}
