package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project of {@code statecraft new}, for a user who has the archive and nothing else. */
class MavenIT {
  private static final String STRICT =
      "<compilerArgs><arg>-Xlint:all,-processing</arg><arg>-Werror</arg></compilerArgs>";

  @Test
  void aNewProjectBuildsAndPassesItsTestsAfterAnEdit(@TempDir Path folder) throws Exception {
    Path home = Archive.unpack(folder.resolve("my tools"));
    String jar = home.resolve("lib/statecraft.jar").toString();
    ProcessResult.of(folder, List.of(Jdk.RUNNING.tool("java"), "-jar", jar, "new", "first place"))
        .success();
    // It depends neither on the archive nor on where it was written.
    Files.move(home, folder.resolve("gone"));
    Project project = Project.at(Files.move(folder.resolve("first place"), folder.resolve("a b")));
    Path pom = project.root.resolve("pom.xml");
    Files.writeString(pom, edit(Files.readString(pom), "</showWarnings>", "$0" + STRICT));
    Path model = project.sources.resolve("app/Decay.java");
    String right = Files.readString(Project.FIXTURES.resolve("single/app/Decay.java"));

    // The second build finds the first one's generated source and classes on its paths.
    Files.writeString(model, edit(right, "a \\* x", "a + x"));
    assertThat(Maven.run(project.root, "compile")).doesNotContain("[statecraft:");
    Files.writeString(model, right);
    assertThat(Maven.run(project.root, "test"))
        .contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0")
        .doesNotContain("[statecraft:");

    assertThat(Maven.localRepository(project.root).resolve("com/palantir")).doesNotExist();
    assertThat(project.callsTransition("Decay")).isFalse();
    Answers.assertDecay(project.run(Jdk.RUNNING, "app.Decay"), "Decay");
  }

  private static String edit(String text, String pattern, String replacement) {
    assertThat(text).containsPattern(pattern);
    return text.replaceAll(pattern, replacement);
  }
}
