package dev.statecraft.cli.internal.compile;

import dev.statecraft.cli.internal.io.Digests;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the helper classes around a model's file, and records which of them were used. */
final class SourcePath {
  private final SourceFile model;
  private final String modelPackage;
  private final Path directory;
  private final Path root;
  private final Map<String, List<SourceFile>> packages = new HashMap<>();
  private final Map<Path, String> searched = new HashMap<>();

  SourcePath(SourceFile model, String modelPackage) {
    this.model = model;
    this.modelPackage = modelPackage;
    this.directory = model.path().resolveSibling("");
    Path packagePath = pathOf(modelPackage);
    boolean inItsPackage =
        !modelPackage.isEmpty() && directory.toAbsolutePath().normalize().endsWith(packagePath);
    this.root =
        inItsPackage
            ? directory.resolve("../".repeat(packagePath.getNameCount())).normalize()
            : directory;
  }

  /** The sources of a package. Those of the model's own are beside it, wherever it is. */
  List<SourceFile> list(String packageName) {
    return packages.computeIfAbsent(packageName, this::search);
  }

  /** The digest of each directory searched, where a new file could hide a class, and file read. */
  Map<Path, String> inputs() {
    Map<Path, String> inputs = new HashMap<>(searched);
    packages.values().stream()
        .flatMap(List::stream)
        .forEach(file -> file.digest().ifPresent(digest -> inputs.put(file.path(), digest)));
    return inputs;
  }

  private List<SourceFile> search(String packageName) {
    Path place = packageName.equals(modelPackage) ? directory : root.resolve(pathOf(packageName));
    List<String> classes = InputDigests.classesIn(place);
    searched.put(place, Digests.of(classes));
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    return classes.stream()
        .map(name -> new SourceFile(place.resolve(name + ".java"), prefix + name))
        .filter(file -> !file.path().equals(model.path()))
        .toList();
  }

  private static Path pathOf(String packageName) {
    return Path.of(packageName.replace('.', '/'));
  }
}
