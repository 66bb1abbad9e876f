package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForwardFilterTest {
  @TempDir Path directory;

  @Test
  void autoTakesTheForwardFilterForAFiniteState() throws IOException {
    Workspace space = new Workspace(directory);
    space.model(
        "Coin.java",
        """
        @StateSpaceModel
        public record Coin(@Prior.Beta(a = 1, b = 1) double p) {
          @Initial Discrete start() { return bernoulli(p); }
          @Transition int next(int bent) { return bent; }
          @Observation Discrete heads(int bent) { return bernoulli(bent == 1 ? 0.9 : 0.5); }
        }
        """);
    space.write("coin.csv", "heads\n1\n1\n");
    JsonNode json = space.run("loglik ./Coin.java ./coin.csv --set p=0.2 --json").json();

    assertThat(json.get("filter").textValue()).isEqualTo("forward");
    assertThat(json.get("exact").booleanValue()).isTrue();
    assertThat(json.get("logLikelihood").asDouble())
        .isCloseTo(Math.log(0.2 * 0.81 + 0.8 * 0.25), within(1e-12));
  }
}
