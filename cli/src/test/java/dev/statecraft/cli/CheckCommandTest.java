package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of the checks that must pass has a false-alarm rate of 0.001. */
class CheckCommandTest {
  private static final String RAIN =
      """
      @StateSpaceModel(time = "day")
      public record Rain(@Prior.Normal(mean = 0, sd = 1) double effect, @Prior.LogUniform double sd) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(0.5 * x, sd); }
        @Observation("<b>y</b>") Continuous y(double x, @Covariate double rain) {
          return normal(x + effect * rain, 1);
        }
      }
      """;

  /** Its observations are drawn about one centre, and have the density of another. */
  private static final String ASKEW =
      """
      @StateSpaceModel
      public record Askew(@Prior.Normal(mean = 0, sd = 1) double level, @Fixed(2) double slip) {
        record Slipped(double centre, double slip) implements Continuous {
          public double logDensity(double y) { return normal(centre, 1).logDensity(y); }
          public double sample(Rng rng) { return rng.normal(centre + slip, 1); }
        }
        @Initial Discrete start() { return bernoulli(0.5); }
        @Transition Discrete next(int x) { return bernoulli(0.5); }
        @Observation Continuous y(int x) { return new Slipped(level + x, slip); }
      }
      """;

  private static final String QUICK = " --replicates 50 --chains 2 --seed 1";

  @TempDir static Path directory;
  private static Workspace space;

  @BeforeAll
  static void write() throws IOException {
    space = new Workspace(directory);
    space.model("Rain.java", RAIN);
    space.model("Askew.java", ASKEW);
    var rows = new StringBuilder("day,rain\n");
    for (int day = 0; day < 25; day++) {
      rows.append(LocalDate.of(2024, 2, 20).plusDays(day) + "," + day % 3 + "\n");
    }
    space.write("<i>rain.csv", rows.toString());
    space.write("full.csv", "day,rain,<b>y</b>\n1,1,7\n2,2,7\n3,0,7\n");
    space.write("gaps.csv", "day,rain,<b>y</b>\n1,1,7\n2,2,\n3,0,7\n");
    space.write("none.csv", "day,rain\n1,1\n2,2\n3,0\n");
  }

  @Test
  void aRightSamplerPassesAtTheDatesAndCovariatesOfAFileAndLeavesAFitAlone() throws IOException {
    Path out = Files.createDirectory(directory.resolve("fit"));
    Files.writeString(out.resolve("fit.json"), "kept");
    String line = "check ./Rain.java ./<i>rain.csv --set sd=1 --json --out ./fit" + QUICK;

    Outcome outcome = space.run(line, 80);

    JsonNode json = outcome.json();
    assertThat(outcome.err()).contains("the first 20 of the 25 rows", "--steps", "\r");
    assertThat(json.get("passed").booleanValue()).isTrue();
    assertThat(json.get("method").textValue()).isEqualTo("marginal");
    assertThat(json.at("/comparedWith/0").textValue()).isEqualTo("gibbs");
    assertThat(json.at("/statistics/steps").asInt()).isEqualTo(20);
    assertThat(json.at("/set/sd/0").asDouble()).isEqualTo(1);
    assertThat(json.get("threshold").asDouble()).isLessThan(json.get("falseAlarmRate").asDouble());
    assertThat(json.get("tests").findValuesAsText("test"))
        .contains("geweke", "calibration", "agreement", "completion");
    assertThat(json.at("/ranks/effect")).hasSize(20);
    assertThat(json.get("ranks").has("sd")).isFalse();

    var saved = (ObjectNode) new ObjectMapper().readTree(out.resolve("check.json").toFile());
    assertThat(saved.remove("formatVersion").asInt()).isEqualTo(1);
    assertThat(saved).isEqualTo(json);
    assertThat(Files.readString(out.resolve("check.html")))
        .contains("The check passed", "&lt;i&gt;rain.csv", "<figcaption>effect<", "sd = 1")
        .doesNotContain("<i>rain", "<b>y");
    assertThat(out.toFile().list()).containsOnly("fit.json", "check.json", "check.html");
    assertThat(out.resolve("fit.json")).hasContent("kept");
    assertThat(space.run(line).refusal(1)).contains("check.json already exists", "--overwrite");
  }

  @Test
  void aDistributionThatDrawsFromOneLawAndStatesAnotherFails() throws IOException {
    Path out = Files.createDirectory(directory.resolve("askew"));
    Files.writeString(out.resolve("check.json"), "old");

    Outcome outcome = space.run("check ./Askew.java --steps 4 --out ./askew --overwrite" + QUICK);

    assertThat(outcome.status()).as(outcome.err()).isEqualTo(3);
    assertThat(outcome.out())
        .contains("50 simulated data sets of 4 rows", "FAILED", "level: the draws are too high");
    JsonNode saved = new ObjectMapper().readTree(out.resolve("check.json").toFile());
    assertThat(saved.get("passed").booleanValue()).isFalse();
    assertThat(saved.get("tests").findValuesAsText("finding")).contains("the draws are too high");
    assertThat(Files.readString(out.resolve("check.html")))
        .contains("The check failed", "Failed: the draws are too high");
  }

  @Test
  void theResultDependsOnTheGapsInAFileButNotOnItsValuesOrTheThreads() throws IOException {
    JsonNode full = tests("full.csv --threads 1");

    assertThat(tests("none.csv --threads 2")).isEqualTo(full);
    assertThat(tests("gaps.csv --threads 2")).isNotEqualTo(full);
  }

  @Test
  void whatCannotBeCheckedIsRefusedWithTheRemedy() {
    assertThat(space.run("check ./Rain.java ./none.csv").refusal(1))
        .contains("Rain.java", "sd has the improper prior", "a proper one", "--set");
    assertThat(space.run("check ./Rain.java --set sd=1").refusal(1))
        .contains("needs the covariate rain", "Rain.java DATA.csv");
    assertThat(space.run("check ./Rain.java ./none.csv --steps 4").refusal(1))
        .contains("--steps is 4", "has only 3 rows");
    assertThat(space.run("check ./Rain.java ./none.csv --column <b>y</b>=flow").refusal(1))
        .contains("none.csv:1", "flow");
    assertThat(space.run("check ./Askew.java --replicates 5").refusal(1)).contains("from 50");
    assertThat(space.run("check ./Askew.java --false-alarm-rate 0").refusal(1))
        .contains("between 0 and 1");
    assertThat(space.run("check ./Askew.java --out ./none.csv").refusal(1))
        .contains("cannot write to");
  }

  private static JsonNode tests(String arguments) throws IOException {
    String line = "check ./Rain.java ./" + arguments + " --set sd=1 --method gibbs --json";
    JsonNode json = space.run(line + QUICK).json();
    assertThat(json.get("method").textValue()).isEqualTo("gibbs");
    return json.get("tests");
  }
}
