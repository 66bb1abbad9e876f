package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Gibbs;
import dev.statecraft.Move;
import dev.statecraft.ParameterSummary;
import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StateUpdate;
import dev.statecraft.StatecraftException;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.processor.testing.TransformedDraws;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole fits against quadrature. Each comparison is at 5 standard errors: 6e-7 false alarms. */
class GibbsPosteriorTest {
  private static final double[] Y = {0.3, Double.NaN, 2.9, 2.1, 4.4, 3.8, 6.5, 6.1};
  private static final double PRECISION = 2;

  private final Subject level = GibbsSubjects.named("Level");

  @ParameterizedTest
  @CsvSource({
    "marginal, 8",
    "exact, 8",
    "cached, 8",
    "single-site, 8",
    "marginal, 0",
    "exact, 0",
    "exact, 1",
    "cached, 1",
    "single-site, 1",
    "exact, 2",
    "single-site, 2"
  })
  void meansAgreeWithQuadrature(String method, int rows) {
    double[] y = Arrays.copyOf(Y, rows);
    Posterior<Object> posterior =
        sampler(method, y).fix("precision", PRECISION).ess(4000).seed(1).sample();

    double[] exact = quadrature(y);
    assertThat(posterior.converged()).isTrue();
    assertThat(posterior.summary("drift").mean())
        .isCloseTo(exact[0], within(5 * posterior.summary("drift").mcse()));
    ParameterSummary logQ = TransformedDraws.of(posterior, "q", Math::log);
    assertThat(logQ.mean()).isCloseTo(exact[1], within(5 * logQ.mcse()));
  }

  /** Keeping one draw in twenty or fewer leaves the paths nearly independent. */
  @ParameterizedTest
  @ValueSource(strings = {"marginal", "exact"})
  void keptPathsComeFromThePosteriorAndLeaveTheDrawsAlone(String method) {
    Series series = level.series(Y);
    Sampler<Object, ?> keeping =
        method.equals("marginal")
            ? Samplers.marginal(level.compiled(), series).keepPaths(501)
            : Samplers.gibbs(level.compiled(), series).keepPaths(501);
    Posterior<Object> posterior =
        keeping.fix("precision", PRECISION).draws(4000).seed(1).threads(1).sample();

    assertThat(posterior.paths()).hasSize(501);
    double[] last =
        posterior.paths().stream()
            .mapToDouble(draw -> draw.path().state("x")[Y.length - 1])
            .toArray();
    assertThat(Arrays.stream(last).average().orElseThrow())
        .isCloseTo(quadrature(Y)[2], within(5 / Math.sqrt(PRECISION * last.length)));
    assertThat(posterior.draws())
        .containsAll(posterior.paths().stream().limit(3).map(PathDraw::parameters).toList());
    assertThat(
            sampler(method, Y)
                .fix("precision", PRECISION)
                .draws(4000)
                .seed(1)
                .threads(2)
                .sample()
                .draws("q"))
        .isDeepEqualTo(posterior.draws("q"));
  }

  @Test
  void aHeldElementOfAJointNormalBlockIsConditionedOn() {
    Subject subject = GibbsSubjects.named("Reverting");
    Series series = subject.series(Y);
    List<ParameterSummary> slopes =
        Stream.<Sampler<Object, ?>>of(
                Samplers.gibbs(subject.compiled(), series),
                Samplers.marginal(subject.compiled(), series))
            .map(sampler -> sampler.fix("bend", 3).ess(1500).seed(1).sample().summary("slope"))
            .toList();

    assertThat(slopes.get(0).mean())
        .isCloseTo(
            slopes.get(1).mean(),
            within(5 * Math.hypot(slopes.get(0).mcse(), slopes.get(1).mcse())));
  }

  /**
   * With no noise the path is a line whose slope is the drift, and the posterior is a regression's.
   */
  @Test
  void aParameterWhoseNoiseIsHeldAtZeroStillMoves() {
    ParameterSummary drift =
        sampler("exact", Y)
            .fix("precision", PRECISION)
            .fix("q", 0)
            .ess(2000)
            .seed(1)
            .sample()
            .summary("drift");

    double mass = 0;
    double mean = 0;
    for (double value = -5; value < 6; value += 0.002) {
      double weight = Math.exp(kalman(Y, 0, value)[0] - 0.5 * Math.pow(value - 0.5, 2));
      mass += weight;
      mean += weight * value;
    }
    assertThat(drift.mean()).isCloseTo(mean / mass, within(5 * drift.mcse()));
    assertThatThrownBy(() -> sampler("single-site", Y).fix("q", 0).seed(1).sample())
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining("density");
  }

  /** With no data the posterior is the prior, half of which leaves the state without noise. */
  @Test
  void aParameterCrossesTheValueAtWhichItSwitchesTheNoiseOff() {
    Subject spike = GibbsSubjects.named("Spike");
    ParameterSummary slab =
        Samplers.gibbs(spike.compiled(), spike.series(Double.NaN, Double.NaN, Double.NaN))
            .draws(1000)
            .seed(1)
            .sample()
            .summary("slab");
    assertThat(slab.mean()).isCloseTo(0, within(5 / Math.sqrt(1000)));
  }

  @Test
  void aValueHeldOnItsPriorsBoundSaysNothingAboutThatPriorsParameters() {
    Subject subject = GibbsSubjects.named("HeldOnBound");
    ParameterSummary rate =
        Samplers.gibbs(subject.compiled(), subject.series(Y))
            .fix("extra", 0)
            .seed(1)
            .sample()
            .summary("rate");
    assertThat(rate.mean()).isCloseTo(3, within(5 * rate.mcse()));
  }

  @Test
  void singleSiteIsRefusedWhenAHeldValueRulesOutAMove() {
    Subject waits = GibbsSubjects.named("Waits");
    Gibbs<Object> sampler =
        Samplers.gibbs(waits.compiled(), waits.series(Y)).states(StateUpdate.SINGLE_SITE).seed(1);
    assertThatThrownBy(() -> sampler.fix("leave", new double[] {1, 1}).sample())
        .hasMessageContainingAll("every move to be possible", "exact");
    assertThat(sampler.fix("leave", new double[] {0.5, 0.5}).sample().converged()).isTrue();
  }

  @Test
  void anUpdateThatDoesNotApplyIsRefusedWithTheReason() {
    Subject damped = GibbsSubjects.named("Damped");

    assertThatThrownBy(
            () ->
                Samplers.gibbs(damped.compiled(), damped.series(Y)).states(StateUpdate.SINGLE_SITE))
        .hasMessageContainingAll("density", "line ", "Those that do: exact");
  }

  @Test
  void aMoveThatBreaksTheRulesIsNamed() {
    assertThatThrownBy(() -> withMove(sweep -> sweep.setState("x", new double[3])))
        .hasMessageContainingAll("the move mine", "8 times, but 3 values");
    assertThatThrownBy(
            () ->
                withMove(
                    sweep ->
                        sweep.setParameters(
                            level.compiled().instantiate(new double[] {-1, PRECISION, 0}))))
        .hasMessageContainingAll("the move mine", "support");
    assertThatThrownBy(
            () ->
                withMove(
                    sweep ->
                        sweep.setParameters(level.compiled().instantiate(new double[] {1, 3, 0}))))
        .hasMessageContaining("precision is held fixed");
  }

  private void withMove(Move<Object> move) {
    Samplers.gibbs(level.compiled(), level.series(Y))
        .move("mine", move)
        .fix("precision", PRECISION)
        .seed(1)
        .sample();
  }

  private Sampler<Object, ?> sampler(String method, double[] y) {
    return method.equals("marginal")
        ? Samplers.marginal(level.compiled(), level.series(y))
        : Samplers.gibbs(level.compiled(), level.series(y))
            .states(StateUpdate.valueOf(method.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  /** The posterior means of the drift, of log q and of the last state. */
  private static double[] quadrature(double[] y) {
    double mass = 0;
    double[] means = new double[3];
    for (double logQ = -5; logQ < 9; logQ += 0.05) {
      for (double drift = -6; drift < 7; drift += 0.05) {
        double[] filtered = kalman(y, Math.exp(logQ), drift);
        double weight =
            Math.exp(filtered[0] - 3 * logQ - 2 * Math.exp(-logQ) - 0.5 * Math.pow(drift - 0.5, 2));
        mass += weight;
        means[0] += weight * drift;
        means[1] += weight * logQ;
        means[2] += weight * filtered[1];
      }
    }
    double total = mass;
    return Arrays.stream(means).map(mean -> mean / total).toArray();
  }

  /** The log likelihood up to a constant, and the last filtered mean. */
  private static double[] kalman(double[] y, double q, double drift) {
    double logLikelihood = 0;
    double mean = 0;
    double variance = 4;
    for (int t = 0; t < y.length; t++) {
      mean += t == 0 ? 0 : drift;
      variance += t == 0 ? 0 : q;
      if (!Double.isNaN(y[t])) {
        double total = variance + 1 / PRECISION;
        logLikelihood -= 0.5 * (Math.log(total) + Math.pow(y[t] - mean, 2) / total);
        mean += variance / total * (y[t] - mean);
        variance *= 1 - variance / total;
      }
    }
    return new double[] {logLikelihood, mean};
  }
}
