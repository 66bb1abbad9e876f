package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code simulate}, {@code loglik} and {@code fit} from source file to output, against a Kalman
 * filter.
 */
class CommandsTest {
  private static final double[] BY_DAY = {0.3, 1.4, Double.NaN, 1.1, Double.NaN, 3.8};
  private static final String AUTO = "loglik ./Walk.java ./walk.csv --set drift=0.4 --set sd=0.5";
  private static final String LOGLIK = AUTO + " --filter bootstrap";
  private static final String FIT = "fit ./Walk.java ./walk.csv --set sd=0.5";

  @TempDir static Path directory;
  private static Workspace space;

  @BeforeAll
  static void writeFiles() throws IOException {
    space = new Workspace(directory);
    space.model("Walk.java", Workspace.WALK);
    space.write("walk.csv", "day,y\n1,0.3\n2,1.4\n3,NA\n4,1.1\n6,3.8\n");
  }

  /** Five standard errors from 100 runs: a false alarm about 3 times in a million. */
  @Test
  void loglikAgreesWithTheExactValue() throws IOException {
    JsonNode json = space.run(LOGLIK + " --set noise=0.7 --repeats 100 --seed 1 --json").json();
    double error = Math.sqrt(json.get("variance").asDouble() / 100);

    assertThat(error).isStrictlyBetween(0.0, 0.02);
    assertThat(json.get("logLikelihood").asDouble())
        .isCloseTo(exactLogLikelihood(0.4, 0.5, 0.7), within(5 * error));
    assertThat(json.get("filter").textValue()).isEqualTo("bootstrap");
    assertThat(json.get("exact").toString()).isEqualTo("false");
    assertThat(json.get("secondsPerRun").asDouble()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --filter kalman"})
  void aLinearGaussianModelGetsTheKalmanFilter(String option) throws IOException {
    JsonNode json = space.run(AUTO + " --set noise=0.7 --json" + option).json();

    assertThat(json.get("logLikelihood").asDouble())
        .isCloseTo(exactLogLikelihood(0.4, 0.5, 0.7), within(1e-12));
    assertThat(json.get("filter").textValue()).isEqualTo("kalman");
    assertThat(json.get("exact").toString()).isEqualTo("true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--particles 50", "--resampling multinomial", "--resample-below 1"})
  void eachFilterOptionTakesEffect(String option) throws IOException {
    // Little noise makes the weights uneven enough for the filter to resample.
    String loglik = LOGLIK + " --set noise=0.5 --seed 1 --json";

    assertThat(space.run(loglik + " " + option).json().get("logLikelihood"))
        .isNotEqualTo(space.run(loglik).json().get("logLikelihood"));
  }

  @Test
  void theReportedSeedReproducesARun() throws IOException {
    JsonNode first = space.run(LOGLIK + " --json").json();

    assertThat(
            space.run(LOGLIK + " --json --seed " + first.get("seed")).json().get("logLikelihood"))
        .isEqualTo(first.get("logLikelihood"));
  }

  /** Five Monte Carlo standard errors: a false alarm about once in a million. */
  @Test
  void aParameterisationImpliesGibbsWhichSaysHowItMixed() throws IOException {
    JsonNode json = space.run(FIT + " --parameterization noncentered --seed 1 --json").json();

    assertThat(json.get("method").asText()).isEqualTo("gibbs");
    assertThat(json.has("methodReason")).isFalse();
    assertThat(json.findValue("acceptanceRate(non-centred)").asDouble()).isEqualTo(1);
    assertThat(json.findValue("missingInformation(drift)").asDouble()).isBetween(0.0, 1.0);
  }

  @Test
  void fitAgreesWithQuadratureAndSavesWhatItPrints() throws IOException {
    JsonNode json = space.run(FIT + " --ess 1000 --seed 1 --json --out ./exact").json();
    assertThat(json.get("methodReason").asText()).contains("exactly");
    JsonNode drift = json.get("parameters").get(0);
    double mass = 0;
    double moment = 0;
    for (int i = -500; i <= 500; i++) {
      double x = i / 100.0;
      double density = Math.exp(exactLogLikelihood(x, 0.5, 1) - x * x / 2);
      mass += density;
      moment += x * density;
    }

    assertThat(json.get("converged").booleanValue()).isTrue();
    assertThat(json.get("parameters").findValuesAsText("name")).containsExactly("drift");
    assertThat(drift.get("essBulk").asDouble()).isGreaterThanOrEqualTo(1000);
    assertThat(drift.get("mean").asDouble())
        .isCloseTo(moment / mass, within(5 * drift.get("mcse").asDouble()));

    assertThat(new ObjectMapper().readTree(directory.resolve("exact/fit.json").toFile()))
        .isEqualTo(((ObjectNode) json).put("formatVersion", 1));
    assertThat(
            column(Files.readString(directory.resolve("exact/draws.csv")), 2)
                .average()
                .orElseThrow())
        .isCloseTo(drift.get("mean").asDouble(), within(1e-9));
  }

  @Test
  void drawsDoNotDependOnThreadsAndAreReplacedOnlyOnRequest() throws IOException {
    String fit = FIT + " --draws 10 --chains 3 --out ./short --json --seed ";
    Path draws = directory.resolve("short/draws.csv");
    space.run(fit + "1 --threads 1").json();
    String first = Files.readString(draws);
    assertThat(first).startsWith(".chain,.iteration,drift\n1,1,").hasLineCount(31);

    assertThat(space.run(fit + "2").refusal(1)).contains("--overwrite");
    assertThat(draws).hasContent(first);
    space.run(fit + "2 --overwrite").json();
    assertThat(draws).content().isNotEqualTo(first);
    space.run(fit + "1 --overwrite --threads 3").json();
    assertThat(draws).hasContent(first);
  }

  @Test
  void anUnconvergedFitSaysSoBesideItsSummary() {
    Outcome fit = space.run(FIT + " --draws 10 --seed 1");

    assertThat(fit.status()).isZero();
    assertThat(fit.out()).contains("drift");
    assertThat(fit.err()).contains("did not converge").doesNotContain("\r");
  }

  @Test
  void progressGoesToATerminalAndNotIntoTheResult() throws IOException {
    Outcome fit = space.run(FIT + " --draws 10 --seed 1 --json", 80);

    assertThat(fit.json().get("drawsPerChain").asInt()).isEqualTo(10);
    assertThat(fit.err()).contains("\r", "%");
  }

  @Test
  void aSimulationFollowsTheModelAndIsReadBackAsItIs() throws IOException {
    String values = " --set drift=3 --set sd=1e-9 --set noise=1e-9 --seed 1";
    String csv = space.run("simulate ./Walk.java --steps 4" + values).out();
    double[] y = column(csv, 1).toArray();
    space.write("simulated.csv", csv);

    assertThat(csv).startsWith("day,y,state.");
    assertThat(column(csv, 0).toArray()).containsExactly(1, 2, 3, 4);
    assertThat(y[3] - y[0]).isCloseTo(9, within(1e-7));
    assertThat(column(csv, 2).toArray()).containsExactly(y, within(1e-7));
    assertThat(
            space
                .run("simulate ./Walk.java --steps 4 --json" + values)
                .json()
                .at("/columns/y/3")
                .asDouble())
        .isEqualTo(y[3]);
    assertThat(
            space
                .run("loglik ./Walk.java ./simulated.csv --set drift=3 --set sd=1 --json")
                .json()
                .get("warnings"))
        .isEmpty();
  }

  @Test
  void aDesignGivesTheTimes() throws IOException {
    space.write("design.csv", "day\n2024-02-28\n2024-03-01\n");
    String simulate = "simulate ./Walk.java ./design.csv --set drift=0 --set sd=1";

    assertThat(space.run(simulate).out())
        .hasLineCount(3)
        .contains("\n2024-02-28,", "\n2024-03-01,");
    assertThat(space.run(simulate + " --steps 3").refusal(1)).contains("has only 2 rows");
  }

  @Test
  void aSpreadsheetOnStandardInputGivesTheLikelihoodOfTheCleanFile() throws IOException {
    String saved = "Prices;\r\nDay;Close\r\n6;3,8\r\n4;1,1\r\n3;NaN\r\n2;1,4\r\n1;0,3\r\n;\r\n";
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(saved.getBytes(StandardCharsets.UTF_16)));
    try {
      JsonNode piped =
          space.run(AUTO.replace("./walk.csv", "-") + " --column y=Close --json").json();

      assertThat(piped.get("logLikelihood"))
          .isEqualTo(space.run(AUTO + " --json").json().get("logLikelihood"));
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void aDesignTakesTheOptionsOfDataAndKeepsItsTimesOfDay() throws IOException {
    space.write("when.csv", "When\n01/02/2024 18:00\n02/02/2024 18:00\n");

    assertThat(
            space
                .run(
                    "simulate ./Walk.java ./when.csv --set drift=0 --set sd=1 --column day=When --dates dmy")
                .out())
        .contains("\n2024-02-01T18:00,", "\n2024-02-02T18:00,");
  }

  @Test
  void timesOfDayAreNotCutToDates() throws IOException {
    space.write("noon.csv", "day,y\n1970-01-01 12:00,1\n1970-01-02 12:00,2\n");
    String rest = " ./Walk.java ./noon.csv --set drift=0 --set sd=1";

    assertThat(space.run("forecast" + rest + " --steps 1").out()).contains(",y,2.5,");
    assertThat(space.run("score" + rest).out()).contains("\n0.5,", "\n1.5,");
  }

  @Test
  void aBadCellStopsAFitBeforeItWritesAnything() throws IOException {
    Path data = space.write("bad.csv", "day,y\n1,0.3\n2,96o\n");

    assertThat(space.run("fit ./Walk.java ./bad.csv --out ./never").refusal(1))
        .startsWith("error: " + data + ":3: y is \"96o\"");
    assertThat(directory.resolve("never")).doesNotExist();
  }

  private static DoubleStream column(String csv, int index) {
    return csv.lines().skip(1).mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]));
  }

  private static double exactLogLikelihood(double drift, double sd, double noise) {
    double mean = 0;
    double variance = 1;
    double total = 0;
    for (double y : BY_DAY) {
      if (!Double.isNaN(y)) {
        double spread = variance + noise * noise;
        total -= (Math.log(2 * Math.PI * spread) + (y - mean) * (y - mean) / spread) / 2;
        mean += variance / spread * (y - mean);
        variance -= variance * variance / spread;
      }
      mean += drift;
      variance += sd * sd;
    }
    return total;
  }
}
