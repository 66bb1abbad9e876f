package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterChoiceTest {
  private static final String FILES = " ./Walk.java ./walk.csv ";
  private static final String LOGLIK = "loglik" + FILES + "--set drift=0 --set sd=1 --seed 1 ";

  @TempDir static Path directory;
  private static Workspace space;

  @BeforeAll
  static void write() throws IOException {
    space = new Workspace(directory);
    space.model("Walk.java", Workspace.WALK);
    space.write("walk.csv", "day,y\n1,0.3\n2,0.9\n4,0.2\n");
  }

  /** The tolerance is more than five standard errors. */
  @Test
  void eachFilterRunsByName() throws IOException {
    double exact = space.run(LOGLIK + "--json").json().get("logLikelihood").asDouble();
    for (String filter : List.of("importance", "guided", "auxiliary", "twisted")) {
      JsonNode json = space.run(LOGLIK + "--json --repeats 100 --filter " + filter).json();
      assertThat(json.get("filter").textValue()).isEqualTo(filter);
      assertThat(json.get("logLikelihood").asDouble()).isCloseTo(exact, within(0.1));
    }
  }

  @Test
  void aFilterImpliesPmmhAndIsTheOneUsed() throws IOException {
    String fit = "fit" + FILES + "--draws 50 --chains 1 --particles 8 --seed 1 --json --filter ";
    JsonNode twisted = space.run(fit + "twisted").json();
    JsonNode bootstrap = space.run(fit + "bootstrap").json();

    assertThat(twisted.get("method").textValue()).isEqualTo("pmmh");
    assertThat(twisted.at("/statistics/logLikelihoodVariance").asDouble()).isLessThan(1e-12);
    assertThat(bootstrap.at("/statistics/logLikelihoodVariance").asDouble()).isGreaterThan(0.01);
  }

  @Test
  void theForwardFilterRefusesARealStateWithTheReasonAndTheAlternatives() {
    assertThat(space.run(LOGLIK + "--filter forward").refusal(1))
        .contains("line 7: x is a real number", "Those that do: kalman, bootstrap");
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() {
    assertThat(space.run(LOGLIK + "--filter importance --resample-below 0.5").refusal(2))
        .contains("never resamples");
    assertThat(space.run("fit" + FILES + "--method gibbs --filter guided").refusal(2))
        .contains("--filter is an option of --method pmmh");
  }
}
