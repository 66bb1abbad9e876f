package dev.statecraft.cli.internal.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.statecraft.cli.internal.io.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A Maven project with a model, simulated data and a test.
 *
 * @param version the version of the library that it uses
 * @param library jars for the project to carry. Without them it relies on {@code mvn install}.
 */
public record StarterProject(String version, Optional<BundledLibrary> library) {
  private static final List<String> FILES =
      List.of(
          "pom.xml",
          "README.md",
          ".gitignore",
          "data/simulated.csv",
          "src/main/java/app/Level.java",
          "src/main/java/app/Fit.java",
          "src/test/java/app/LevelTest.java");

  /** Writes the project into a directory that is absent or empty. */
  public void writeTo(Path directory) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    try {
      for (String file : FILES) {
        files.put(Path.of(file), fill(template(file), directory).getBytes(UTF_8));
      }
      if (library.isPresent()) {
        files.putAll(library.get().files());
      }
    } catch (IOException fault) {
      throw FileFaults.cannot("read the files for", directory, fault);
    }
    NewDirectory.write(directory, files);
  }

  /** The directory's name, cut down to what Maven allows. */
  static String artifactId(Path directory) {
    Path name = directory.toAbsolutePath().normalize().getFileName();
    String words =
        name == null ? "" : name.toString().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ");
    return words.isBlank() ? "model" : words.strip().replace(' ', '-');
  }

  private String fill(String template, Path directory) throws IOException {
    return template
        .replace("{{repositories}}\n", library.isPresent() ? template("repositories.xml") : "")
        .replace("{{library}}\n", template(library.isPresent() ? "bundled.md" : "installed.md"))
        .replace("{{name}}", artifactId(directory))
        .replace("{{version}}", version);
  }

  // The suffix and the lack of a leading dot keep build tools from acting on the templates.
  private static String template(String file) throws IOException {
    String resource = file.replaceFirst("^(.*/|\\.)", "") + ".txt";
    try (InputStream in = StarterProject.class.getResourceAsStream(resource)) {
      return new String(requireNonNull(in, resource).readAllBytes(), UTF_8);
    }
  }
}
