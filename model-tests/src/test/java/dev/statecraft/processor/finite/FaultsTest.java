package dev.statecraft.processor.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterResult;
import dev.statecraft.ForwardFilter;
import dev.statecraft.ModelException;
import dev.statecraft.spi.Filters;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
  /** Few rows are weighed by a formula, and many from a table. */
  private static Problem fragile(int rows, double... values) {
    double[] n = new double[rows];
    Arrays.fill(n, 2);
    return Problem.of("Fragile", Map.of("n", n), values);
  }

  @ParameterizedTest
  @CsvSource({"4, 2, 1", "4, 0.5, -1", "40, 2, 1", "40, 0.5, -1"})
  void aFaultIsTheParticleFiltersOwn(int rows, double leave, double mean) {
    Problem problem = fragile(rows, 0.5, leave, mean, 0.5);
    Throwable expected = inParticles(problem);
    assertThat(expected).isInstanceOf(ModelException.class).hasMessageContaining("k = 1");
    assertThatThrownBy(problem::logLikelihood)
        .isInstanceOf(ModelException.class)
        .hasMessage(expected.getMessage());
    assertThatThrownBy(() -> problem.forward().viterbi(problem.parameters()))
        .hasMessage(expected.getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 40})
  void aStateWithoutProbabilityHasNoFaults(int rows) {
    Problem problem = fragile(rows, 0, 2, -1, 0.5);
    ForwardFilter<Object> forward = problem.forward();
    assertThat(problem.logLikelihood()).isCloseTo(rows * Math.log(0.375), within(1e-10));
    assertThat(forward.smoothed(problem.parameters()).probability("k", 0)).containsOnly(1);
    assertThat(forward.viterbi(problem.parameters()).state("k")).containsOnly(0);
    assertThat(forward.samplePath(problem.parameters(), 1).state("k")).containsOnly(0);
  }

  @Test
  void aStateThatTheDataRuleOutIsNotMoved() {
    assertThat(fragile(4, 0.5, 2, 0, 0.5).logLikelihood())
        .isCloseTo(4 * Math.log(0.375) + 3 * Math.log(0.5), within(1e-12));
  }

  @Test
  void aFaultBehindADrawCountsIfTheDrawCanComeUp() {
    Map<String, double[]> data = Map.of("y", new double[] {0, 0});
    assertThat(Problem.of("Rare", data, 0, 7).logLikelihood())
        .isCloseTo(-Math.log(2 * Math.PI), within(1e-12));
    Problem likely = Problem.of("Rare", data, 0.05, 7);
    assertThatThrownBy(likely::logLikelihood).hasMessage(inParticles(likely).getMessage());
    assertThatThrownBy(Problem.of("Rare", data, 1e-30, 7)::logLikelihood)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Rare.java:4", "rare outcome", "row 2", "k = 0");
  }

  @Test
  void aFaultAtTheStartIsReported() {
    Problem problem = Problem.of("OwnLaw", Map.of("y", new double[] {0}), 1, 0, 0, 1);
    assertThatThrownBy(problem::logLikelihood).hasMessage(inParticles(problem).getMessage());
  }

  @Test
  void impossibleDataAreNamed() {
    Problem problem = Problem.of("Fragile", Map.of("n", new double[] {1, 2, 5, 1}), 0, 0.5, 1, 0.5);
    FilterResult result = problem.forward().run(problem.parameters());
    String why = "row 3 (time = 3): n = 5 is impossible in every state that can be reached";
    assertThat(result.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(result.whyImpossible()).contains(why);
    assertThatThrownBy(() -> problem.forward().smoothed(problem.parameters())).hasMessage(why);
    assertThatThrownBy(() -> problem.forward().viterbi(problem.parameters())).hasMessage(why);
  }

  @Test
  void aParameterThatIsNaNIsRefused() {
    assertThatThrownBy(fragile(4, Double.NaN, 0.5, 1, 0.5)::logLikelihood)
        .hasMessage("the parameter enter is NaN");
  }

  private static Throwable inParticles(Problem problem) {
    return catchThrowable(
        () ->
            Filters.bootstrap(problem.model(), problem.series()).seed(1).run(problem.parameters()));
  }
}
