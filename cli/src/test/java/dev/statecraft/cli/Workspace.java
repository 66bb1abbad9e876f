package dev.statecraft.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A user's directory of models and data, in which commands are run. */
record Workspace(Path directory) {
  static final String WALK =
      """
      @StateSpaceModel(time = "day")
      public record Walk(
          @Prior.Normal(mean = 0, sd = 1) double drift,
          @Prior.HalfNormal(sd = 1) double sd,
          @Fixed(1) double noise) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(x + drift, sd); }
        @Observation Continuous y(double x) { return normal(x, noise); }
      }
      """;

  /** A class for a model to call, so that -Dpace=NANOS keeps a process sampling until a signal. */
  static final String PACE =
      """
      class Pace {
        static void keep() { java.util.concurrent.locks.LockSupport.parkNanos(Long.getLong("pace", 0)); }
      }
      """;

  private static final String IMPORTS =
      "import static dev.statecraft.dist.Distributions.*; import dev.statecraft.annotations.*;"
          + " import dev.statecraft.dist.*; ";

  /** Writes a model, with the usual imports on its first line. */
  Path model(String name, String source) throws IOException {
    return write(name, IMPORTS + source);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  /** Copies a file or a whole directory to this name. */
  Path copy(Path from, String name) throws IOException {
    Path to = directory.resolve(name);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  /** A command in a JVM of its own, which starts quickly and shares this directory's cache. */
  ProcessBuilder process(String jvmOption, String... words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", jvmOption));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    var builder = new ProcessBuilder(command);
    builder.environment().put("STATECRAFT_CACHE", directory + "/cache");
    return builder;
  }

  /** Runs a command line, in which {@code ./} stands for this directory. */
  Outcome run(String line) {
    return run(line, 0);
  }

  Outcome run(String line, int terminalWidth) {
    return Outcome.of(
        new Capture(terminalWidth, Map.of("STATECRAFT_CACHE", directory + "/cache")),
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.startsWith("./") ? directory + word.substring(1) : word)
            .toArray(String[]::new));
  }
}
