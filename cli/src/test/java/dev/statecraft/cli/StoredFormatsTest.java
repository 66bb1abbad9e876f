package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens what was stored in version 1 of each format. Never write these directories again. A release
 * or a machine that draws differently may refuse to go on with a run, but its draws must open whole
 * either way.
 */
class StoredFormatsTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path FITS = RESOURCES.resolve("stored-fits-1");

  @TempDir static Path directory;
  private static Workspace space;

  @BeforeAll
  static void copyModelAndData() throws IOException {
    space = new Workspace(directory);
    for (String name : List.of("Ward.java", "north.csv", "wards.csv")) {
      space.copy(FITS.resolve(name), name);
    }
  }

  @Test
  void anUnfinishedRunGoesOn() throws IOException {
    Path stored = RESOURCES.resolve("stored-run-1");
    Path out = space.copy(stored, "first").resolve("fit");

    Outcome resumed = space.run("fit --resume --out ./first/fit --draws 40");

    assertExtended(resumed, out, stored.resolve("expected.csv"));
  }

  /** The data of both came down a pipe, so they go on from their copies. */
  @ParameterizedTest
  @ValueSource(strings = {"single", "pooled"})
  void aFinishedRunIsExtended(String name) throws IOException {
    Path out = space.copy(FITS.resolve(name), name);

    Outcome resumed = space.run("fit --resume --draws 40 --out ./" + name);

    assertExtended(resumed, out, FITS.resolve(name).resolve("draws.csv"));
  }

  @Test
  void aSavedFitServesAsAPosterior() throws IOException {
    Path out = space.copy(FITS.resolve("single"), "saved");
    String[] first = Files.readAllLines(out.resolve("draws.csv")).get(1).split(",", -1);
    String files = " ./Ward.java ./north.csv --posterior ./saved --json";

    JsonNode drawn =
        space.run("simulate" + files + " --replicates 40").json().at("/replicates/0/parameters");
    JsonNode report = space.run("report" + files).json();

    assertThat(drawn.get("mean").asDouble()).isEqualTo(Double.parseDouble(first[2]));
    assertThat(drawn.get("sd").asDouble()).isEqualTo(Double.parseDouble(first[3]));
    assertThat(report.get("seed").asLong()).isEqualTo(1);
    assertThat(report.get("warnings").toString()).doesNotContain("has changed", "no checkpoint");
  }

  @Test
  void separateFitsAreFoundListedAsBeforeAndExtended() throws IOException {
    Path stored = FITS.resolve("separate");
    Path out = space.copy(stored, "separate");
    JsonNode index = new ObjectMapper().readTree(stored.resolve("fits.json").toFile());

    JsonNode again = space.run("fit --resume --out ./separate --json").json();

    assertThat(again.at("/statistics/skipped").asInt()).isEqualTo(2);
    assertThat(again.get("series")).isEqualTo(index.get("series"));
    assertThat(out.resolve("fits.csv")).hasSameTextualContentAs(stored.resolve("fits.csv"));

    Outcome resumed = space.run("fit --resume --out ./separate --draws 40");
    for (String folder : index.findValuesAsText("folder")) {
      assertExtended(resumed, out.resolve(folder), stored.resolve(folder).resolve("draws.csv"));
    }
  }

  /** Two chains of 20 draws must have become 40 each, or else have been written out. */
  private static void assertExtended(Outcome resumed, Path out, Path before) throws IOException {
    Path export = out.resolve("checkpoint/draws.csv");
    boolean refused = Files.exists(export);
    if (refused) {
      assertThat(resumed.err()).contains("draws differently");
    }
    assertThat(Files.readAllLines(refused ? export : out.resolve("draws.csv")))
        .as(resumed.err())
        .hasSize(refused ? 41 : 81)
        .containsSubsequence(Files.readAllLines(before));
  }
}
