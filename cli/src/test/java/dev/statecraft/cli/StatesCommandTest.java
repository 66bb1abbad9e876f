package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code smooth} and predictive {@code simulate}, and the sources of their parameters. */
class StatesCommandTest {
  private static final String SMOOTH = "smooth ./Walk.java ./walk.csv";
  private static final String FIXED = " --set drift=0 --set sd=1";

  @TempDir static Path directory;
  private static Workspace space;

  @BeforeAll
  static void fit() throws IOException {
    space = new Workspace(directory);
    space.model("Walk.java", Workspace.WALK);
    space.model(
        "Sky.java",
        """
        @StateSpaceModel
        public record Sky(@Prior.LogUniform double rate) {
          public enum Kind { DRY, WET }
          public record Day(Kind kind, int windy) {}
          @Initial Day start(Rng rng) { return new Day(rng.choice(Kind.class, 0.5, 0.5), 0); }
          @Transition Day next(Day x) { return new Day(x.kind(), 1 - x.windy()); }
          @Observation("=drops") Discrete drops(Day x) {
            return poisson(x.kind() == Kind.WET ? rate : 0);
          }
        }
        """);
    space.write("walk.csv", "day,y\n2024-02-28,2\n2024-03-01,NA\n");
    space.write("sky.csv", "=drops\n0\n0\n");
    space
        .run(
            "fit ./Walk.java ./walk.csv --set sd=2 --set noise=3 --draws 500 --seed 1 --json --out ./fit")
        .json();
  }

  /** One observation of 2, with unit variances, leaves the first state as normal(1, sqrt(1/2)). */
  @Test
  void smoothPrintsTidyRowsWithDatesAndTheLevelAskedFor() {
    List<String> lines = space.run(SMOOTH + FIXED + " --level 95%").out().lines().toList();

    assertThat(lines).hasSize(4).startsWith("kind,subject,variable,time,mean,sd,q2.5,q50,q97.5");
    assertThat(lines.get(2)).startsWith("smoothed,state,x,2024-02-29,");
    assertThat(Double.parseDouble(lines.get(2).split(",", -1)[8]))
        .isCloseTo(1 + 1.959963985 * Math.sqrt(1.5), within(1e-8));
  }

  @Test
  void levelsGetRowsOfTheirOwnAndNamesStayText() {
    String csv = space.run("smooth ./Sky.java ./sky.csv --set rate=0.5 --observations").out();
    List<String> lines = csv.lines().toList();

    assertThat(lines).startsWith("kind,subject,variable,time,level,probability,mean,sd,q5,q50,q95");
    assertThat(lines).contains("smoothed,state,windy,2,1,1,,,,,");
    assertThat(lines.get(3)).startsWith("smoothed,state,kind,1,WET,");
    assertThat(Double.parseDouble(lines.get(3).split(",", -1)[5]))
        .isCloseTo(1 / (1 + Math.E), within(1e-12));
    assertThat(csv).contains("\npredictive,observation,'=drops,1,,,");
  }

  /**
   * The data say nothing of the drift, so the last state's variance is 0.9 + 2 * 4 + 4. If 400
   * draws are worth 200, five standard errors raise a false alarm about once in a million.
   */
  @ParameterizedTest
  @CsvSource({"--posterior ./fit", "--set sd=2 --set noise=3 --seed 1"})
  void aSavedFitOrAFreshOneSuppliesDrawsAndHeldValues(String source) throws IOException {
    JsonNode json = space.run(SMOOTH + " --json " + source).json();
    JsonNode sd = json.at("/summaries/0/sd");

    assertThat(json.get("parameterSource").textValue()).isEqualTo("posterior");
    assertThat(json.at("/summaries/0/time/2").textValue()).isEqualTo("2024-03-01");
    assertThat(sd.get(0).asDouble()).isCloseTo(Math.sqrt(0.9), within(1e-9));
    assertThat(Math.pow(sd.get(2).asDouble(), 2)).isCloseTo(12.9, within(5 * 4 * 0.1));
  }

  @Test
  void setOverridesASavedFitWithAWarning() throws IOException {
    JsonNode json = space.run(SMOOTH + " --json --posterior ./fit --set drift=3").json();

    assertThat(json.at("/summaries/0/mean/2").asDouble()).isCloseTo(6.2, within(1e-9));
    assertThat(json.get("warnings").toString())
        .contains("--set replaces drift")
        .doesNotContain("has changed");
  }

  @Test
  void aFitOfAnEditedModelBringsAWarning() throws IOException {
    Files.createDirectory(directory.resolve("edited"));
    space.model("edited/Walk.java", Workspace.WALK.replace("x + drift", "x - drift"));

    assertThat(space.run("smooth ./edited/Walk.java ./walk.csv --posterior ./fit").err())
        .contains("Walk.java has changed since the fit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit.json  | "Walk"           | "Run"              | it is a fit of "Run"
          fit.json  | "sd"             | "spread"           | it has no draws of sd
          fit.json  | Version" : \\d+  | Version" : 99      | format version 99
          fit.json  | (?s)"set".*      | "se                | not as fit --out wrote it
          draws.csv | drift            | drift,extra        | "extra", which this model does not
          draws.csv | \\n1,1,          | ' '                | has 1999 draws
          draws.csv | (?m)^1,1,.*      | 1,1,oops           | draws.csv:2: drift is "oops"
          draws.csv | (?m)^1,1,.*      | 1,1                | draws.csv:2: this row has 2 cells
          """)
  void aFitOfAnotherModelOrADamagedOneIsRefused(String file, String old, String put, String message)
      throws IOException {
    Files.createDirectories(directory.resolve("bad"));
    for (String name : List.of("fit.json", "draws.csv")) {
      String text = Files.readString(directory.resolve("fit/" + name));
      String changed =
          put.isBlank() ? text.replaceFirst(old + ".*", "") : text.replaceFirst(old, put);
      space.write("bad/" + name, name.equals(file) ? changed : text);
    }
    assertThat(space.run(SMOOTH + " --posterior ./bad").refusal(1)).contains(message);
  }

  @Test
  void simulateNumbersItsReplicatesAndShowsTheirParameters() throws IOException {
    String prior = "simulate ./Walk.java ./walk.csv --prior --set sd=1 --replicates 3 --seed 1";
    List<String> lines = space.run(prior).out().lines().toList();
    JsonNode last = space.run(prior + " --json").json().at("/replicates/2");

    assertThat(lines).hasSize(7).startsWith("replicate,day,y,state.x,parameter.drift");
    assertThat(lines.get(6))
        .startsWith("3,2024-03-01," + last.at("/columns/y/1").asDouble())
        .endsWith("," + last.at("/parameters/drift").asDouble());
  }

  /** A replicate starts afresh: y has variance 1 + 9. A false alarm comes once in a million. */
  @Test
  void simulateSummarisesAPosterior() throws IOException {
    JsonNode y =
        space
            .run("simulate ./Walk.java --steps 2 --posterior ./fit --summary --seed 1 --json")
            .json()
            .at("/summaries/0");

    assertThat(y.get("kind").textValue()).isEqualTo("predictive");
    assertThat(y.at("/sd/0").asDouble())
        .isCloseTo(Math.sqrt(10), within(5 * Math.sqrt(10 / 2000.0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulate ./Sky.java --steps 2 --prior                  | 1 | rate has the improper prior
          simulate ./Walk.java --steps 2                         | 1 | --prior or --posterior DIR
          simulate ./Walk.java --steps 2 --prior --posterior ./f | 2 | give only one
          simulate ./Walk.java --steps 2 --prior --level 0.5     | 2 | need --summary
          smooth ./Walk.java ./walk.csv --level 95               | 2 | such as 0.95 or 95%
          smooth ./Walk.java ./walk.csv --posterior ./walk.csv   | 1 | not a directory
          smooth ./Walk.java ./walk.csv --posterior ./           | 1 | no finished fit
          smooth ./Walk.java ./walk.csv --filter forward         | 1 | forward does not apply
          """)
  void misuseIsExplained(String line, int status, String message) {
    assertThat(space.run(line).refusal(status)).contains(message);
  }
}
