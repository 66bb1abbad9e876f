package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Parameterisation;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.PathUpdate;
import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.UpdateRates;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.processor.testing.TransformedDraws;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole fits. Each comparison of means is at 5 standard errors: 6e-7 false alarms. */
class ParticleGibbsTest {
  private final Subject level = GibbsSubjects.named("Level");

  /** The Kalman filter shares nothing with the conditional filters. */
  @ParameterizedTest
  @CsvSource({
    "Level, 20, ancestor, ''",
    "Level, 20, exchangeable, ''",
    "Level, 20, plain, q",
    "Level, 0, auto, drift",
    "Level, 1, backward, ''",
    "Level, 2, exchangeable-plain, ''",
    "Damped, 12, auto, ''"
  })
  void meansAgreeWithTheExactLikelihoods(String model, int rows, String update, String augmented) {
    Subject subject = GibbsSubjects.named(model);
    Series series = data(subject, rows);
    Posterior<Object> exact =
        Samplers.marginal(subject.compiled(), series).ess(4000).seed(1).sample();
    Posterior<Object> posterior =
        Samplers.particleGibbs(subject.compiled(), series)
            .paths(ParticleSubjects.update(update))
            .augment(augmented.isEmpty() ? new String[0] : new String[] {augmented})
            .ess(1500)
            .seed(1)
            .sample();

    assertThat(posterior.converged()).isTrue();
    assertThat(posterior.method()).isEqualTo("particle-gibbs");
    assertThat(posterior.updateRates().isPresent()).isEqualTo(rows > 0);
    for (ParameterSummary summary : exact.summaries()) {
      ParameterSummary expected = TransformedDraws.of(exact, summary.name(), Math::atan);
      ParameterSummary found = TransformedDraws.of(posterior, summary.name(), Math::atan);
      assertThat(found.mean())
          .as(summary.name())
          .isCloseTo(expected.mean(), within(5 * Math.hypot(expected.mcse(), found.mcse())));
    }
  }

  @Test
  void aPathThatIsStuckAtEarlyTimesIsReportedAndAncestorSamplingFreesIt() {
    ParticleGibbs<Object> sampler = sampler(level, 120).particles(4).draws(100).seed(1);
    Posterior<Object> plain = sampler.paths(PathUpdate.PLAIN).sample();
    Posterior<Object> ancestor = sampler.sample();

    UpdateRates stuck = plain.updateRates().orElseThrow();
    assertThat(stuck.times()).hasSize(120).startsWith(1, 2);
    assertThat(stuck.rates()[0]).isZero();
    assertThat(stuck.rates()[119]).isGreaterThan(0.1);
    assertThat(plain.converged()).isFalse();
    assertThat(plain.toString())
        .contains("Update rate of the path, from first to last: 0% 0% ")
        .contains("The path is stuck at the first ")
        .contains("Use the path update ancestor, or more particles than 4.");
    assertThat(
            Arrays.stream(ancestor.updateRates().orElseThrow().rates(), 0, 12)
                .average()
                .orElseThrow())
        .isGreaterThan(0.2);
  }

  @Test
  void theUpdateRateIsTheShareOfSweepsThatChangeTheState() {
    List<double[]> paths = new ArrayList<>();
    Posterior<Object> posterior =
        sampler(level, 10)
            .particles(3)
            .parameterisation(Parameterisation.CENTRED)
            .move("watch", sweep -> paths.add(sweep.path().state(sweep.path().stateNames().get(0))))
            .chains(1)
            .draws(200)
            .seed(1)
            .sample();

    for (int node = 0; node < 10; node++) {
      int changes = 0;
      for (int sweep = paths.size() - 200; sweep < paths.size(); sweep++) {
        changes += paths.get(sweep)[node] == paths.get(sweep - 1)[node] ? 0 : 1;
      }
      assertThat(posterior.updateRates().orElseThrow().rates()[node]).isEqualTo(changes / 200.0);
    }
  }

  @Test
  void thePlainUpdateTakesMoreParticlesForALongerSeries() {
    Posterior<Object> posterior =
        sampler(level, 150).paths(PathUpdate.PLAIN).chains(1).draws(100).seed(1).sample();

    assertThat(posterior.statistics().get("particles")).isGreaterThan(64);
    assertThat(posterior.updateRates().orElseThrow().rates()[0]).isGreaterThan(0.15);
  }

  @Test
  void oneJumpInTheDataBringsMoreParticles() {
    double[] y = new double[60];
    Arrays.fill(y, 30, 60, 4.5);
    ParticleGibbs<Object> sampler =
        Samplers.particleGibbs(level.compiled(), level.series(y))
            .fix("q", 1)
            .fix("precision", 10)
            .chains(1)
            .draws(200)
            .seed(1);

    assertThat(sampler.particles(32).sample().statistics().get("lowestUpdateRate"))
        .isLessThan(0.03);
    assertThat(sampler.sample().statistics().get("lowestUpdateRate")).isGreaterThan(0.03);
  }

  @Test
  void aSeedGivesTheSameDrawsOnAnyThreadsWithOrWithoutPaths() {
    ParticleGibbs<Object> sampler =
        sampler(level, 8).paths(PathUpdate.EXCHANGEABLE).augment("q").draws(50).seed(3);
    Posterior<Object> one = sampler.threads(1).sample();
    Posterior<Object> three = sampler.threads(3).keepPaths(8).sample();

    assertThat(three.draws("q")).isDeepEqualTo(one.draws("q"));
    assertThat(three.statistics())
        .isEqualTo(one.statistics())
        .containsKeys("perturbation", "particles(augmented)", "acceptanceRate(augmented)");
    assertThat(three.paths()).hasSize(8);
  }

  @Test
  void aTiedParameterThatCannotMoveIsRefused() {
    assertThatThrownBy(
            () ->
                sampler(ParticleSubjects.named("Queue"), 60)
                    .particles(2)
                    .chains(1)
                    .seed(1)
                    .sample())
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining("cannot move arrival")
        .hasMessageContaining("Use more particles, or the method pmmh");
  }

  @ParameterizedTest
  @CsvSource({
    "Damped, ancestor, the density of the transition (line 4",
    "Damped, exchangeable, the density of the transition (line 4",
    "Queue, backward, the density of the transition (line 5",
    "Spike, ancestor, slab can switch its noise off",
    "Counts, exchangeable, k is discrete"
  })
  void anUpdateThatWouldBeWrongIsRefusedWithItsReason(String model, String update, String reason) {
    assertThatThrownBy(
            () -> sampler(ParticleSubjects.named(model), 3).paths(ParticleSubjects.update(update)))
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining(reason)
        .hasMessageContaining("plain");
  }

  /** With no noise the path is a function of the origin, whose posterior is then one integral. */
  @Test
  void noiseThatIsHeldAtZeroLeavesOnlyThePlainUpdate() {
    Subject launch = ParticleSubjects.named("Launch");
    double[] y = {1.4, 0.2, 1.9};
    ParticleGibbs<Object> sampler =
        Samplers.particleGibbs(launch.compiled(), launch.series(y)).fix("sd", 0).seed(1);
    double mass = 0;
    double moment = 0;
    for (int step = -600; step <= 600; step++) {
      double x = step / 100.0;
      double squares =
          x * x
              + Math.pow(y[0] - x, 2)
              + Math.pow(y[1] - Math.sin(x), 2)
              + Math.pow(y[2] - Math.sin(Math.sin(x)), 2);
      mass += Math.exp(-squares / 2);
      moment += x * Math.exp(-squares / 2);
    }

    ParameterSummary origin = sampler.ess(2000).sample().summary("origin");
    assertThat(origin.mean()).isCloseTo(moment / mass, within(5 * origin.mcse()));
    assertThatThrownBy(() -> sampler.paths(PathUpdate.ANCESTOR).sample())
        .hasMessageStartingWith("Launch.java:3: the path update ancestor needs a density");
  }

  @Test
  void theSweepInterweavesWhenAskedTo() {
    ParticleGibbs<Object> sampler = sampler(level, 8).draws(50).seed(1);
    String nonCentred = "acceptanceRate(non-centred)";
    assertThat(sampler.parameterisation(Parameterisation.INTERWEAVED).sample().statistics())
        .containsKey(nonCentred);
    assertThat(sampler.parameterisation(Parameterisation.CENTRED).sample().statistics())
        .doesNotContainKey(nonCentred);
  }

  @Test
  void badOptionsAreRefused() {
    ParticleGibbs<Object> sampler = sampler(level, 3);
    assertThatThrownBy(() -> sampler.particles(1)).hasMessageContaining("at least 2 particles");
    assertThatThrownBy(() -> sampler.augment("drfit")).hasMessageContaining("it has drift, ");
    assertThatThrownBy(() -> sampler.augment("q").fix("q", 1).sample())
        .hasMessage("cannot augment q: it is held fixed");
    assertThatThrownBy(() -> sampler.move("a", sweep -> {}).move("a", sweep -> {}))
        .hasMessage("there is already a move called a");
  }

  private static ParticleGibbs<Object> sampler(Subject subject, int rows) {
    return Samplers.particleGibbs(subject.compiled(), data(subject, rows));
  }

  private static Series data(Subject subject, int rows) {
    return subject.draw(rows, Streams.of(1)).series();
  }
}
