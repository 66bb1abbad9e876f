package dev.statecraft.cli.internal.results;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.io.PendingFile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** The files that {@code check --out} writes. A fit has none of their names. */
public final class CheckDirectory {
  private static final int FORMAT_VERSION = 1;
  private static final String SUMMARY = "check.json";

  private final Path directory;
  private final Path summary;
  private final Path page;
  private final boolean overwrite;

  /** Creates the directory, and refuses now what would otherwise fail after a long run. */
  public CheckDirectory(Path directory, boolean overwrite) {
    this.directory = directory;
    this.summary = directory.resolve(SUMMARY);
    this.page = directory.resolve("check.html");
    this.overwrite = overwrite;
    requireRoom();
  }

  /** Saves a check, unless another has been saved here meanwhile and may not be replaced. */
  public void save(VerdictResult result, List<String> warnings, String html) {
    requireRoom();
    try {
      var text = new StringWriter();
      Json.write(text, FORMAT_VERSION, json -> result.writeFields(json, warnings));
      // An old verdict must never stand beside a new page.
      Files.deleteIfExists(summary);
      PendingFile.write(page, html);
      PendingFile.write(summary, text.toString());
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", directory, fault);
    }
  }

  private void requireRoom() {
    for (Path file : List.of(summary, page)) {
      if (Files.isDirectory(file)) {
        throw new StatecraftException("cannot write " + file + ": it is a directory");
      }
      if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new StatecraftException(
            file + " already exists. Choose another --out, or add --overwrite");
      }
    }
    PendingFile.requireWritable(directory, SUMMARY);
  }
}
