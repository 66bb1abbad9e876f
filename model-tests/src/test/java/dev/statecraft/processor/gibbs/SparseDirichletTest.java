package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.processor.testing.Columns;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.TransformedDraws;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Most of a sparse prior lies where one probability rounds to 1, which no update may leave out.
 * Twelve comparisons with quadrature at 5 standard errors raise a false alarm once in 100,000.
 */
class SparseDirichletTest {
  private static final double CONCENTRATION = 0.01;
  private static final double TINY = 1e-20;

  /** The update of {@code sliced} has no conjugate part, and that of {@code counted} has one. */
  private static final CompiledModel<Object> MODEL =
      Javac.compile(
              List.of(
                  Source.model(
                      """
                      @StateSpaceModel
                      record Sparse(
                          @Prior.Dirichlet(%1$s) @Size(2) double[] sliced,
                          @Prior.Dirichlet(%1$s) @Size(2) double[] counted) {
                        @Initial Continuous start() { return normal(0, 0.6); }
                        @Transition Continuous next(double x) { return normal(0, 0.6); }
                        @Observation Continuous y(double x) { return normal(x + 2 * sliced[0], 0.8); }
                        @Observation Continuous z(double x) { return normal(2 * counted[0], 1); }
                        @Observation Discrete kind(double x) { return categorical(counted); }
                      }
                      """
                          .formatted(CONCENTRATION))))
          .clean()
          .model("Sparse");

  private static final Series DATA =
      Columns.series(
          MODEL,
          Map.of("y", new double[] {1.2}, "z", new double[] {1.2}, "kind", new double[] {0}));

  @ParameterizedTest
  @ValueSource(strings = {"gibbs", "particle-gibbs", "augmented"})
  void thePosteriorIsExact(String method) {
    Sampler<Object, ?> sampler =
        switch (method) {
          case "gibbs" -> Samplers.gibbs(MODEL, DATA);
          case "particle-gibbs" -> Samplers.particleGibbs(MODEL, DATA);
          default -> Samplers.particleGibbs(MODEL, DATA).augment("sliced", "counted");
        };
    Posterior<Object> posterior = sampler.draws(1000).seed(1).sample();

    assertThat(posterior.summary("sliced[1]").essBulk()).isGreaterThan(400);
    for (int count = 0; count < 2; count++) {
      String second = (count == 0 ? "sliced" : "counted") + "[2]";
      for (DoubleUnaryOperator function :
          List.<DoubleUnaryOperator>of(p -> 4 * p * (1 - p), p -> p < TINY ? 1 : 0)) {
        ParameterSummary found = TransformedDraws.of(posterior, second, function);
        assertThat(found.mcse()).as(second).isLessThan(0.03);
        assertThat(found.mean())
            .as(second)
            .isCloseTo(exactMean(count, function), within(5 * found.mcse()));
      }
    }
  }

  /** Its false-alarm rate is the default, once in 1,000. */
  @Test
  void aCheckTakesOneAndTheDoubleBelowItForATie() {
    Samplers.gibbs(MODEL, DATA).chains(1).seed(1).check().replicates(200).run().assertPassed();
  }

  /** The posterior mean of a function of a row's second probability, given a count of its first. */
  private static double exactMean(int count, DoubleUnaryOperator function) {
    double mass = 0;
    double sum = 0;
    for (double logit = -700; logit < 700; logit += 0.05) {
      double first = 1 / (1 + Math.exp(-logit));
      double second = 1 / (1 + Math.exp(logit));
      double weight =
          Math.pow(first, CONCENTRATION + count)
              * Math.pow(second, CONCENTRATION)
              * Math.exp(-0.5 * Math.pow(1.2 - 2 * first, 2));
      mass += weight;
      sum += weight * function.applyAsDouble(second);
    }
    return sum / mass;
  }
}
