package dev.statecraft.processor.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.statecraft.Gibbs;
import dev.statecraft.Parameterisation;
import dev.statecraft.Posterior;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Samplers;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The mean of exchangeable normal states, whose variances given each form are known. */
class MissingInformationTest {
  private static final int ROWS = 10;
  private static final double PRIOR_PRECISION = 0.01;

  /** Each ratio has a relative standard error near 2%, so 12% gives false alarms below 1e-6. */
  @Test
  void theEstimatesAgreeWithTheKnownFractions() {
    double spread = 0.7;
    Map<String, Double> statistics =
        sampler(spread, Parameterisation.INTERWEAVED).draws(10_000).sample().statistics();
    double posterior = ROWS / (1 + spread * spread) + PRIOR_PRECISION;
    assertThat(1 - statistics.get("missingInformation(mu, centred)"))
        .isCloseTo(posterior / (ROWS / (spread * spread) + PRIOR_PRECISION), withinPercentage(12));
    assertThat(1 - statistics.get("missingInformation(mu, non-centred)"))
        .isCloseTo(posterior / (ROWS + PRIOR_PRECISION), withinPercentage(12));
    assertThat(statistics.get("missingInformation(mu)"))
        .isEqualTo(statistics.get("missingInformation(mu, non-centred)"));
  }

  @Test
  void aHighFractionNamesTheOptionThatHelpsAndThatOptionDoes() {
    Posterior<Object> slow = sampler(0.1, Parameterisation.CENTRED).draws(4000).sample();
    assertThat(slow.toString())
        .contains(
            "Acceptance rates: path 1.00; mu 1.00",
            "Missing information: mu 0.99",
            "missing information is high for mu (0.99",
            "Try --parameterisation interweaved.");
    Posterior<Object> quick = sampler(0.1, Parameterisation.INTERWEAVED).draws(4000).sample();
    assertThat(quick.warnings()).isEmpty();
    assertThat(quick.summary("mu").essBulk()).isGreaterThan(20 * slow.summary("mu").essBulk());
  }

  @Test
  void whenNoFormIsLeftToTryAnotherMethodIsNamed() {
    Subject subject = FormSubjects.named("Exchangeable");
    assertThat(
            Samplers.gibbs(subject.compiled(), subject.series(new double[400]))
                .fix("mu", 5)
                .draws(2000)
                .seed(1)
                .sample()
                .warnings())
        .anySatisfy(warning -> assertThat(warning).contains("noise (", "Try --method marginal."));
  }

  @Test
  void autoKeepsAFormOnlyWhereItHelps() {
    assertThat(sampler(0.1, Parameterisation.AUTO).sample().statistics())
        .containsKey("missingInformation(mu, non-centred)");
    assertThat(sampler(10, Parameterisation.AUTO).sample().statistics())
        .containsKey("missingInformation(mu)")
        .doesNotContainKeys("missingInformation(mu, non-centred)", "acceptanceRate(non-centred)");
  }

  @Test
  void aUsersMoveIsAcceptedWheneverItSetsSomething() {
    Map<String, Double> statistics =
        sampler(1, Parameterisation.AUTO)
            .move(
                "coin",
                sweep -> {
                  if (sweep.rng().bernoulli(0.25) == 1) {
                    sweep.setParameters(sweep.parameters());
                  }
                })
            .draws(1000)
            .sample()
            .statistics();
    assertThat(statistics.get("acceptanceRate(coin)"))
        .isCloseTo(0.25, within(5 * Math.sqrt(0.25 * 0.75 / 4000)));
  }

  private static Gibbs<Object> sampler(double spread, Parameterisation parameterisation) {
    Subject subject = FormSubjects.named("Exchangeable");
    double[] y = IntStream.range(0, ROWS).mapToDouble(Math::sin).toArray();
    return Samplers.gibbs(subject.compiled(), subject.series(y))
        .parameterisation(parameterisation)
        .fix("spread", spread)
        .fix("noise", 1)
        .seed(1);
  }
}
