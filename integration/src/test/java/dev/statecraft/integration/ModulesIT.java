package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars on the module path. */
class ModulesIT {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";

  @ParameterizedTest
  @EnumSource
  void aModularProjectBuildsWithoutWarnings(Jdk jdk) throws Exception {
    Project project = new Project("modular", "single");

    assertThat(ManualPage.read(ManualPage.ROOT.resolve("docs/building.md")).blocks("java"))
        .singleElement()
        .asString()
        .isEqualToIgnoringWhitespace(Files.readString(project.sources.resolve("module-info.java")));

    ProcessResult build =
        project.javac(
            jdk,
            "-Werror",
            "-p",
            Jars.path(Jars.LIBRARY),
            "-processorpath",
            Jars.path(Jars.PROCESSOR));

    assertThat(build.success()).isEmpty();
    assertThat(project.callsTransition("Decay")).isFalse();
    String path = Jars.path(Jars.LIBRARY, project.classes);
    Answers.assertDecay(project.java(jdk, "-p", path, "-m", "app/app.Decay"), "Decay");

    // Whether vectors are used depends on the CPU, so the class path is the reference.
    String open = "--add-exports=dev.statecraft.runtime/dev.statecraft.internal.math=app";
    assertThat(project.java(jdk, VECTORS, open, "-p", path, "-m", "app/probe.Vectors"))
        .isEqualTo(project.java(jdk, VECTORS, "-cp", path, "probe.Vectors"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotations", "runtime"})
  void everyPackageThatIsNotInternalIsExported(String name) {
    ModuleDescriptor module =
        ModuleFinder.of(Jars.named("statecraft-" + name))
            .find("dev.statecraft." + name)
            .orElseThrow()
            .descriptor();

    assertThat(module.exports().stream().map(ModuleDescriptor.Exports::source))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(it -> !it.contains(".internal")).toList());
  }
}
