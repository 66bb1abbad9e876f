package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is in the jars that {@code mvn install} installs. */
class LibraryJarsIT {
  @ParameterizedTest
  @CsvSource({
    "dsl-annotations, annotations, annotations/Prior",
    "runtime, runtime, Posterior",
    "dsl-processor, processor, processor/StateSpaceProcessor",
    "spark, spark, spark/SparkSampler"
  })
  @DisabledIfSystemProperty(named = "quick", matches = ".*")
  void aLibraryHasAModuleNameAllItsSourcesAndItsPublicJavadoc(
      String module, String name, String type) throws IOException {
    String stem = module + "/target/statecraft-" + name + "-" + Jars.VERSION;
    Path jar = ManualPage.ROOT.resolve(stem + ".jar");
    List<String> sources =
        entries(jar).stream()
            .filter(file -> file.matches("dev/[^$]*\\.class") && !file.contains("/shaded/"))
            .map(file -> file.replace(".class", ".java"))
            .toList();

    assertThat(ModuleFinder.of(jar).find("dev.statecraft." + name)).isPresent();
    assertThat(entries(jar)).contains("META-INF/LICENSE");
    assertThat(entries(ManualPage.ROOT.resolve(stem + "-sources.jar")))
        .contains("dev/statecraft/" + type + ".java")
        .containsAll(sources);
    assertThat(entries(ManualPage.ROOT.resolve(stem + "-javadoc.jar")))
        .contains("dev/statecraft/" + type + ".html")
        .noneMatch(file -> file.contains("/internal/") || file.contains("/spi/"));
  }

  /** The other tests compile with this jar alone on the processor path. */
  @Test
  void theProcessorKeepsToItsOwnPackage() throws IOException {
    assertThat(entries(Jars.named("statecraft-processor")))
        .contains("META-INF/NOTICE")
        .filteredOn(file -> file.endsWith(".class"))
        .allMatch(file -> file.startsWith("dev/statecraft/processor/"))
        .anyMatch(file -> file.endsWith("/javapoet/JavaFile.class"));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
