package dev.statecraft.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The archives that the module {@code distribution} made. */
final class Archive {
  static final String NAME = "statecraft-" + Jars.VERSION;

  private Archive() {}

  static Path file(String extension) {
    return ManualPage.ROOT.resolve("distribution/target/" + NAME + "." + extension);
  }

  /** Unpacks as a user would, and returns the folder that this makes. */
  static Path unpack(Path parent) throws IOException, InterruptedException {
    Files.createDirectories(parent);
    ProcessResult.of(parent, List.of("tar", "-xzf", file("tar.gz").toString())).success();
    return parent.resolve(NAME);
  }
}
