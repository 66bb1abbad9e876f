package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A comment in these projects gives the code of each message that javac has to print. */
class MessagesIT {
  private static final Pattern EXPECTED = Pattern.compile("// (compiler\\.\\S+)");
  private static final Pattern PRINTED =
      Pattern.compile("(?m)^([\\w.]+:\\d+:|-)(?:\\d+:)? (compiler\\.[\\w.]+)");

  static Stream<Arguments> projects() {
    return Stream.of(Jdk.values())
        .flatMap(
            jdk ->
                Stream.of("bodies", "signatures", "refused", "lint")
                    .map(name -> Arguments.of(jdk, name)));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void eachMistakeIsReportedOnceAndNothingElseIs(Jdk jdk, String name) throws Exception {
    Project project = new Project(name);

    ProcessResult build =
        project.javac(
            jdk,
            "-XDrawDiagnostics",
            "-cp",
            Jars.path(Jars.LIBRARY),
            "-processorpath",
            Jars.path(Jars.PROCESSOR));

    // From JDK 25, javac also warns that no processor claimed a mistyped annotation.
    String output =
        build
            .output()
            .replace("- compiler.warn.proc.annotations.without.processors: Transiton", "");
    assertThat(PRINTED.matcher(output).results().map(it -> it.group(1) + it.group(2)))
        .as(build.output())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(expected(project));
    assertThat(build.status()).as(build.output()).isEqualTo(name.equals("lint") ? 0 : 1);
  }

  private static List<String> expected(Project project) throws Exception {
    List<String> expected = new ArrayList<>();
    for (Path file : Project.javaFiles(project.sources)) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        var comment = EXPECTED.matcher(lines.get(i));
        if (comment.find()) {
          expected.add(file.getFileName() + ":" + (i + 1) + ":" + comment.group(1));
        }
      }
    }
    return expected;
  }
}
