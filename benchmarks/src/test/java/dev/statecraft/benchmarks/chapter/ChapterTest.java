package dev.statecraft.benchmarks.chapter;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.statecraft.Parameterisation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The experiments at toy size, each against an answer that comes from no sampler. A comparison
 * allows five standard errors over at least 16 data sets, so all together have a false-alarm rate
 * under 0.001.
 */
class ChapterTest {
  private static final int SETS = 16;

  @Test
  void onlyGeneratedCodeGoesBeyondThePublicApi() {
    JavaClasses written =
        ArchConfiguration.withThreadLocalScope(
            configuration -> {
              // Reading every class that these refer to would take seconds.
              configuration.setResolveMissingDependenciesFromClassPath(false);
              return new ClassFileImporter()
                  .withImportOption(file -> !file.contains("Inference"))
                  .importPath(
                      Path.of("target/classes", Chapter.class.getPackageName().replace('.', '/')));
            });
    assertThat(written.contain(Centring.class)).isTrue();
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.statecraft.spi..", "dev.statecraft..internal..")
        .check(written);
  }

  @Test
  void singleSitesMixAsDerivedWhenTheBasesSayNothing() {
    assertAgrees(
        MeanAndRange.overSets(SETS, set -> DnaSites.lagOne(new Dna(0.2, 1e-6), 100, 400, set)),
        DnaSites.withoutData(0.2),
        0.1);
  }

  @Test
  void singleSitesAreAcceptedAsOftenAsTheChaptersProposal() {
    Volatility truth = SimulatedReturns.withVariance(0.8, 2);
    assertAgrees(
        MeanAndRange.overSets(
            SETS,
            set ->
                VolatilitySites.measure(SimulatedReturns.simulate(truth, 100, set), 50)
                    .acceptance()),
        VolatilitySites.directAcceptance(truth, 200_000),
        0.01);
  }

  @Test
  void soAreBlocks() {
    IntToDoubleFunction gap =
        set -> {
          SimulatedReturns data = BlockAcceptance.data(0.8, 50, set);
          return BlockAcceptance.acceptance(data, 100)
              - new DirectBlock(data, BlockAcceptance.EXPANSIONS_TO_MODE).acceptance(100);
        };
    assertAgrees(MeanAndRange.overSets(SETS, gap), 0, 0.15);
  }

  @Test
  void betaMixesAsItsMissingInformationSays() {
    Volatility truth = SimulatedReturns.withVariance(0.9, 0.04);
    assertAgrees(
        MeanAndRange.overSets(
            SETS,
            set -> Centring.lagOne(Centring.data(truth, set), Parameterisation.NON_CENTRED, 150)),
        Centring.missingInformation(truth),
        0.15);
  }

  @Test
  void staysAreCountedToTheChainsEnd() {
    assertThat(new PmmhStickiness.Chain(new double[] {1, 1, 2, 1, 1, 1}, 0).stays())
        .containsExactly(2, 1, 3);
  }

  @Test
  void aTableReplacesOnlyItsOwnPlace(@TempDir Path docs) throws IOException {
    String rest = "\n<!-- end -->\ntext\n<!-- table: open -->\n<!-- table: b -->\n<!-- end -->\n";
    Path file = Files.writeString(docs.resolve("chapter.md"), "<!-- table: a -->\nold" + rest);
    MarkdownTable table = new MarkdownTable().row("x").row("1");

    new ChapterPage(docs).table("a", table);

    assertThatThrownBy(() -> new ChapterPage(docs).table("open", table))
        .hasMessageContaining("no place");
    assertThat(file).hasContent("<!-- table: a -->\n\n| x |\n|---|\n| 1 |\n" + rest);
  }

  /** The allowance must itself be below a bound, or noise would pass anything. */
  private static void assertAgrees(MeanAndRange measured, double expected, double bound) {
    assertThat(5 * measured.error()).isLessThan(bound);
    assertThat(measured.mean()).isCloseTo(expected, within(5 * measured.error()));
  }
}
