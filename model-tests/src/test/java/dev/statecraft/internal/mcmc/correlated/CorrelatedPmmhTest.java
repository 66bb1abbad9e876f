package dev.statecraft.internal.mcmc.correlated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.TransformedDraws;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each check allows 4.5 standard errors, so one of them fails by chance once in 4,000 times. */
class CorrelatedPmmhTest {
  private static final double ERRORS = 4.5;

  private final RandomStream rng = Streams.of(1);

  @ParameterizedTest
  @EnumSource
  void anEstimateFromMovedNoiseIsUnbiased(CorrelatedCases subject) {
    double[] y = subject.data(5);
    CorrelatedFilter<Object> filter = filter(subject, y, 5, 0.6);
    double exact = subject.logLikelihood(1.2, y);
    SummaryStatistics ratios = new SummaryStatistics();
    for (int run = 0; run < 30_000; run++) {
      filter.logLikelihood(at(subject, 0.5), 0, rng);
      filter.accept();
      ratios.addValue(Math.exp(filter.logLikelihood(at(subject, 1.2), rng) - exact));
    }
    double error = ratios.getStandardDeviation() / Math.sqrt((double) ratios.getN());
    assertThat(error).as("the precision of the check").isLessThan(0.015);
    assertThat(ratios.getMean()).isCloseTo(1, within(ERRORS * error));
  }

  @ParameterizedTest
  @EnumSource
  void closeNoiseGivesCloseEstimates(CorrelatedCases subject) {
    CorrelatedFilter<Object> filter = filter(subject, subject.data(100), 32, 0.999);
    double[] estimates = new double[200];
    double[] changes = new double[200];
    for (int run = 0; run < estimates.length; run++) {
      estimates[run] = filter.logLikelihood(at(subject, 1), 0, rng);
      filter.accept();
      changes[run] = filter.logLikelihood(at(subject, 1), rng) - estimates[run];
    }
    // Independent estimates would give a ratio of 2, and this is over five standard errors below.
    assertThat(StatUtils.variance(changes) / StatUtils.variance(estimates)).isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({
    "SCALAR, 0",
    "SCALAR, 1",
    "SCALAR, 2",
    "COUNT, 1",
    "SCALAR, 150",
    "VECTOR, 60",
    "COUNT, 50",
    "EVENTS, 25"
  })
  void agreesWithQuadrature(CorrelatedCases subject, int rows) {
    double[] y = subject.data(rows);
    matches(subject.sampler(y).ess(800).sample(), subject.moments(y));
  }

  /** Here a chain that kept rejected noise, or dropped accepted noise, would be far out. */
  @ParameterizedTest
  @EnumSource
  void isExactWithThreeParticles(CorrelatedCases subject) {
    double[] y = subject.data(12);
    Posterior<Object> posterior = subject.sampler(y).particles(3).ess(1000).sample();
    assertThat(posterior.statistics()).containsEntry("particles", 3.0);
    assertThat(posterior.statistics().get("correlation")).isPositive();
    matches(posterior, subject.moments(y));
  }

  @Test
  void threadsDoNotChangeTheDraws() {
    var sampler =
        CorrelatedCases.EVENTS.sampler(CorrelatedCases.EVENTS.data(20)).particles(6).draws(50);
    assertThat(sampler.threads(3).sample().draws("theta"))
        .isEqualTo(sampler.threads(1).sample().draws("theta"));
  }

  @Test
  void aRunDoesNotConvergeBeforeItsNoiseHasMixed() {
    var sampler = CorrelatedCases.SCALAR.sampler(CorrelatedCases.SCALAR.data(100)).particles(6);
    Posterior<Object> cutShort = sampler.draws(30).sample();
    assertThat(cutShort.converged()).isFalse();
    assertThat(cutShort.warnings())
        .anyMatch(warning -> warning.contains("renewed the filter's noise"));

    Posterior<Object> easilyPleased = sampler.ess(10).sample();
    assertThat(easilyPleased.converged()).isTrue();
    assertThat(easilyPleased.statistics().get("noiseRenewals")).isGreaterThanOrEqualTo(10);
  }

  private static void matches(Posterior<Object> posterior, double[] moments) {
    assertThat(posterior.converged()).isTrue();
    ParameterSummary theta = posterior.summary("theta");
    assertThat(theta.mean()).isCloseTo(moments[0], within(ERRORS * theta.mcse()));
    ParameterSummary squares =
        TransformedDraws.of(posterior, "theta", x -> Math.pow(x - moments[0], 2));
    assertThat(squares.mean()).isCloseTo(moments[1] * moments[1], within(ERRORS * squares.mcse()));
  }

  private CorrelatedFilter<Object> filter(
      CorrelatedCases subject, double[] y, int particles, double correlation) {
    Series series = subject.series(y);
    double[] pilot = ResamplingSchedule.losses(subject.model(), series, 128, at(subject, 1), rng);
    return new CorrelatedFilter<>(
        subject.model(),
        series,
        new ResamplingSchedule(series, List.of(pilot)),
        particles,
        correlation);
  }

  private static Object at(CorrelatedCases subject, double theta) {
    return subject.model().instantiate(new double[] {theta});
  }
}
