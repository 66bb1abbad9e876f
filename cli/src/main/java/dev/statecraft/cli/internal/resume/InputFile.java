package dev.statecraft.cli.internal.resume;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file that a run read. Its two paths find it after the run's directory has moved, alone or
 * together with it. Both are empty if it was a stream.
 *
 * @param relativePath from the directory of {@code --out}
 * @param digest changes when the content does
 */
public record InputFile(String path, String relativePath, String digest) {
  /** A file, as seen from a directory that exists. */
  public static InputFile of(Path file, Path directory, String digest) {
    try {
      Path absolute = file.toAbsolutePath();
      // A link stays as it is, since a model's helpers are found beside it.
      Path place = absolute.resolveSibling("").toRealPath().resolve(absolute.getFileName());
      if (Files.isRegularFile(place) && !isStream(file, place)) {
        Path from = directory.toRealPath();
        Path relative = from.getRoot().equals(place.getRoot()) ? from.relativize(place) : place;
        return new InputFile(place.toString(), relative.toString(), digest);
      }
      return new InputFile("", "", digest);
    } catch (IOException gone) {
      return new InputFile("", "", digest);
    }
  }

  /** Whether a later run could read this file, as it could not a pipe. */
  public static boolean lasts(Path file) {
    return of(file, Path.of(""), "").isFile();
  }

  /** Whether it can be read again. If not, the run keeps a copy. */
  public boolean isFile() {
    return !path.isEmpty();
  }

  /** Where it is now, as briefly as messages can name it. */
  public Optional<Path> locate(Path directory) throws IOException {
    Path here = Path.of("").toRealPath();
    return Stream.of(directory.toRealPath().resolve(relativePath).normalize(), Path.of(path))
        .filter(Files::isRegularFile)
        .map(found -> found.startsWith(here) ? Path.of(".").resolve(here.relativize(found)) : found)
        .map(found -> found.endsWith("-") ? found : found.normalize())
        .findFirst();
  }

  /** Standard input may be a file, but another process will find another there. */
  private static boolean isStream(Path typed, Path place) {
    return typed.toString().equals("-")
        || place.startsWith("/proc")
        || place.startsWith("/dev/fd")
        || place.equals(Path.of("/dev/stdin"));
  }
}
