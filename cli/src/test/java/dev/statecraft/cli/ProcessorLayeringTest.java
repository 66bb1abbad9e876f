package dev.statecraft.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessorLayeringTest {
  private static final String PROCESSOR = "dev.statecraft.processor..";

  @ParameterizedTest
  @CsvSource({"read, com.sun.source..", "emit, ..javapoet.."})
  void oneStageAloneTouchesEachLibrary(String stage, String library) {
    noClasses()
        .that()
        .resideInAPackage(PROCESSOR)
        .and()
        .resideOutsideOfPackage("dev.statecraft.processor.internal." + stage + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(LayeringTest.PRODUCT);
  }

  @Test
  void theProcessorDoesNotDependOnTheRuntime() {
    noClasses()
        .that()
        .resideInAPackage(PROCESSOR)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(LayeringTest.RUNTIME)
        .check(LayeringTest.PRODUCT);
  }

  @Test
  void theProcessorsPackagesHaveNoCycles() {
    slices()
        .matching("dev.statecraft.(**)")
        .should()
        .beFreeOfCycles()
        .check(LayeringTest.PRODUCT.that(resideInAPackage(PROCESSOR)));
  }
}
