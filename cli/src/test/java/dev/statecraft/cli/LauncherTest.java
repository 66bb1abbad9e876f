package dev.statecraft.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.internal.math.BulkMath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script and the real command, with a stand-in for Maven that copies one jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String BUILDING = "Building Statecraft...\n";
  private static final String MAVEN =
      """
      #!/bin/sh
      if grep -q broken cli/src/A.java; then echo "$(pwd -P)/cli/src/A.java:1: error"; exit 1; fi
      echo chatter
      mkdir -p cli/target/lib && cp "$JAR" cli/target
      """;

  @TempDir Path directory;
  private Path project;

  @BeforeEach
  void layOutProject() throws IOException {
    project = directory.toRealPath().resolve("my project");
    for (String name :
        List.of("pom.xml", "cli/pom.xml", ".mvn/jvm.config", "cli/src/main/rehearsal/Walk.java")) {
      write(project.resolve(name), "");
    }
    for (String module : List.of("dsl-annotations", "runtime", "dsl-processor", "cli")) {
      write(project.resolve(module + "/src/A.java"), "");
    }
    String shared = "cli/src/main/launcher/java.sh";
    write(project.resolve(shared), Files.readString(Path.of("..", shared)));
    Path script = project.resolve("statecraft");
    Files.copy(Path.of("../statecraft"), script, StandardCopyOption.COPY_ATTRIBUTES);
    assertThat(write(directory.resolve("bin/mvn"), MAVEN).toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(directory.resolve("bin/link"), Path.of("../my project/statecraft"));

    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(directory.resolve("cli.jar")), manifest).close();
  }

  @Test
  void itBuildsOnlyWhenSourcesChangeAndIsOtherwiseSilent() throws Exception {
    Outcome first = launch(Map.of(), "--version");
    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.out()).startsWith("statecraft ").hasLineCount(1);
    assertThat(first.err()).isEqualTo(BUILDING);

    write(project.resolve("cli/src/test/ATest.java"), "");
    assertThat(launch(Map.of(), "fit", "a b/* é.java", "d.csv").refusal(1))
        .matches("error: cannot read a b/\\* .\\.java: there is no such file\n");

    write(project.resolve("runtime/src/A.java"), "edited");
    assertThat(launch(Map.of(), "--version").err()).isEqualTo(BUILDING);
  }

  @Test
  void aFailedBuildCitesTheUsersOwnFilesAndLeavesNoLock() throws Exception {
    write(project.resolve("cli/src/A.java"), "broken");

    assertThat(launch(Map.of(), "--version").refusal(1))
        .isEqualTo(BUILDING + project + "/cli/src/A.java:1: error\nerror: the build failed\n");
    assertThat(project.resolve("target/launcher")).isEmptyDirectory();
  }

  @Test
  void aWrongJavaHomeIsExplained() throws Exception {
    assertThat(launch(Map.of("JAVA_HOME", project.toString()), "--version").refusal(1))
        .contains("has no bin/java");
  }

  @Test
  void theRuntimeUsesTheVectorModuleOnceItIsLoaded() throws Exception {
    String java = System.getProperty("java.home") + "/bin/java";
    String export = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";
    String probe = VectorProbe.class.getName();

    // What the usual option gives depends on the processor.
    String usual =
        execute(
                Map.of(),
                List.of(java, "--add-modules=jdk.incubator.vector", "-cp", "cli.jar", probe))
            .out();

    assertThat(execute(Map.of(), List.of(java, export, "-cp", "cli.jar", probe)))
        .isEqualTo(new Outcome(0, usual, ""));
    Outcome without = execute(Map.of(), List.of(java, "-cp", "cli.jar", probe));
    assertThat(without.out()).isEqualTo("false");
    assertThat(without.err()).startsWith("warning: the Vector API did not load");
  }

  /** Prints whether the runtime uses vectors. */
  static final class VectorProbe {
    private VectorProbe() {}

    public static void main(String[] arguments) {
      VectorModule.load(new Console(System.out, System.err, 0, Map.of()));
      System.out.print(BulkMath.isVectorised());
    }
  }

  private Outcome launch(Map<String, String> variables, String... words) throws Exception {
    return execute(
        variables, Stream.concat(Stream.of(directory + "/bin/link"), Stream.of(words)).toList());
  }

  private Outcome execute(Map<String, String> variables, List<String> command) throws Exception {
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    var process = new ProcessBuilder(command).directory(directory.toFile());
    Map<String, String> environment = process.environment();
    environment.clear();
    environment.put("PATH", directory + "/bin:" + System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAR", directory + "/cli.jar");
    environment.putAll(variables);
    int status = process.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Outcome(status, Files.readString(out), Files.readString(err));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
