package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What {@code auto} takes on given data. Each of the four comparisons with a grid is at 4.5 MCSE,
 * so together they have a false-alarm rate of under 1 in 10,000.
 */
class PilotTest {
  private static final String MOVES =
      """
      @Initial Continuous start() { return normal(0.2, 1); }
      @Transition Continuous next(double x) { return normal(0.1 + 0.7 * x, a); }
      """;

  private static final Compilation COMPILED =
      Javac.compile(
              List.of(
                  LatentModels.source(
                      "Signless",
                      MOVES
                          + "@Observation Continuous y(double x) { return normal(x * x + b, 0.7); }"),
                  LatentModels.source(
                      "Glitches",
                      """
                      @Initial Continuous start() { return studentT(4, 0.2, 1); }
                      @Transition Continuous next(double x) { return studentT(4, 0.1 + 0.7 * x, a); }
                      @Observation Continuous y(double x) { return normal(x + b, 0.15); }
                      """),
                  LatentModels.source(
                      "Queue",
                      """
                      @Initial Discrete start() { return poisson(30); }
                      @Transition Discrete next(int x) { return binomial(x, a / 2); }
                      @Observation Continuous y(int x) { return normal(x + b, 1); }
                      """)))
          .succeeded();

  private static final double[] SQUARES = {4, 0.3, 3.1, 0, 2.6, 4.4, 0.2, 3.5, 0.4, 2.9, -0.3, 3.8};

  @Test
  void explainNamesTheSamplersThatArePiloted() {
    Capabilities counts = LatentModels.named("SCALAR_COUNTS").compiled().capabilities();
    assertThat(counts.piloted()).containsExactly("joint", "gibbs", "pmmh");
    assertThat(counts.lines())
        .anyMatch(line -> line.matches(" *joint +applies, and auto takes it unless a pilot.*"))
        .anyMatch(line -> line.matches(" *pmmh +applies, and auto's pilot may take it"));
    assertThat(subject("Signless").compiled().capabilities().piloted())
        .containsExactly("joint", "pmmh", "particle-gibbs");
    assertThat(subject("Glitches").compiled().capabilities().piloted())
        .containsExactly("pmmh", "particle-gibbs");
    assertThat(subject("Queue").compiled().capabilities().piloted()).isEmpty();
  }

  /** Large counts are nearly Gaussian in their log. */
  @Test
  void aGoodApproximationIsKeptWithoutTryingAnother() {
    Subject subject = LatentModels.named("SCALAR_COUNTS");
    Series large =
        subject.series(IntStream.range(0, 30).mapToDouble(t -> 20 + t * t % 41).toArray());
    Posterior<Object> fit = auto(subject, large).draws(10).sample();

    assertThat(fit.method()).as(fit.toString()).isEqualTo("joint");
    assertThat(fit.methodReason().orElseThrow())
        .contains("variance")
        .doesNotContain("pmmh", "gibbs");
  }

  /** Small counts are not, and the twisted filter resamples before their errors add up. */
  @Test
  void aRoughApproximationGoesToTheTwistedFilter() {
    Subject subject = LatentModels.named("SCALAR_COUNTS");
    Series small = subject.draw(200, Streams.of(1)).series();

    assertThat(auto(subject, small).draws(10).sample().methodReason().orElseThrow())
        .contains("pmmh on the twisted filter better than joint");
  }

  /** The approximation sits on one sign of the state, of which the data say nothing. */
  @Test
  void aPoorApproximationIsLeftAndThePosteriorIsExact() {
    Subject subject = subject("Signless");
    Posterior<Object> fit = auto(subject, subject.series(SQUARES)).fix("b", 0).ess(1000).sample();

    assertThat(fit.methodReason().orElseThrow())
        .contains("pmmh on the bootstrap filter better than joint", "too low");
    assertThat(fit.method()).isEqualTo("pmmh");
    assertAgrees(
        fit,
        a ->
            LatentGrid.scalar(
                LatentGrid.points(-4, 4, 0.05),
                0.05,
                x -> LatentGrid.normal(x, 0.2, 1),
                (from, to) -> LatentGrid.normal(to, 0.1 + 0.7 * from, a),
                (y, x) -> LatentGrid.normal(y, x * x, 0.7),
                SQUARES));
  }

  @Test
  void aLongSeriesThatNeedsManyParticlesGoesToParticleGibbs() {
    Subject subject = subject("Glitches");
    double[] y = new double[100];
    Arrays.setAll(y, t -> 0.4 + 1.3 * Math.sin(t * (double) t));
    Sampler<Object, ?> sampler = auto(subject, subject.series(y)).fix("b", 0).chains(2);
    Posterior<Object> fit = sampler.ess(200).threads(2).sample();

    assertThat(fit.method()).as(fit.toString()).isEqualTo("particle-gibbs");
    assertThat(fit.updateRates()).isPresent();
    assertAgrees(
        fit,
        a ->
            LatentGrid.scalar(
                LatentGrid.points(-3, 4, 0.1),
                0.1,
                x -> student(x, 0.2, 1),
                (from, to) -> student(to, 0.1 + 0.7 * from, a),
                (value, x) -> 4 * LatentGrid.normal(value, x, 0.15),
                y));
  }

  @Test
  void oneSeedGivesTheSameChoiceAndDrawsOnAnyNumberOfThreads() {
    Subject subject = subject("Signless");
    Sampler<Object, ?> sampler = auto(subject, subject.series(SQUARES)).draws(20);
    Posterior<Object> one = sampler.threads(1).sample();
    Posterior<Object> three = sampler.threads(3).sample();

    assertThat(three.methodReason()).isEqualTo(one.methodReason());
    assertThat(three.draws("a")).isDeepEqualTo(one.draws("a"));
    assertThat(one.drawsPerChain()).isEqualTo(20);
  }

  @Test
  void theTimeLimitHoldsBeforeAnySamplerIsChosen() {
    Subject subject = subject("Signless");
    Duration limit = Duration.ofNanos(1);

    assertThatThrownBy(() -> auto(subject, subject.series(SQUARES)).timeLimit(limit).sample())
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining("before the first draw");
  }

  private static void assertAgrees(Posterior<Object> fit, DoubleUnaryOperator likelihood) {
    ExactMoments.of(0.4, 1.2, likelihood).assertAgrees(fit, "a");
  }

  /** With 4 degrees of freedom. */
  private static double student(double x, double location, double scale) {
    double z = (x - location) / scale;
    return 0.375 / scale * Math.pow(1 + z * z / 4, -2.5);
  }

  private static Sampler<Object, ?> auto(Subject subject, Series series) {
    return Samplers.best(subject.compiled(), series).seed(1);
  }

  private static Subject subject(String name) {
    return new Subject(COMPILED.model(name));
  }
}
