package dev.statecraft.cli.internal.starter;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The Maven repository in an unpacked archive. A new project gets a copy, so that it also builds on
 * another machine, or after the archive is gone.
 *
 * @param home the archive's folder
 */
public record BundledLibrary(Path home) {
  private static final String FOLDER = "repository";

  /** The repository of the archive that this command runs from, if it does. */
  public static Optional<BundledLibrary> find(String version) {
    try {
      var jar = BundledLibrary.class.getProtectionDomain().getCodeSource().getLocation();
      return beside(Path.of(jar.toURI()), version);
    } catch (URISyntaxException unusual) {
      return Optional.empty();
    }
  }

  /** The jar is {@code lib/statecraft.jar}, unless it was taken out of the archive. */
  static Optional<BundledLibrary> beside(Path jar, String version) {
    Path runtime = Path.of(FOLDER, "dev/statecraft/statecraft-runtime", version);
    return Optional.of(jar)
        .map(Path::getParent)
        .map(Path::getParent)
        .filter(home -> Files.isDirectory(home.resolve(runtime)))
        .map(BundledLibrary::new);
  }

  /** Statecraft's files in it, by their paths in a project. */
  Map<Path, byte[]> files() throws IOException {
    Map<Path, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(home.resolve(FOLDER).resolve("dev/statecraft"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(home.relativize(file), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
