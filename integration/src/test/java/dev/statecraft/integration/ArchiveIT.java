package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The unpacked archive, used outside the checkout through paths with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path work;
  private static String launcher;

  @BeforeAll
  static void install() throws Exception {
    home = Archive.unpack(folder.resolve("my tools"));
    work = Files.createDirectory(folder.resolve("my work"));
    // An absolute link to a relative one, which leads through a link to a directory.
    Files.createSymbolicLink(folder.resolve("on path"), home.resolve("bin"));
    Path near = Files.createSymbolicLink(folder.resolve("near"), Path.of("on path/statecraft"));
    launcher = Files.createSymbolicLink(work.resolve("far"), near).toString();
  }

  @Test
  void theLauncherAndTheJarBothFit() throws Exception {
    run(launcher, "new", "my model").success();
    String model = "my model/src/main/java/app/Level.java";
    String data = "my model/data/simulated.csv";

    assertThat(run(launcher, "fit", model, data, "--seed", "1", "--out", "my fit").success())
        .contains("Converged: ")
        .doesNotContainIgnoringCase("warning");
    assertThat(work.resolve("my fit/report.html")).content().contains("uPlot", Jars.VERSION);

    // Without the manifest's export there would be a warning about the Vector API.
    String jar = work.relativize(home.resolve("lib/statecraft.jar")).toString();
    String java = Jdk.RUNNING.tool("java");
    assertThat(run(java, "-jar", jar, "fit", model, data, "--seed", "1").success())
        .contains("Converged: ")
        .doesNotContainIgnoringCase("warning");
  }

  @Test
  void theStatusIsPassedOn() throws Exception {
    assertThat(run(launcher, "fti").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "exit 1, is older than Java 17",
    "echo java.base@11.0.2 jdk.compiler@11.0.2, is older than Java 17",
    "echo java.base@21.0.1, has no compiler",
  })
  void aJavaThatWillNotDoIsExplained(String script, String message, @TempDir Path jdk)
      throws Exception {
    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    // A file written here could still be open in a process that another test is starting.
    run("sh", "-c", "echo \"$1\" >\"$0\" && chmod +x \"$0\"", java.toString(), script).success();

    assertRefused(run("JAVA_HOME=" + jdk, launcher, "--version"), message);
  }

  @Test
  void soIsNoJavaAtAll() throws Exception {
    String script = home.resolve("bin/statecraft").toString();

    assertRefused(run("JAVA_HOME=", "PATH=" + work, script), "Java is not");
    assertRefused(run("JAVA_HOME=" + work, script), "has no bin/java");
  }

  @Test
  void aCopyOfTheLauncherSaysToLink(@TempDir Path elsewhere) throws Exception {
    Path copy = Project.copy(home.resolve("bin/statecraft"), elsewhere.resolve("bin/statecraft"));

    assertRefused(run("sh", copy.toString()), "Link to it");
  }

  @Test
  void theZipHasTheSameFiles() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(Archive.file("zip"), Map.of("enablePosixFileAttributes", true))) {
      Path zipped = zip.getPath(Archive.NAME);

      assertThat(files(zipped)).isEqualTo(files(home)).contains("LICENSE", "docs/building.md");
      assertThat(Files.getPosixFilePermissions(zipped.resolve("bin/statecraft")))
          .contains(PosixFilePermission.OTHERS_EXECUTE);
      assertThat(Files.readString(zipped.resolve("bin/statecraft.cmd")))
          .startsWith("@echo off\r\n");
    }
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    List<String> libraries =
        files(ManualPage.ROOT.resolve("cli/target/lib")).stream()
            .filter(jar -> !jar.startsWith("statecraft-"))
            .map(jar -> "`" + jar.replaceFirst("-\\d.*", "") + "`")
            .toList();

    assertThat(libraries).contains("`picocli`");
    assertThat(home.resolve("THIRD-PARTY.md")).content().contains(libraries);
    assertThat(files(home.resolve("licenses")))
        .anyMatch(file -> file.matches("commons-math3.*/NOTICE.txt"))
        .anyMatch(file -> file.matches("uplot.*/LICENSE"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotations", "runtime", "processor", "spark"})
  void theRepositoryHasEachLibrary(String name) throws IOException {
    String artifact = "statecraft-" + name;

    assertThat(files(home.resolve(Path.of("repository/dev/statecraft", artifact, Jars.VERSION))))
        .contains(artifact + "-" + Jars.VERSION + ".jar", artifact + "-" + Jars.VERSION + ".pom");
  }

  private static void assertRefused(ProcessResult run, String message) {
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).startsWith("error: ").contains(message).hasLineCount(1);
  }

  /** Runs a command, which may start with variables to set. */
  private static ProcessResult run(String... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("env", "STATECRAFT_CACHE=my cache"));
    command.add("STATECRAFT_OPTS=-XX:TieredStopAtLevel=1");
    command.addAll(List.of(words));
    return ProcessResult.of(work, command);
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
