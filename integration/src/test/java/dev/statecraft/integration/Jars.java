package dev.statecraft.integration;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The packaged jars, which Maven puts on the class path of these tests. */
final class Jars {
  static final String VERSION = System.getProperty("statecraft.version");
  static final List<Path> LIBRARY =
      all("statecraft-annotations", "statecraft-runtime", "commons-math3", "jspecify");
  static final List<Path> PROCESSOR = all("statecraft-processor");

  /** The classes of the {@code tools} package. */
  static final Path TOOLS = Path.of("target", "test-classes").toAbsolutePath();

  private Jars() {}

  static Path named(String artifact) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(path -> String.valueOf(path.getFileName()).matches(artifact + "-\\d.*\\.jar"))
        .findFirst()
        .orElseThrow(() -> new AssertionError(artifact + " is not packaged. Run mvn verify."));
  }

  static String path(List<Path> jars, Path... before) {
    return Stream.concat(Stream.of(before), jars.stream())
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<Path> all(String... artifacts) {
    return Stream.of(artifacts).map(Jars::named).toList();
  }
}
