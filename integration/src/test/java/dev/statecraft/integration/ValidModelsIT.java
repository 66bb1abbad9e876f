package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.integration.tools.OtherProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Many models in one compilation, beside another processor, give the right answers. */
class ValidModelsIT {
  private static final List<String> MODELS =
      List.of(
          "Level",
          "Regimes",
          "Decays_Nested",
          "Decays_Measured",
          "Auxiliary",
          "LateConstant",
          "LateState");

  @ParameterizedTest
  @EnumSource
  void javacReadsEveryBodyAndSaysNothing(Jdk jdk) throws Exception {
    Project project = new Project("valid");
    List<Path> library = new ArrayList<>();
    for (Path jar : Jars.LIBRARY) {
      library.add(Project.copy(jar, project.root.resolve(jar.getFileName())));
    }

    ProcessResult build =
        project.javac(
            jdk,
            "-Werror",
            // Javac ignores @SuppressWarnings for this one in the signatures of the generated
            // class.
            "-Xlint:-auxiliaryclass",
            "-cp",
            Jars.path(library, Jars.TOOLS),
            "-processorpath",
            processors(project));

    assertThat(build.success()).isEmpty();
    for (String model : MODELS) {
      assertThat(project.callsTransition(model)).as(model).isFalse();
    }
    assertAnswers(project, jdk);
  }

  @Test
  void eclipseCallsBodiesAsWrittenAndSaysSo() throws Exception {
    Project project = new Project("valid");

    ProcessResult build =
        project.ecj(
            "-cp", Jars.path(Jars.LIBRARY, Jars.TOOLS), "-processorpath", processors(project));

    assertThat(build.success().lines().filter(line -> line.contains("[statecraft:")))
        .hasSameSizeAs(MODELS)
        .allMatch(line -> line.contains("[statecraft:bodies-unread]"));
    assertThat(build.output()).doesNotContain("WARNING");
    for (String model : MODELS) {
      assertThat(project.callsTransition(model)).as(model).isTrue();
    }
    assertAnswers(project, Jdk.RUNNING);
  }

  private static String processors(Project project) throws Exception {
    Path other = project.root.resolve("other");
    Path services = Files.createDirectories(other.resolve("META-INF/services"));
    Files.writeString(
        services.resolve("javax.annotation.processing.Processor"), OtherProcessor.class.getName());
    return Jars.path(Jars.PROCESSOR, other, Jars.TOOLS);
  }

  private static void assertAnswers(Project project, Jdk jdk) throws Exception {
    Answers.assertLevel(project.run(jdk, "Level"));
    String output = project.run(jdk, "models.Main");
    Answers.assertRegimes(output);
    for (String model : List.of("Nested", "Measured", "Auxiliary", "LateConstant", "LateState")) {
      Answers.assertDecay(output, model);
    }
  }
}
