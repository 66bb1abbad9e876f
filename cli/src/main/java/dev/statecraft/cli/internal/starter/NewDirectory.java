package dev.statecraft.cli.internal.starter;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills an absent or empty directory. It replaces nothing, and a failure undoes what it made. */
final class NewDirectory {
  private final Deque<Path> made = new ArrayDeque<>();

  private NewDirectory() {}

  static void write(Path directory, Map<Path, byte[]> files) {
    var writer = new NewDirectory();
    try {
      writer.createDirectory(directory);
      requireEmpty(directory);
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        writer.createFile(directory.resolve(file.getKey()), file.getValue());
      }
      writer.made.clear();
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", directory, fault);
    } finally {
      writer.undo();
    }
  }

  private static void requireEmpty(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      Optional<Path> first = entries.map(Path::getFileName).min(Comparator.naturalOrder());
      if (first.isPresent()) {
        throw new StatecraftException(
            "%s is not empty: it has %s. Name a new or empty directory"
                .formatted(directory, first.get()));
      }
    }
  }

  private void createFile(Path file, byte[] content) throws IOException {
    createDirectory(file.getParent());
    made.push(Files.createFile(file));
    Files.write(file, content);
  }

  private void createDirectory(@Nullable Path directory) throws IOException {
    if (directory != null && !Files.isDirectory(directory)) {
      createDirectory(directory.getParent());
      // A name such as a/.. exists as soon as its parent does.
      if (!Files.isDirectory(directory)) {
        made.push(Files.createDirectory(directory));
      }
    }
  }

  private void undo() {
    for (Path path : made) {
      try {
        Files.delete(path);
      } catch (IOException inUse) {
        // A directory in which someone else has put a file stays.
      }
    }
  }
}
