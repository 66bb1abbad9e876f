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

/** {@code filter}, {@code forecast} and {@code score}, on a model small enough to work by hand. */
class PredictionCommandsTest {
  private static final String FIXED = " ./Sales.java ./sales.csv --set lift=1";

  @TempDir static Path directory;

  @BeforeAll
  static void writeFiles() throws IOException {
    Workspace space = new Workspace(directory);
    space.model(
        "Sales.java",
        """
        @StateSpaceModel(time = "day")
        public record Sales(@Prior.Normal(mean = 0, sd = 1) double lift) {
          @Initial Continuous start(@Covariate double opening) { return normal(opening, 1); }
          @Transition Continuous next(double x) { return normal(x, 1); }
          @Observation Continuous y(double x, @Covariate boolean advert) {
            return normal(x + (advert ? lift : 0), 1);
          }
        }
        """);
    space.write("sales.csv", "day,opening,advert,y\n2024-02-27,0,yes,3\n2024-02-28,,no,1\n");
    space.write("plan.csv", "day,advert\n2024-02-29,no\n2024-03-02,yes\n");
  }

  private static Outcome run(String line) {
    return new Workspace(directory).run(line);
  }

  private static List<String> lines(String line) {
    Outcome outcome = run(line);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out().lines().toList();
  }

  private static double number(String line, int column) {
    return Double.parseDouble(line.split(",", -1)[column]);
  }

  @Test
  void filterTellsPredictedFromFiltered() {
    List<String> lines = lines("filter" + FIXED);

    assertThat(lines).hasSize(5).first().isEqualTo("kind,subject,variable,time,mean,sd,q5,q50,q95");
    assertThat(lines.get(1)).startsWith("predicted,state,x,2024-02-27,0,1,");
    assertThat(lines.get(3)).startsWith("filtered,state,x,2024-02-27,");
    assertThat(number(lines.get(3), 4)).isCloseTo(1, within(1e-12));
    assertThat(number(lines.get(4), 5)).isCloseTo(Math.sqrt(0.6), within(1e-12));
  }

  @Test
  void forecastTakesTheFutureFromAFile() {
    List<String> lines = lines("forecast" + FIXED + " --future ./plan.csv --level 0.95");

    assertThat(lines.get(2)).startsWith("forecast,observation,y,2024-03-02,");
    assertThat(number(lines.get(2), 8)).isCloseTo(2 + 1.959964 * Math.sqrt(4.6), within(1e-5));
    assertThat(lines.get(4)).startsWith("forecast,state,x,2024-03-02,");
    assertThat(lines("forecast" + FIXED + " --future ./plan.csv --steps 1")).hasSize(3);
  }

  @Test
  void theFutureSharesTheRulesForDataButNotTheirOrder() throws IOException {
    new Workspace(directory).write("gaps.csv", "day,advert\n2024-03-01,no\n2024-03-02,\n");
    new Workspace(directory).write("full.csv", "day,advert\n2024-03-02,no\n2024-03-01,no\n");

    assertThat(lines("forecast" + FIXED + " --future ./gaps.csv --missing-covariates previous"))
        .isEqualTo(lines("forecast" + FIXED + " --future ./full.csv --row-order oldest-first"));
  }

  @Test
  void forecastSaysWhatItNeedsBeforeItFits() throws IOException {
    String command = "forecast ./Sales.java ./sales.csv";
    new Workspace(directory).write("past.csv", "day,advert\n2024-02-28,no\n");
    new Workspace(directory).write("holes.csv", "day,advert\n2024-02-29,no\n2024-03-01,\n");

    assertThat(run(command).refusal(2)).contains("--steps N, or --future FILE");
    assertThat(run(command + " --steps 2").refusal(1))
        .contains("future values of advert. Give --future FILE")
        .doesNotContain("fitting");
    assertThat(run(command + " --future ./past.csv").refusal(1))
        .contains("past.csv:2: day is 2024-02-28, but times must increase")
        .doesNotContain("fitting");
    assertThat(run(command + " --future ./holes.csv").refusal(1))
        .contains("holes.csv:3: advert is blank");
    assertThat(run(command + " --future ./plan.csv --steps 3").refusal(1)).contains("has 2 rows");
  }

  @Test
  void scoresAddUpToTheLikelihood() throws IOException {
    double likelihood = run("loglik" + FIXED + " --json").json().get("logLikelihood").asDouble();
    List<String> lines = lines("score" + FIXED);

    assertThat(lines.get(0)).isEqualTo("time,sample,logScore,crps.y,pit.y,residual.y");
    assertThat(lines.get(1)).startsWith("2024-02-27,fixed,");
    assertThat(number(lines.get(1), 5)).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(number(lines("score" + FIXED + " --totals").get(1), 2))
        .isCloseTo(likelihood, within(1e-12));
    assertThat(run("score" + FIXED + " --fitted-rows 1").refusal(2)).contains("--set fixes");
  }

  /** Given the first row the second is normal(1, sqrt(8/3)). The standard error is about 0.004. */
  @Test
  void rowsAfterTheFittedOnesAreOutOfSample() throws IOException {
    JsonNode json = run("score ./Sales.java ./sales.csv --fitted-rows 1 --seed 1 --json").json();

    assertThat(json.at("/totals/0/sample").textValue()).isEqualTo("in-sample");
    assertThat(json.at("/totals/1/sample").textValue()).isEqualTo("out-of-sample");
    assertThat(json.at("/totals/1/logScore").asDouble())
        .isCloseTo(-0.5 * Math.log(2 * Math.PI * 8 / 3), within(0.02));
    assertThat(json.at("/warnings/0").textValue()).contains("1 row is in sample");
  }

  @Test
  void aSavedFitKnowsWhichRowsItSaw() throws IOException {
    String past = Files.readString(directory.resolve("sales.csv"));
    new Workspace(directory).write("longer.csv", past + "2024-02-29,,no,2\n");
    new Workspace(directory).write("other.csv", past.replace("yes,3", "yes,4"));
    lines("fit ./Sales.java ./sales.csv --draws 100 --seed 1 --out ./fit");
    List<String> lines = lines("filter ./Sales.java ./longer.csv --posterior ./fit");

    assertThat(lines.get(0)).startsWith("kind,subject,variable,time,sample,mean");
    assertThat(lines.get(5)).startsWith("filtered,state,x,2024-02-28,in-sample,");
    assertThat(lines.get(6)).startsWith("filtered,state,x,2024-02-29,out-of-sample,");
    assertThat(run("score ./Sales.java ./longer.csv --posterior ./fit --fitted-rows 1").refusal(1))
        .contains("--fitted-rows is 1", "saw the first 2 rows");
    assertThat(run("score ./Sales.java ./other.csv --posterior ./fit").err())
        .contains("was made from other data");
  }
}
