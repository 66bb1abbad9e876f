package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large jobs, each in a JVM of its own with a heap of 256 MB. */
class SmallHeapTest {
  private static final int ROWS = 1_000_000;

  /** No exact filter applies, but with a tiny sd the data are standard normal. */
  private static final String CALM =
      """
      @StateSpaceModel
      public record Calm(@Prior.HalfNormal(sd = 1) double sd) {
        @Initial Continuous start() { return normal(0, sd); }
        @Transition Continuous next(double x) { return normal(x / 2, sd); }
        @Observation Continuous y(double x) { return normal(0, Math.exp(x)); }
      }
      """;

  @TempDir static Path directory;

  @BeforeAll
  static void writeAndCompile() throws IOException {
    Workspace space = new Workspace(directory);
    space.model("Walk.java", Workspace.WALK);
    space.model("Calm.java", CALM);
    space.write("short.csv", "day,y\n1,0.3\n2,0.9\n4,0.2\n");
    space.write(
        "long.csv",
        IntStream.range(0, ROWS)
            .mapToObj(day -> day + "," + day % 2)
            .collect(Collectors.joining("\n", "day,y\n", "\n")));
    // Fills the cache, so that the other JVMs need not start a compiler.
    space.run("loglik ./Walk.java ./short.csv --set drift=0 --set sd=1 --json").json();
    space.run("loglik ./Calm.java ./short.csv --set sd=1 --json").json();
  }

  /** For a linear Gaussian model, one twisted particle gives the exact likelihood. */
  @Test
  void aMillionRowsByTheDefaultExactFilterAndTheTwisted() throws Exception {
    String loglik = "loglik Walk.java long.csv --set drift=0 --set sd=1";
    JsonNode exact = run(loglik);
    JsonNode twisted = run(loglik + " --filter twisted --particles 1");
    assertThat(exact.get("filter").asText()).isEqualTo("kalman");
    assertThat(twisted.get("logLikelihood").asDouble())
        .isCloseTo(exact.get("logLikelihood").asDouble(), within(0.01));
  }

  @Test
  void aMillionRowsByTheDefaultParticleFilter() throws Exception {
    JsonNode estimate = run("loglik Calm.java long.csv --set sd=1e-9 --particles 4");
    assertThat(estimate.get("filter").asText()).isEqualTo("bootstrap");
    assertThat(estimate.get("logLikelihood").asDouble())
        .isCloseTo(-ROWS * (Math.log(2 * Math.PI) / 2 + 0.25), within(0.01));
  }

  @Test
  void aHundredThousandDraws() throws Exception {
    run("fit Walk.java short.csv --draws 25000 --chains 4 --out fit");
    try (Stream<String> lines = Files.lines(directory.resolve("fit/draws.csv"))) {
      assertThat(lines.count()).isEqualTo(100_001);
    }
  }

  private static JsonNode run(String line) throws IOException, InterruptedException {
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    ProcessBuilder builder =
        new Workspace(directory)
            .process("-Xmx256m", (line + " --seed 1 --json").split(" ", -1))
            .directory(directory.toFile());
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Outcome(status, Files.readString(out), Files.readString(err)).json();
  }
}
