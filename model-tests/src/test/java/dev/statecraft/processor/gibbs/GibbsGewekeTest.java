package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Move;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.exact.ExactScheme;
import dev.statecraft.processor.testing.Geweke;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Samplers;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of these tests has a false-alarm rate below 3e-5. */
class GibbsGewekeTest {
  private static final int REPLICATES = 2000;

  @ParameterizedTest
  @CsvSource({
    "Level, exact",
    "Level, cached",
    "Level, single-site",
    "Reverting, exact",
    "Reverting, cached",
    "Reverting, single-site",
    "NearMisses, exact",
    "Hierarchy, exact",
    "Damped, exact",
    "Counts, exact",
    "Counts, cached",
    "Counts, single-site",
    "Letters, exact",
    "Letters, single-site",
    "Waits, exact",
    "Waits, cached",
    "OwnLaw, exact",
    "OwnLaw, single-site",
    "Guarded, exact",
    "Correlated, exact",
    "Spike, exact"
  })
  void aSweepLeavesTheJointDistributionUnchanged(String model, String states) {
    assertThat(score(GibbsSubjects.named(model), REPLICATES, states, Map.of()))
        .isLessThan(Geweke.LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Level", "Waits"})
  void aMarginalDrawAndItsPathHaveTheJointDistribution(String model) {
    Subject subject = GibbsSubjects.named(model);

    assertThat(
            Geweke.largestScoreOfFits(
                subject,
                300,
                (series, seed) ->
                    Samplers.marginal(subject.compiled(), series)
                        .keepPaths(2)
                        .chains(1)
                        .threads(1)
                        .draws(40)
                        .seed(seed)
                        .sample()))
        .isLessThan(Geweke.LIMIT);
  }

  @Test
  void aMoveOfTheUsersOnTheLogScaleLeavesItUnchanged() {
    Subject subject = GibbsSubjects.named("Level");

    assertThat(
            score(
                subject, REPLICATES, "exact", Map.of("walk", walk(subject, /* jacobian= */ true))))
        .isLessThan(Geweke.LIMIT);
  }

  @Test
  void theTestCatchesThatMoveWithoutItsJacobian() {
    Subject subject = GibbsSubjects.named("Level");

    // The bias is small, and at the usual number of replicates its score is about the limit.
    assertThat(
            score(
                subject,
                4 * REPLICATES,
                "exact",
                Map.of("walk", walk(subject, /* jacobian= */ false))))
        .isGreaterThan(Geweke.LIMIT);
  }

  private static Move<Object> walk(Subject subject, boolean jacobian) {
    return sweep -> {
      double[] values = subject.compiled().valuesOf(sweep.parameters());
      double step = sweep.rng().normal(0, 1);
      values[0] *= Math.exp(step);
      Object proposed = subject.compiled().instantiate(values);
      if (Math.log(sweep.rng().uniform(0, 1))
          < sweep.logDensity(proposed)
              - sweep.logDensity(sweep.parameters())
              + (jacobian ? step : 0)) {
        sweep.setParameters(proposed);
      }
    };
  }

  private static double score(
      Subject subject, int replicates, String states, Map<String, Move<Object>> moves) {
    return Geweke.largestScore(
        subject,
        replicates,
        timeline -> new ExactScheme<>(new ExactModel<>(subject.compiled(), timeline), states),
        moves);
  }
}
