package dev.statecraft.processor.diagnostics;

import dev.statecraft.processor.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Java files in a folder of the test resources. */
final class Programs {
  private Programs() {}

  static List<Source> in(String folder) throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
        sources.add(
            Source.of(file.getFileName().toString().replace(".java", ""), Files.readString(file)));
      }
    }
    return sources;
  }
}
