package dev.statecraft.processor.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Parameterisation;
import dev.statecraft.Posterior;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.processor.testing.TransformedDraws;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole fits in each form. Each comparison is at 5 standard errors: 6e-7 false alarms. */
class FormPosteriorTest {
  private static final double PHI = 0.6;
  private static final double NAN = Double.NaN;
  private static final List<Parameterisation> FORMS =
      List.of(Parameterisation.CENTRED, Parameterisation.NON_CENTRED, Parameterisation.INTERWEAVED);

  /** The three models are one signal, written in three ways and seen through three families. */
  @ParameterizedTest
  @ValueSource(strings = {"Counted", "Returns", "Trials"})
  void everyFormAgreesWithQuadrature(String model) {
    double[] y = {1, NAN, 6, 8, 3, 0};
    double[] exact =
        quadrature(
            y,
            switch (model) {
              case "Counted" -> (s, k) -> k * s - Math.exp(s);
              case "Returns" -> (s, r) -> -s / 2 - 3 * Math.log1p(r * r * Math.exp(-s) / 5);
              default -> (s, k) -> k * s - 10 * Math.log1p(Math.exp(s));
            });
    Subject subject = FormSubjects.named(model);
    for (Parameterisation form : FORMS) {
      Posterior<Object> posterior =
          Samplers.gibbs(subject.compiled(), subject.series(y))
              .parameterisation(form)
              .fix("phi", PHI)
              .ess(2000)
              .seed(1)
              .sample();
      ParameterSummary mu =
          model.equals("Returns")
              ? TransformedDraws.of(posterior, "beta", beta -> 2 * Math.log(beta))
              : posterior.summary("mu");
      ParameterSummary sigma = posterior.summary("sigma");
      assertThat(mu.mean()).as("%s", form).isCloseTo(exact[0], within(5 * mu.mcse()));
      assertThat(sigma.mean()).as("%s", form).isCloseTo(exact[1], within(5 * sigma.mcse()));
    }
  }

  @Test
  void gapsAnEarlyStartAndACovariateLeaveEveryFormAgreeingWithTheExactLikelihood() {
    CompiledModel<Object> compiled = FormSubjects.named("Gappy").compiled();
    Map<String, double[]> columns =
        Map.of(
            "day", new double[] {1, 2, 5, 6, 7, 10, 11},
            "dose", new double[] {1, 0, 2, 1, -1, 3, 1},
            "y", new double[] {1.2, 0.3, 3.1, NAN, -0.4, 2.2, NAN});
    var builder = Series.builder(compiled.structure());
    for (int c = 0; c < columns.size(); c++) {
      builder.cells(c, columns.get(compiled.structure().columns().get(c).name()));
    }
    Series series = builder.build();
    Posterior<Object> exact = Samplers.marginal(compiled, series).ess(3000).seed(1).sample();
    for (Parameterisation form : FORMS) {
      assertAgree(
          Samplers.gibbs(compiled, series).parameterisation(form).ess(2000).seed(1).sample(),
          exact);
    }
  }

  /** Made again from its innovations, this path would be rounding times 1.5 to the 200. */
  @Test
  void anExplosiveStateKeepsItsPath() {
    Subject subject = FormSubjects.named("Explosive");
    Series series = subject.series(IntStream.range(0, 200).mapToDouble(Math::sin).toArray());
    assertAgree(
        Samplers.gibbs(subject.compiled(), series)
            .parameterisation(Parameterisation.INTERWEAVED)
            .seed(1)
            .sample(),
        Samplers.marginal(subject.compiled(), series).seed(1).sample());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void withNothingObservedEveryFormGivesThePrior(int rows) {
    Subject subject = FormSubjects.named("Exchangeable");
    double[] y = DoubleStream.generate(() -> NAN).limit(rows).toArray();
    for (Parameterisation form : List.of(Parameterisation.NON_CENTRED, Parameterisation.AUTO)) {
      ParameterSummary spread =
          Samplers.gibbs(subject.compiled(), subject.series(y))
              .parameterisation(form)
              .seed(1)
              .sample()
              .summary("spread");
      assertThat(spread.mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(5 * spread.mcse()));
    }
  }

  private static void assertAgree(Posterior<Object> found, Posterior<Object> exact) {
    for (ParameterSummary expected : exact.summaries()) {
      ParameterSummary summary = found.summary(expected.name());
      assertThat(summary.mean())
          .as(expected.name())
          .isCloseTo(expected.mean(), within(5 * Math.hypot(summary.mcse(), expected.mcse())));
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The posterior means of mu and sigma, by a filter on a grid of the standardised state. */
  private static double[] quadrature(double[] y, DoubleBinaryOperator logDensity) {
    double[] grid = IntStream.rangeClosed(-40, 40).mapToDouble(i -> 0.15 * i).toArray();
    double[][] moves = new double[grid.length][];
    Arrays.setAll(
        moves,
        j ->
            Arrays.stream(grid)
                .map(z -> Math.exp(-0.5 * Math.pow(grid[j] - PHI * z, 2)))
                .toArray());
    double[] sums = new double[3];
    for (double mu = -4; mu < 5; mu += 0.2) {
      for (double sigma = 0.025; sigma < 5; sigma += 0.05) {
        double[] mass =
            Arrays.stream(grid).map(z -> Math.exp(-0.5 * (1 - PHI * PHI) * z * z)).toArray();
        for (int t = 0; t < y.length; t++) {
          double[] before = mass.clone();
          for (int j = 0; j < grid.length; j++) {
            mass[j] = t == 0 ? before[j] : dot(moves[j], before);
            if (!Double.isNaN(y[t])) {
              mass[j] *= Math.exp(logDensity.applyAsDouble(mu + sigma * grid[j], y[t]));
            }
          }
        }
        double weight = Arrays.stream(mass).sum() * Math.exp(-0.5 * (mu * mu + sigma * sigma));
        sums[0] += weight * mu;
        sums[1] += weight * sigma;
        sums[2] += weight;
      }
    }
    return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
  }
}
