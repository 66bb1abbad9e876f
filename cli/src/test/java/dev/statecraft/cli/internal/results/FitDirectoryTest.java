package dev.statecraft.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitDirectoryTest {
  @TempDir Path directory;

  @Test
  void theFilesAreInFormatOne() throws IOException {
    Path out = directory.resolve("new/my fit");

    FitDirectory.prepare(out, false).save(fit(7), List.of("a \"warning\""));

    assertThat(out.toFile().list()).containsExactlyInAnyOrder("draws.csv", "fit.json");
    assertThat(Files.readString(out.resolve("draws.csv")))
        .isEqualTo(
            """
            .chain,.iteration,"p[1,2]"
            1,1,0.30000000000000004
            1,2,1.0E-300
            2,1,-2.0
            2,2,7.0
            """);
    var json = new ObjectMapper();
    assertThat(json.readTree(out.resolve("fit.json").toFile()))
        .isEqualTo(
            json.readTree(
                """
                {"formatVersion": 1, "model": "Walk", "method": "pmmh", "seconds": 1.5,
                 "converged": false, "chains": 2, "drawsPerChain": 2, "seed": 7,
                 "warnings": ["a \\"warning\\"", "too few draws"], "statistics": {"particles": 64},
                 "set": {"sd": [0.5]},
                 "parameters": [{"name": "p[1,2]", "mean": 1, "sd": 2, "mcse": 3, "q5": 0.05,
                   "q50": 0.5, "q95": 0.95, "essBulk": 4, "essTail": 5, "rhat": "nan"}]}
                """));
  }

  @ParameterizedTest
  @ValueSource(strings = {"draws.csv", "fit.json", "report.html"})
  void anEarlierResultIsRefusedBeforeTheRun(String name) throws IOException {
    Path earlier = Files.writeString(directory.resolve(name), "earlier");

    assertThatThrownBy(() -> FitDirectory.prepare(directory, false))
        .hasMessageContaining("--overwrite");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void overwritingKeepsTheOldResultUntilTheNewIsReadyAndOtherFilesForGood() throws IOException {
    FitDirectory.prepare(directory, false).save(fit(7), List.of());
    Path notes = Files.writeString(directory.resolve("notes.txt"), "mine");
    Path report = Files.writeString(directory.resolve("report.html"), "of the old draws");

    FitDirectory second = FitDirectory.prepare(directory, true);
    assertThat(directory.resolve("draws.csv")).content().endsWith(",7.0\n");
    second.save(fit(8), List.of());

    assertThat(directory.resolve("draws.csv")).content().endsWith(",8.0\n");
    assertThat(notes).hasContent("mine");
    assertThat(report).doesNotExist();
  }

  @Test
  void twoRunsIntoOneDirectoryBothKeepTheirDraws() {
    FitDirectory slow = FitDirectory.prepare(directory, false);
    FitDirectory.prepare(directory, false).save(fit(7), List.of());
    Path spare = directory.resolve("run-" + ProcessHandle.current().pid());

    assertThatThrownBy(() -> slow.save(fit(8), List.of())).hasMessageEndingWith("is in " + spare);
    assertThat(directory.resolve("draws.csv")).content().endsWith(",7.0\n");
    assertThat(spare.resolve("draws.csv")).content().endsWith(",8.0\n");
  }

  @Test
  void aDirectoryRemovedDuringTheRunIsMadeAgain() throws IOException {
    Path out = directory.resolve("fit");
    FitDirectory prepared = FitDirectory.prepare(out, false);
    Files.delete(out);

    prepared.save(fit(7), List.of());

    assertThat(out.resolve("draws.csv")).content().endsWith(",7.0\n");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    Path file = Files.writeString(directory.resolve("file"), "mine");

    assertThatThrownBy(() -> FitDirectory.prepare(file, true))
        .hasMessageStartingWith("cannot write to " + file);
    assertThat(file).hasContent("mine");
  }

  private static FitResult fit(long seed) {
    return new FitResult("Walk", new StubPosterior(seed), Map.of("sd", new double[] {0.5}));
  }
}
