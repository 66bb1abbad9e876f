package dev.statecraft.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A working copy of sources from src/test/projects. It stays under target, to be looked at. */
final class Project {
  static final Path FIXTURES = Path.of("src", "test", "projects");

  final Path root;
  final Path sources;
  final Path classes;

  Project(String... fixtures) throws IOException {
    this(fixtures[0], List.of(fixtures));
  }

  private Project(String name, List<String> fixtures) throws IOException {
    this(newRoot(name));
    for (String fixture : fixtures) {
      Path from = FIXTURES.resolve(fixture);
      for (Path file : javaFiles(from)) {
        copy(file, sources.resolve(from.relativize(file)));
      }
    }
  }

  private Project(Path root) throws IOException {
    this.root = root;
    sources = root.resolve("src/main/java");
    classes = Files.createDirectories(root.resolve("target/classes"));
  }

  static Project at(Path root) throws IOException {
    return new Project(root);
  }

  private static Path newRoot(String name) throws IOException {
    Path all = Files.createDirectories(Path.of("target", "projects").toAbsolutePath());
    // The space is there because paths pass through URIs.
    return Files.createTempDirectory(all, name + " ");
  }

  static Project empty(String name) throws IOException {
    return new Project(name, List.of());
  }

  static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    return Files.copy(from, to);
  }

  static List<Path> javaFiles(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  /** Runs javac with every lint warning on. */
  ProcessResult javac(Jdk jdk, String... options) throws IOException, InterruptedException {
    return compile(
        List.of(jdk.tool("javac"), "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-Xlint:all"),
        options);
  }

  ProcessResult ecj(String... options) throws IOException, InterruptedException {
    return compile(
        List.of(
            Jdk.RUNNING.tool("java"),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Jars.named("ecj").toString(),
            "-17"),
        options);
  }

  /** Runs a main class on the class path, with {@link Answers#COUNTS} for arguments. */
  String run(Jdk jdk, String main) throws IOException, InterruptedException {
    return java(jdk, "-cp", Jars.path(Jars.LIBRARY, classes, Jars.TOOLS), main);
  }

  String java(Jdk jdk, String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdk.tool("java"), "-XX:+UseSerialGC"));
    command.addAll(List.of(options));
    Answers.COUNTS.forEach(count -> command.add(count.toString()));
    return ProcessResult.of(root, command).success();
  }

  /** Whether the model's transition has no kernel, which is so if its body was not read. */
  boolean callsTransition(String model) throws IOException {
    Path generated =
        javaFiles(root.resolve("target")).stream()
            .filter(file -> file.endsWith(model + "Inference.java"))
            .findFirst()
            .orElseThrow();
    return !Files.readString(generated).contains("class NextKernel");
  }

  private ProcessResult compile(List<String> compiler, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(compiler);
    command.addAll(List.of(options));
    command.addAll(List.of("-d", classes.toString(), "-s", classes.toString()));
    javaFiles(sources).forEach(file -> command.add(file.toString()));
    return ProcessResult.of(root, command);
  }
}
