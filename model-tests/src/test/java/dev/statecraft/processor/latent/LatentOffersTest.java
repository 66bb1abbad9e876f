package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Gibbs;
import dev.statecraft.ParameterSummary;
import dev.statecraft.Sampler;
import dev.statecraft.StateUpdate;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.latent.LatentModels.Family;
import dev.statecraft.processor.latent.LatentModels.State;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What applies, what is refused, and runs at the edges. Each of the 13 comparisons at 4.5 MCSE has
 * a false-alarm rate near 7e-6.
 */
class LatentOffersTest {
  private static final String GAUSSIAN =
      """
      @Initial Continuous start() { return normal(0, 1); }
      @Transition Continuous next(double x) { return normal(0.9 * x + b, a); }
      """;

  private static final Map<String, Source> SOURCES =
      Map.of(
          "Kink",
          LatentModels.source(
              "Kink",
              GAUSSIAN
                  + "@Observation Discrete y(double x) {\n return poisson(1 +\n Math.abs(x)); }"),
          "Window",
          LatentModels.source(
              "Window",
              GAUSSIAN + "@Observation Continuous y(double x) { return uniform(x - 1, x + 1); }"),
          "Thinning",
          LatentModels.source(
              "Thinning",
              """
              @Initial Discrete start() { return poisson(30); }
              @Transition Discrete next(int x) { return binomial(x, a / 2); }
              @Observation Continuous y(int x) { return normal(x + b, 1); }
              """),
          "Dying",
          LatentModels.source(
              "Dying",
              """
              @Initial int start() { return 30; }
              @Transition Discrete next(int x) { return poisson(a * x); }
              @Observation Continuous y(int x) { return normal(x + b, 1); }
              """),
          "Pinned",
          LatentModels.source(
              "Pinned",
              """
              @Initial double start() { return b; }
              @Transition Continuous next(double x) { return studentT(4, x, a); }
              @Observation Continuous y(double x) { return normal(x, 1); }
              """),
          "Sticky",
          LatentModels.source(
              "Sticky",
              """
              @Initial Continuous start() { return normal(1, 0.1); }
              @Transition Continuous next(double x) { return normal(x, a * Math.max(x, 0)); }
              @Observation Continuous y(double x) { return normal(x + b, 1); }
              """),
          "Volatility",
          Source.model(
              """
              @StateSpaceModel
              record Volatility(@Prior.Normal(mean = 0, sd = 1) double mu, @Fixed(0.15) double sd) {
                @Initial Continuous start() { return normal(mu, 4 * sd); }
                @Transition Continuous next(double x) { return normal(mu + 0.97 * (x - mu), sd); }
                @Observation Continuous y(double x) { return normal(0, Math.exp(x / 2)); }
                static Volatility draw(Rng rng) { return new Volatility(0, 0.15); }
              }
              """));

  private static final Compilation COMPILED =
      Javac.compile(List.copyOf(SOURCES.values())).succeeded();

  @Test
  void autoTakesJointAndBlocks() {
    Capabilities capabilities = subject("Volatility").compiled().capabilities();
    assertThat(capabilities.applicable(Capabilities.Kind.SAMPLER))
        .startsWith("joint")
        .contains("gibbs");
    assertThat(capabilities.applicable(Capabilities.Kind.STATES))
        .containsExactly("block", "single-site");
    assertThat(COMPILED.generated("Volatility")).contains("Joint<Volatility> joint()");
  }

  @ParameterizedTest
  @CsvSource({
    "Kink, Math.abs, abs is not differentiable",
    "Window, uniform(x, is not differentiable"
  })
  void aDensityThatIsNotSmoothLeavesSingleSites(String model, String marker, String reason) {
    Capabilities capabilities = subject(model).compiled().capabilities();
    assertThatThrownBy(() -> capabilities.resolve(Capabilities.Kind.SAMPLER, "joint"))
        .hasMessageContainingAll("line " + SOURCES.get(model).lineOf(marker) + ":", reason);
    assertThat(capabilities.applicable(Capabilities.Kind.STATES)).containsExactly("single-site");
    assertThat(COMPILED.generated(model)).doesNotContain(" joint()").contains(" gibbs()");
  }

  @ParameterizedTest
  @CsvSource({
    "Thinning, @Transition, could not reach every path",
    "Dying, @Transition, could not reach every path",
    "Pinned, @Initial, 'none in b, which could then never move'"
  })
  void aChainThatCouldBeStuckIsRefused(String model, String marker, String reason) {
    assertThatThrownBy(() -> Samplers.gibbs(subject(model).compiled(), subject(model).series(1, 2)))
        .hasMessageContainingAll("line " + SOURCES.get(model).lineOf(marker) + ":", reason, "pmmh");
  }

  @Test
  void aTransitionThatLosesItsNoiseStopsTheRun() {
    Subject subject = subject("Sticky");
    assertThatThrownBy(
            () ->
                Samplers.gibbs(subject.compiled(), subject.series(1, 0, -1, -1, 0))
                    .seed(1)
                    .sample())
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining("pmmh");
  }

  @Test
  void singleSitesAreNearlyAlwaysAcceptedAndBlocksAdapt() {
    Subject subject = subject("Volatility");
    Gibbs<Object> gibbs =
        Samplers.gibbs(subject.compiled(), subject.draw(1000, Streams.of(1)).series())
            .chains(1)
            .draws(200)
            .seed(1);
    assertThat(
            gibbs.states(StateUpdate.SINGLE_SITE).sample().statistics().get("acceptanceRate(path)"))
        .isGreaterThan(0.99);
    Map<String, Double> blocks = gibbs.sample().statistics();
    assertThat(blocks.get("acceptanceRate(path)")).isBetween(0.5, 0.85);
    assertThat(blocks.get("blockSize")).isBetween(64.0, 1000.0);
  }

  /** With no noise the state is {@code mu} throughout, which is a posterior in one dimension. */
  @Test
  void noiseThatIsHeldAtZeroCarriesThePathOrIsRefused() {
    Subject subject = subject("Volatility");
    double[] y = {2, -1, 0, 3};
    Gibbs<Object> gibbs =
        Samplers.gibbs(subject.compiled(), subject.series(y)).fix("sd", 0).seed(1);
    ExactMoments truth =
        ExactMoments.of(
            -3,
            5,
            mu ->
                Arrays.stream(y)
                    .map(value -> LatentGrid.normal(value, 0, Math.exp(mu / 2)))
                    .reduce(LatentGrid.normal(mu, 0, 1), (p, q) -> p * q));
    ParameterSummary mu = gibbs.sample().summary("mu");
    assertThat(mu.mean()).isCloseTo(truth.mean(), within(4.5 * mu.mcse()));
    assertThatThrownBy(() -> gibbs.states(StateUpdate.SINGLE_SITE).sample())
        .hasMessageContainingAll("density", "block");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void withoutObservationsThePosteriorIsThePrior(int rows) {
    double[] blanks = DoubleStream.generate(() -> Double.NaN).limit(rows).toArray();
    for (String name : List.of("SCALAR_COUNTS", "VECTOR_COUNTS", "Jumps")) {
      Subject subject = LatentModels.named(name);
      Series series = subject.series(blanks);
      for (Sampler<Object, ?> sampler :
          List.of(
              Samplers.gibbs(subject.compiled(), series),
              Samplers.best(subject.compiled(), series))) {
        ParameterSummary a = sampler.seed(1).sample().summary("a");
        assertThat(a.mean()).isCloseTo(0.8, within(4.5 * a.mcse()));
      }
    }
  }

  @Test
  void onlyAChosenSamplerSaysWhyItWasTaken() {
    Subject subject = LatentModels.named("SCALAR_COUNTS");
    Series series = subject.series(Family.COUNTS.data());
    var chosen = Samplers.best(subject.compiled(), series).draws(10).seed(1).sample();
    var named = Samplers.joint(subject.compiled(), series).draws(10).seed(1).sample();
    assertThat(chosen.toString()).contains("Chose joint because there is no exact likelihood");
    assertThat(named.methodReason()).isEmpty();
    assertThat(chosen.draws("a")).isEqualTo(named.draws("a"));
  }

  @Test
  void oneSeedGivesTheSameDrawsOnAnyNumberOfThreads() {
    Subject subject = LatentModels.of(State.VECTOR, Family.COUNTS);
    Series series = subject.series(Family.COUNTS.data());
    for (Sampler<Object, ?> sampler :
        List.of(
            Samplers.gibbs(subject.compiled(), series),
            Samplers.joint(subject.compiled(), series))) {
      assertThat(sampler.draws(50).seed(1).threads(3).sample().draws("a"))
          .isDeepEqualTo(sampler.draws(50).seed(1).threads(1).sample().draws("a"));
    }
  }

  private static Subject subject(String name) {
    return new Subject(COMPILED.model(name));
  }
}
