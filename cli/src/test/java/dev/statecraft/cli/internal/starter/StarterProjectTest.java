package dev.statecraft.cli.internal.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.Capture;
import dev.statecraft.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The module {@code integration} builds the project, and runs its tests. */
class StarterProjectTest {
  @TempDir Path folder;

  @Test
  void withoutTheArchiveItSaysWhatToInstall() {
    Path project = folder.resolve("new/My Model & 2");

    Outcome outcome = create(project);

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).isEqualTo(project + "\n");
    assertThat(outcome.err()).contains("mvn install");
    assertThat(project.resolve("README.md")).content().contains("mvn install", "Simulated data");
    assertThat(project.resolve("pom.xml"))
        .content()
        .contains("<artifactId>my-model-2</artifactId>")
        .doesNotContain("{{", "<repositories>");
    assertThat(project.resolve(".gitignore")).hasContent("target/");
  }

  @Test
  void theArchivesJarsAreCopiedIfTheyAreOfThisVersion() throws IOException {
    String jar = "repository/dev/statecraft/statecraft-runtime/7/statecraft-runtime-7.jar";
    Path home = folder.resolve("archive");
    Files.createDirectories(home.resolve(jar).getParent());
    Files.writeString(home.resolve(jar), "classes");
    Path command = home.resolve("lib/statecraft.jar");
    Path project = Files.createDirectory(folder.resolve("empty"));

    new StarterProject("7", BundledLibrary.beside(command, "7")).writeTo(project);

    assertThat(project.resolve(jar)).hasContent("classes");
    assertThat(project.resolve("pom.xml")).content().contains("<repositories>", "version>7<");
    assertThat(project.resolve("README.md")).content().doesNotContain("mvn install", "{{");
    assertThat(BundledLibrary.beside(command, "8")).isEmpty();
    assertThat(BundledLibrary.beside(Path.of("/statecraft.jar"), "7")).isEmpty();
  }

  @Test
  void whateverIsInTheWayIsRefusedAndKept() throws IOException {
    Path hidden = Files.writeString(folder.resolve(".notes"), "mine");

    assertThat(create(folder).refusal(1)).contains("is not empty: it has .notes");
    assertThat(create(folder.resolve("absent/..")).refusal(1)).contains("is not empty");
    assertThat(create(hidden).refusal(1)).contains("there is already a file called " + hidden);
    assertThat(create(hidden.resolve("below")).refusal(1)).contains("there is already a file");

    assertThat(folder.toFile().list()).containsExactly(".notes");
    assertThat(hidden).hasContent("mine");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsFollowedOnlyToAnEmptyDirectory() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    assertThat(create(link).refusal(1)).contains("there is already a file");

    Path target = Files.createDirectory(folder.resolve("target"));
    assertThat(create(link).status()).isZero();
    assertThat(target.resolve("pom.xml")).exists();
  }

  @Test
  void aFailureHalfWayLeavesNothing() {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(Path.of("a/b"), new byte[1]);
    files.put(Path.of("a/b/c"), new byte[1]);

    assertThatThrownBy(() -> NewDirectory.write(folder.resolve("x/y"), files))
        .isInstanceOf(StatecraftException.class)
        .hasMessageStartingWith("cannot write to");

    assertThat(folder).isEmptyDirectory();
  }

  @Property(tries = 200, seed = "1")
  void anyNameGivesAnIdentifierThatMavenTakes(
      @ForAll @CharRange(from = ' ', to = '~') String name) {
    assertThat(StarterProject.artifactId(Path.of("_" + name))).matches("[a-z0-9]+(-[a-z0-9]+)*");
  }

  private static Outcome create(Path directory) {
    return Outcome.of(new Capture(), "new", directory.toString());
  }
}
