package dev.statecraft.internal.mcmc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Posterior;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The runner on chains that are not Metropolis chains. */
class ChainRunnerTest {
  private final HandWrittenModel model =
      new HandWrittenModel(List.of(Priors.scalar("a", Family.NORMAL, 0, 1)));

  private record Given(List<Chain> chains) implements Algorithm {
    @Override
    public String name() {
      return "given";
    }

    @Override
    public List<Chain> warmUp(Workers workers) {
      return chains;
    }

    @Override
    public Map<String, Double> statistics() {
      return Map.of();
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }
  }

  @Test
  void aSlowChainIsThinnedToBoundItsMemory() {
    double phi = 0.999;
    List<Chain> chains = new ArrayList<>();
    for (int c = 0; c < 4; c++) {
      double[] x = {0};
      chains.add(
          rng -> {
            x[0] = rng.normal(phi * x[0], Math.sqrt(1 - phi * phi));
            return x;
          });
    }
    Posterior<Values> posterior = run(chains, OptionalInt.empty());
    assertThat(posterior.converged()).isTrue();
    assertThat(posterior.statistics().get("thinning")).isGreaterThan(1);
    assertThat(posterior.drawsPerChain()).isLessThanOrEqualTo(1 << 16);
    Checks.hasMean(posterior.summary("a"), 0);
  }

  @Test
  void chainsThatDisagreeAreSaidTo() {
    List<Chain> chains =
        List.of(rng -> new double[] {rng.normal(0, 1)}, rng -> new double[] {rng.normal(5, 1)});
    Posterior<Values> posterior = run(chains, OptionalInt.of(500));
    assertThat(posterior.converged()).isFalse();
    assertThat(posterior.toString()).contains("R-hat is above 1.01 for a", "several modes");
  }

  private Posterior<Values> run(List<Chain> chains, OptionalInt draws) {
    Settings<Values> settings = model.settings(chains.size(), 400, draws);
    return new ChainRunner<>(
            new ParameterSpace<>(model, settings.held()), settings, new Given(chains))
        .run();
  }
}
