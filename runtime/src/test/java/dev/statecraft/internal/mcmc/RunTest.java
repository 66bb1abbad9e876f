package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.mcmc.Priors.array;
import static dev.statecraft.internal.mcmc.Priors.scalar;
import static dev.statecraft.internal.mcmc.Priors.standard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Pmmh;
import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.PriorSpec.Family;
import dev.statecraft.spi.Summaries;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a run is configured, when it stops and what it reports. */
class RunTest {
  private final Pmmh<Values> sampler = new NoisyAutoregression().pmmh(NoisyAutoregression.data(10));

  @Test
  void oneSeedGivesTheSameDrawsOnAnyNumberOfThreads() {
    Posterior<Values> alone = sampler.threads(1).sample();
    for (int threads : new int[] {2, 3, 8}) {
      Posterior<Values> shared = sampler.threads(threads).sample();
      assertThat(shared.draws("phi")).isDeepEqualTo(alone.draws("phi"));
      assertThat(shared.statistics()).isEqualTo(alone.statistics());
    }
    assertThat(sampler.seed(2).sample().draws("phi")[0]).isNotEqualTo(alone.draws("phi")[0]);
    assertThat(alone.draws("phi")[0]).isNotEqualTo(alone.draws("phi")[1]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7})
  void stopsSoonAfterTheTargetIsReached(int chains) {
    Posterior<Values> posterior = sampler.chains(chains).ess(1500).sample();
    assertThat(posterior.converged()).isTrue();
    assertThat(posterior.chains()).isEqualTo(chains);
    assertThat(posterior.summaries()).allMatch(summary -> summary.rhat() <= 1.01);
    assertThat(
            posterior.summaries().stream()
                .mapToDouble(ParameterSummary::essBulk)
                .min()
                .orElseThrow())
        .isBetween(1500.0, 3000.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 30})
  void tooFewDrawsAreKeptButNotCalledConverged(int draws) {
    Posterior<Values> posterior = sampler.draws(draws).sample();
    assertThat(posterior.drawsPerChain()).isEqualTo(draws);
    assertThat(posterior.draws()).hasSize(4 * draws);
    assertThat(posterior.converged()).isFalse();
    assertThat(posterior.toString()).contains("NOT CONVERGED", "Warning: ");
    assertThat(Summaries.timeOut(posterior)).isEmpty();
  }

  @Test
  void printsAnAlignedTable() {
    List<String> lines = sampler.sample().toString().lines().toList();
    assertThat(lines.get(0))
        .matches("parameter +mean +sd +mcse +5% +50% +95% +ESS bulk +ESS tail +R-hat");
    assertThat(lines.get(1)).matches("phi( +-?[0-9.]+){9}").hasSameSizeAs(lines.get(0));
    assertThat(lines.get(4))
        .matches("Converged: 4 chains of \\d+ draws by pmmh in .* s, with seed 1.");
  }

  @Test
  void reportsItsPhasesInOrder() {
    Map<String, Double> last = new LinkedHashMap<>();
    sampler.onProgress(last::put).sample();
    assertThat(last.keySet())
        .containsExactly("starting", "choosing particles", "warming up", "sampling");
    assertThat(last).containsEntry("sampling", 1.0);
  }

  @Test
  void atTheTimeLimitItKeepsItsDrawsEvenIfTheModelHangs() {
    AtomicBoolean sampling = new AtomicBoolean();
    AtomicInteger calls = new AtomicInteger();
    HandWrittenModel stalling =
        new HandWrittenModel(List.of(scalar("a", Family.NORMAL, 0, 1))) {
          @Override
          protected double start(Values values, Rng rng) {
            if (sampling.get() && calls.incrementAndGet() > 100) {
              waitForInterrupt();
            }
            return 0;
          }
        };
    Posterior<Values> posterior =
        stalling
            .pmmh(0)
            .particles(1)
            .timeLimit(Duration.ofSeconds(3))
            .onProgress((phase, done) -> sampling.set(phase.equals("sampling")))
            .sample();
    assertThat(posterior.converged()).isFalse();
    assertThat(posterior.warnings().get(0)).startsWith("Sampling stopped at the time limit of 3 s");
    assertThat(Summaries.timeOut(posterior)).contains(posterior.warnings().get(0));
  }

  @Test
  void aTimeLimitBeforeAnyDrawIsAnError() {
    HandWrittenModel hanging =
        new HandWrittenModel(List.of(scalar("a", Family.NORMAL, 0, 1))) {
          @Override
          protected double start(Values values, Rng rng) {
            waitForInterrupt();
            return 0;
          }
        };
    assertThatThrownBy(hanging.pmmh(0).timeLimit(Duration.ofMillis(50))::sample)
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining("0.05 s passed before the first draw, in the phase \"starting\"");
  }

  @Test
  void aFixedDefaultCanBeOverridden() {
    HandWrittenModel model =
        new HandWrittenModel(
            List.of(
                array("n", new PriorSpec.Fixed<>(List.of(763.0))),
                scalar("a", Family.NORMAL, 0, 1)));
    assertThat(model.pmmh().sample().draws().get(0).at(0)).isEqualTo(763);
    assertThat(model.pmmh().fix("n", 5).sample().draws().get(0).at(0)).isEqualTo(5);
  }

  @Test
  void badValuesCannotBeFixed() {
    assertThatThrownBy(() -> sampler.fix("sigm", 1)).hasMessageEndingWith("it has sigma, phi");
    assertThatThrownBy(() -> sampler.fix("phi", 2)).hasMessageContaining("allows only -1 to 1");
    assertThatThrownBy(() -> sampler.fix("phi", 0, 0)).hasMessageContaining("takes 1 value");
    assertThatThrownBy(() -> sampler.fix("phi", Double.NaN)).hasMessageContaining("not a finite");
    assertThatThrownBy(sampler.fix("phi", 0).fix("sigma", 1)::sample)
        .hasMessageContaining("nothing to sample");
    Pmmh<Values> arrays =
        new HandWrittenModel(
                List.of(
                    array("p", standard(Family.DIRICHLET, 1), 2),
                    Priors.ordered("r", standard(Family.FLAT), 2)))
            .pmmh();
    assertThatThrownBy(() -> arrays.fix("p", 0.5, 0.25)).hasMessageContaining("sum to 0.75");
    assertThatThrownBy(() -> arrays.fix("r", 2, 1)).hasMessageContaining("must increase");
  }

  @Test
  void badOptionsAreRefusedWhenGiven() {
    assertThatThrownBy(() -> sampler.chains(0)).hasMessageContaining("chains must be at least 1");
    assertThatThrownBy(() -> sampler.particles(-1)).hasMessageContaining("but is -1");
    assertThatThrownBy(() -> sampler.timeLimit(Duration.ZERO)).hasMessageContaining("positive");
    assertThatThrownBy(sampler.draws(Integer.MAX_VALUE)::sample).hasMessageContaining("no room");
  }

  private static void waitForInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }
}
