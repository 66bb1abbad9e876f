package dev.statecraft.cli.internal.parameters;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Series;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds which of the first rows a saved fit saw, since a row must not count twice or not at all.
 */
public final class FittedRows {
  /** The most cells to digest in a search, which keeps it below a second. */
  private static final long MOST_CELLS = 20_000_000;

  private FittedRows() {}

  /** Their number: as the fit's record shows, or else as stated, or else that of all the rows. */
  public static int of(Path directory, Series data, @Nullable Integer stated, Console console) {
    int assumed = stated == null ? data.rows() : stated;
    Optional<String> digest = RunFolder.recordOfResult(directory).map(run -> run.data().digest());
    Path summary = directory.resolve(FitDirectory.SUMMARY);
    if (digest.isEmpty() || !Files.exists(summary)) {
      return assumed;
    }
    if (FitRecord.read(summary).pooled) {
      // Its digest is that of all its series together.
      if (stated == null) {
        console.warn(
            "the fit in %s is pooled, and is taken to have seen every row here. Give --fitted-rows N if it saw the first N, or 0 if it saw none"
                .formatted(directory));
      }
      return assumed;
    }
    OptionalInt found = search(data, assumed, digest.get());
    if (found.isEmpty()) {
      if (assumed > 0) {
        console.warn(
            ("the fit in %s was made from other data than the first %s here. Give --fitted-rows N"
                    + " if it saw the first N, or 0 if it saw none")
                .formatted(directory, Wording.count(assumed, "row")));
      }
      return assumed;
    }
    String seen =
        "the fit in %s saw the first %s"
            .formatted(directory, Wording.count(found.getAsInt(), "row"));
    if (found.getAsInt() != assumed) {
      if (stated != null) {
        throw new StatecraftException(
            "--fitted-rows is %s, but %s. Leave out --posterior to fit again"
                .formatted(stated, seen));
      }
      console.messages().println("note: " + seen + ", so the later ones reweight its draws");
    }
    return found.getAsInt();
  }

  /** Tries the likeliest number, and then the others from the largest down. */
  private static OptionalInt search(Series data, int likeliest, String digest) {
    long cells = Math.max(1, (long) data.rows() * data.structure().columns().size());
    IntStream others =
        IntStream.iterate(data.rows(), rows -> rows > 0, rows -> rows - 1)
            .limit(1 + MOST_CELLS / cells);
    return IntStream.concat(IntStream.of(likeliest), others)
        .filter(rows -> Digests.of(data.firstRows(rows)).equals(digest))
        .findFirst();
  }
}
