package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Posterior;
import dev.statecraft.Predictive;
import dev.statecraft.Replicate;
import dev.statecraft.TimeSummary;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

/** Each statistical comparison is at five standard errors: a false alarm in all once in 100,000. */
class PredictiveTest {
  private static final int REPLICATES = 10_000;

  private static final Source PRIORS =
      Source.model(
          """
          @StateSpaceModel
          record Priors(
              @Prior.Flat double offset,
              double child,
              @Prior.Normal(mean = 2, sd = 1) double parent,
              @Size(2) @Ordered @Prior.Uniform(lower = 0, upper = 1) double[] alike,
              @Size(2) @Ordered @Prior.Exponential(rate = {1, 3}) double[] unlike,
              @Size(2) @Prior.Dirichlet({1, 3}) double[] p,
              @Fixed(1) double noise) {
            @Prior("child") Continuous childPrior() { return normal(parent, 2); }
            @Initial Continuous start() { return normal(child, 1); }
            @Transition Continuous next(double x) { return normal(x, 1); }
            @Observation Continuous y(double x) { return normal(x + offset, noise); }
            @Observation Discrete z(double x) { return poisson(alike[0] + unlike[1] + p[0]); }
          }
          """);

  private static final Source AWKWARD =
      Source.model(
          """
          @StateSpaceModel
          record Awkward(double mu) {
            record Undrawable(double centre) implements Continuous {
              public double logDensity(double x) { return -Math.abs(x - centre); }
              public double sample(Rng rng) { throw new UnsupportedOperationException("no sampler"); }
            }
            @Prior("mu") Continuous muPrior() { return new Undrawable(0); }
            @Initial Continuous start() { return normal(mu, 1); }
            @Transition Continuous next(double x) { return normal(x, 1); }
            @Observation Continuous y(double x, @Covariate double dose) {
              return dose > 1 ? new Undrawable(x) : normal(x + dose, 1);
            }
          }
          """);

  private static final Source EXTREME =
      Source.model(
          """
          @StateSpaceModel
          record Extreme(@Prior.Beta(a = 0.01, b = 0.01) double p) {
            @Initial Continuous start() { return normal(p, 1); }
            @Transition Continuous next(double x) { return normal(x, 1); }
            @Observation Continuous y(double x) { return normal(x, 1); }
          }
          """);

  private static final Compilation COMPILED =
      Javac.compile(List.of(PRIORS, AWKWARD, EXTREME)).succeeded();
  private static final CompiledModel<Object> MODEL = COMPILED.model("Priors");

  private final Predictive<Object> prior =
      Simulations.predictive(MODEL, Series.blank(MODEL.structure(), 3))
          .replicates(REPLICATES)
          .seed(1);

  @Test
  void parametersFollowTheirJointPrior() {
    List<double[]> draws =
        prior.fix("offset", 10).simulate().stream()
            .map(replicate -> MODEL.valuesOf(replicate.parameters()))
            .toList();

    assertMean(draws, v -> v[1], 2);
    assertMean(draws, v -> (v[1] - 2) * (v[2] - 2), 1);
    assertMean(draws, v -> v[3], 1 / 3.0);
    // Given their order, the lesser has rate 1 + 3, and the greater exceeds it at its own rate.
    assertMean(draws, v -> v[5], 1 / 4.0);
    assertMean(draws, v -> v[6], 1 / 4.0 + 1 / 3.0);
    assertMean(draws, v -> v[7], 1 / 4.0);
    assertThat(draws).allMatch(v -> v[0] == 10 && v[3] < v[4] && v[5] < v[6] && v[9] == 1);
  }

  @Test
  void drawsThatRoundOntoABoundKeepTheirShare() {
    CompiledModel<Object> extreme = COMPILED.model("Extreme");
    List<double[]> draws =
        Simulations.predictive(extreme, Series.blank(extreme.structure(), 1))
            .replicates(2000)
            .seed(1)
            .simulate()
            .stream()
            .map(replicate -> extreme.valuesOf(replicate.parameters()))
            .toList();

    assertMean(draws, v -> v[0], 0.5);
    assertThat(draws).allMatch(v -> v[0] > 0 && v[0] < 1);
  }

  @Test
  void aSummaryIsThatOfTheReplicatesOnAnyThreads() {
    Predictive<Object> held = prior.fix("offset", 10);
    TimeSummary observations = held.threads(3).observations();
    double sd = Math.sqrt(1 + 4 + 3 + 1);

    assertThat(observations.kind()).isEqualTo(TimeSummary.Kind.PREDICTIVE);
    assertThat(observations.mean("y")[2]).isCloseTo(12, within(5 * sd / 100));
    assertThat(observations.quantile("y", 0.95)[2])
        .isCloseTo(12 + 1.644854 * sd, within(5 * 2.114 * sd / 100));
    assertThat(observations.quantile("z", 0.05)).containsOnly(0);
    assertThat(held.threads(1).observations().quantile("y", 0.3))
        .containsExactly(observations.quantile("y", 0.3));
    assertThat(held.states().mean("x")[1])
        .isCloseTo(
            held.simulate().stream().mapToDouble(r -> r.simulation().state("x")[1]).sum()
                / REPLICATES,
            within(1e-10));
  }

  @Test
  void givenDrawsAreSpacedEvenlyAndKeepTheirFixedValues() {
    List<Object> draws =
        List.of(1, 2, 3, 4).stream()
            .map(i -> MODEL.instantiate(new double[] {i, 0, 0, 0.1, 0.2, 1, 2, 0.5, 0.5, 7}))
            .toList();
    List<Replicate<Object>> two = prior.over(draws).fix("child", 5).replicates(2).simulate();

    assertThat(MODEL.valuesOf(two.get(1).parameters())).startsWith(3, 5).endsWith(7);
    assertThat(two.get(1).simulation().observation("y"))
        .isEqualTo(two.get(1).simulation().observation("y"));
  }

  @Test
  void aPriorThatCannotBeDrawnFromIsNamed() {
    CompiledModel<Object> awkward = COMPILED.model("Awkward");
    Predictive<Object> undrawable =
        Simulations.predictive(awkward, awkwardData(new double[] {1}, new double[] {0}));

    assertThatThrownBy(prior::simulate)
        .hasMessageFindingMatch("Priors.java:[0-9]+: offset has the improper prior @Prior.Flat");
    assertThatThrownBy(undrawable::observations)
        .hasMessageContaining("Awkward.java:" + AWKWARD.lineOf("muPrior"))
        .hasMessageContaining("the prior of mu cannot be drawn from: no sampler");
    assertThatThrownBy(() -> prior.fix("offset", 0).fix("noise", -1).observations())
        .hasMessageContaining("This is replicate 1.");
  }

  @Test
  void anObservationThatCannotBeDrawnCostsOnlyItsBands() {
    Posterior<Object> blank = fitAwkward(new double[] {1, NaN}, new double[] {0, NaN});
    Posterior<Object> undrawable = fitAwkward(new double[] {1, 2}, new double[] {0, 2});

    assertThat(blank.smoothedObservations().orElseThrow().mean("y")[0]).isFinite();
    assertThat(blank.smoothedObservations().orElseThrow().mean("y")[1]).isNaN();
    assertThat(undrawable.smoothedStates()).isPresent();
    assertThat(undrawable.smoothedObservations()).isEmpty();
    assertThat(undrawable.warnings().toString()).contains("no predictive bands", "no sampler");
  }

  private static Posterior<Object> fitAwkward(double[] y, double[] dose) {
    return Samplers.pmmh(COMPILED.model("Awkward"), awkwardData(y, dose))
        .particles(8)
        .chains(1)
        .draws(50)
        .smoothing()
        .seed(1)
        .sample();
  }

  private static Series awkwardData(double[] y, double[] dose) {
    var structure = COMPILED.model("Awkward").structure();
    int first = structure.columns().get(0).name().equals("y") ? 0 : 1;
    return Series.builder(structure).cells(first, y).cells(1 - first, dose).build();
  }

  private static void assertMean(List<double[]> draws, ToDoubleFunction<double[]> of, double mean) {
    SummaryStatistics values = new SummaryStatistics();
    draws.stream().mapToDouble(of).forEach(values::addValue);
    assertThat(values.getMean())
        .isCloseTo(mean, within(5 * values.getStandardDeviation() / Math.sqrt(draws.size())));
  }
}
