package dev.statecraft.internal.mcmc.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import org.junit.jupiter.api.Test;

class ProbeTest {
  @Test
  void anAllowanceThatRunsOutInTheFiltersOwnDrawsMakesATrialTooSlow() {
    Probe<String> probe =
        new Probe<>(
            new Likelihood<>() {
              @Override
              public double logLikelihood(String model, RandomStream rng) {
                rng.uniforms(new double[10], 10);
                return 0;
              }

              @Override
              public Obstacle obstacle() {
                return new Obstacle(0, "none");
              }
            });
    Point<String> point = new Point<>(new double[0], new double[0], "model", 0);

    assertThat(probe.at(point, 10, Streams.of(1)).result()).isEqualTo(Probe.Result.POSSIBLE);
    assertThat(probe.at(point, 9, Streams.of(1)).result()).isEqualTo(Probe.Result.TOO_SLOW);
    assertThat(probe.fault()).isEmpty();
  }
}
