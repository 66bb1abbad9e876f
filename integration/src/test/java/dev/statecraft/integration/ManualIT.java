package dev.statecraft.integration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the code in the README and the docs. */
class ManualIT {
  @Test
  void theJavaOnEveryPageRuns() throws IOException, InterruptedException {
    List<ManualPage> pages =
        ManualPage.all().stream()
            .filter(page -> !page.blocks("java").isEmpty())
            .filter(page -> !page.name().equals("spark")) // Its own module has Spark, and tests it.
            .toList();
    Project project = Project.empty("manual");
    Files.createSymbolicLink(project.root.resolve("examples"), ManualPage.ROOT.resolve("examples"));
    for (ManualPage page : pages) {
      page.writeProgram(project.sources);
    }
    Files.writeString(
        project.sources.resolve("Manual.java"),
        pages.stream()
            .map(
                page ->
                    "%s.Page.run(); System.out.println(\"ran %s.\");"
                        .formatted(page.packageName(), page.name()))
            .collect(
                joining(
                    "\n",
                    "class Manual { public static void main(String[] a) throws Exception {\n",
                    "\n}}")));
    List<Path> library =
        Stream.concat(Jars.LIBRARY.stream(), Stream.of(Jars.named("statecraft-examples"))).toList();

    project
        .javac(
            Jdk.RUNNING,
            "-Xlint:-auxiliaryclass",
            "-cp",
            Jars.path(library),
            "-processorpath",
            Jars.path(Jars.PROCESSOR))
        .success();

    assertThat(project.java(Jdk.RUNNING, "-cp", Jars.path(library, project.classes), "Manual"))
        .contains(pages.stream().map(page -> "ran " + page.name() + ".").toList());
  }

  /** The page's models are saved under their names, as it tells the reader to do. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  @DisabledOnOs(OS.WINDOWS)
  void theCommandsRunAndTheFitsConverge(String file) throws IOException, InterruptedException {
    ManualPage page = ManualPage.read(ManualPage.ROOT.resolve(file));
    Path folder = Project.empty(page.name()).root;
    Files.createSymbolicLink(folder.resolve("examples"), ManualPage.ROOT.resolve("examples"));
    for (Map.Entry<String, String> type : page.types().entrySet()) {
      Files.writeString(folder.resolve(type.getKey() + ".java"), type.getValue());
    }
    // The real launcher would build the project again. LauncherTest covers it.
    Path launcher = folder.resolve("statecraft");
    Files.writeString(
        launcher,
        """
        #!/bin/sh
        STATECRAFT_CACHE=cache exec '%s' -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \\
          --add-exports java.base/jdk.internal.module=ALL-UNNAMED -cp '%s' dev.statecraft.cli.Main "$@"
        """
            .formatted(
                Jdk.RUNNING.tool("java"),
                ManualPage.ROOT.resolve("cli/target/classes:")
                    + ManualPage.ROOT.resolve("cli/target/lib/*").toString()));
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    String script = String.join("", page.blocks("sh")).replaceAll("(?m)^mvn .*$", "");

    assertThat(ProcessResult.of(folder, List.of("sh", "-ec", script)).success())
        .contains("Converged: ")
        .doesNotContain("did not converge", "error:");
  }
}
