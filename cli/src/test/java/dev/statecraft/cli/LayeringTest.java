package dev.statecraft.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** It is in this module because this one sees all the others. */
class LayeringTest {
  static final String[] RUNTIME = {
    "dev.statecraft", "dev.statecraft.dist..", "dev.statecraft.spi..", "dev.statecraft.internal.."
  };
  private static final String CLI = "dev.statecraft.cli..";

  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/shaded/"))
          .importPackages("dev.statecraft");

  @Test
  void theRuntimeHasNoInputOutputOrReflection() {
    noClasses()
        .that()
        .resideInAnyPackage(RUNTIME)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.nio.channels..",
            "java.net..",
            "java.util.logging..",
            "java.lang.reflect..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineKeepsOutOfTheOtherModulesInternals() {
    noClasses()
        .that()
        .resideInAPackage(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.statecraft.internal..", "dev.statecraft.processor.internal..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLinesPackagesHaveNoCycles() {
    slices().matching("dev.statecraft.cli.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theRuntimesInternalPackagesHaveNoCycles() {
    slices().matching("dev.statecraft.internal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
