package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MleCommandTest {
  @TempDir Path directory;

  @Test
  void printsTheEstimateAsTextAndAsJsonAndRefusesOptionsThatDoNotFit() throws IOException {
    Workspace space = new Workspace(directory);
    space.model("Walk.java", Workspace.WALK);
    space.write("walk.csv", "day,y\n1,0\n2,2\n3,4\n");
    String mle = "mle ./Walk.java ./walk.csv --seed 1";

    // The data lie on a line, so the walk needs no noise. Their covariance is then I + J, under
    // which the times 0, 1 and 2 give the slope an information of 5 - 9 / 4.
    JsonNode json = space.run(mle + " --json").json();
    assertThat(json.get("method").textValue()).isEqualTo("exact");
    assertThat(json.get("converged").booleanValue()).isTrue();
    assertThat(json.get("logLikelihood").asDouble())
        .isCloseTo(-1.5 * Math.log(2 * Math.PI) - Math.log(2), within(1e-9));
    assertThat(json.at("/parameters/0/estimate").asDouble()).isCloseTo(2, within(1e-6));
    assertThat(json.at("/parameters/0/standardError").asDouble())
        .isCloseTo(1 / Math.sqrt(2.75), within(1e-6));
    assertThat(json.at("/parameters/1/status").textValue()).isEqualTo("boundary");
    assertThat(json.at("/parameters/1/standardError").textValue()).isEqualTo("nan");
    assertThat(json.at("/maxima/0/parameters/noise").asDouble()).isEqualTo(1);

    assertThat(space.run(mle).out()).contains("because the Kalman filter", "where sd = 0.");
    assertThat(space.run(mle + " --set sd=1 --json").json().get("parameters")).hasSize(1);
    assertThat(space.run(mle + " --set sd=1 --set drift=0").refusal(1)).contains("is fixed");
    assertThat(space.run(mle + " --method exact --particles 9").refusal(2)).contains("mcem");
  }
}
