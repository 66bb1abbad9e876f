package dev.statecraft.examples.panel;

import static dev.statecraft.dist.Distributions.bernoulli;
import static dev.statecraft.dist.Distributions.gamma;
import static dev.statecraft.dist.Distributions.normal;
import static dev.statecraft.dist.Distributions.poisson;
import static dev.statecraft.dist.Distributions.uniform;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.FilterKind;
import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.PerSeries;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Discrete;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts whose rate is doubled by the toss of a coin, against quadrature. */
class CountPanelTest {
  private static final Map<String, int[]> DATA =
      Map.of("a", new int[] {3, 1, 4, 2}, "b", new int[] {0, 1}, "c", new int[] {6, 2, 5});
  private static final int POINTS = 300;

  /** The support of each rate depends on the shared parameter. */
  @StateSpaceModel
  record Capped(@Prior.LogNormal(meanLog = 1, sdLog = 0.5) double shared, @PerSeries double rate) {
    @Prior("rate")
    Continuous ratePrior() {
      return uniform(0, shared);
    }

    @Initial
    Discrete first() {
      return bernoulli(0.5);
    }

    @Transition
    Discrete next(int coin) {
      return bernoulli(0.5);
    }

    @Observation
    Discrete y(int coin) {
      return poisson(rate * (1 + coin));
    }
  }

  /** The shared parameter is no location or scale of the rates. */
  @StateSpaceModel
  record Shaped(@Prior.LogNormal(meanLog = 1, sdLog = 0.5) double shared, @PerSeries double rate) {
    @Prior("rate")
    Continuous ratePrior() {
      return gamma(1 + shared, 2);
    }

    @Initial
    Discrete first() {
      return bernoulli(0.5);
    }

    @Transition
    Discrete next(int coin) {
      return bernoulli(0.5);
    }

    @Observation
    Discrete y(int coin) {
      return poisson(rate * (1 + coin));
    }
  }

  @StateSpaceModel
  record Alike(@Prior.LogNormal(meanLog = 1, sdLog = 0.5) double shared) {
    @Initial
    Discrete first() {
      return bernoulli(0.5);
    }

    @Transition
    Discrete next(int coin) {
      return bernoulli(0.5);
    }

    @Observation
    Discrete y(int coin) {
      return poisson(shared * (1 + coin));
    }
  }

  /** The compiler cannot follow this prior, and so cannot refuse it. */
  @StateSpaceModel
  record Backwards(double shared, @PerSeries @Prior.Exponential(rate = 1) double rate) {
    @Prior("shared")
    Continuous sharedPrior() {
      return normal(DoubleStream.of(rate).sum(), 1);
    }

    @Initial
    Discrete first() {
      return bernoulli(0.5);
    }

    @Transition
    Discrete next(int coin) {
      return bernoulli(0.5);
    }

    @Observation
    Discrete y(int coin) {
      return poisson(rate * Math.exp(coin * shared / 10));
    }
  }

  @Test
  void aSupportMayDependOnASharedParameter() {
    var pooled =
        CountPanelTest_CappedInference.pooled(
            data(y -> CountPanelTest_CappedInference.data().y(y).build()));

    exact(shared -> shared, (rate, shared) -> 1).assertMatchedBy(pooled.seed(1).ess(3000).sample());
  }

  @Test
  void soMayAShape() {
    var pooled =
        CountPanelTest_ShapedInference.pooled(
            data(y -> CountPanelTest_ShapedInference.data().y(y).build()));

    exact(shared -> 30, (rate, shared) -> Math.pow(rate, shared) * Math.exp(-2 * rate))
        .assertMatchedBy(
            pooled.filter(FilterKind.BOOTSTRAP).particles(2).seed(1).ess(3000).sample());
  }

  @Test
  void withNothingPerSeriesTheLikelihoodsMultiply() {
    var pooled =
        CountPanelTest_AlikeInference.pooled(
                data(y -> CountPanelTest_AlikeInference.data().y(y).build()))
            .seed(1)
            .ess(3000);
    Moments exact = new Moments();
    sharedGrid()
        .forEach(
            shared ->
                exact.add(
                    "shared",
                    DATA.values().stream()
                        .mapToDouble(y -> likelihood(y, shared))
                        .reduce(prior(shared), (a, b) -> a * b),
                    shared,
                    0));

    exact.assertMatchedBy(pooled.sample());
    exact.assertMatchedBy(pooled.filter(FilterKind.BOOTSTRAP).particles(2).sample());
  }

  @Test
  void aSharedPriorThatReadsASeriesIsRefused() {
    var pooled =
        CountPanelTest_BackwardsInference.pooled(
            data(y -> CountPanelTest_BackwardsInference.data().y(y).build()));

    assertThatThrownBy(pooled.seed(1)::sample)
        .hasMessageContaining("the prior of a shared parameter reads one that is @PerSeries");
  }

  private static <D> Map<String, D> data(Function<int[], D> build) {
    return DATA.keySet().stream().collect(toMap(id -> id, id -> build.apply(DATA.get(id))));
  }

  /** Each rate runs from 0 to a top, with a density that is given up to a constant. */
  private static Moments exact(DoubleUnaryOperator top, DoubleBinaryOperator density) {
    Moments moments = new Moments();
    for (double shared : sharedGrid().toArray()) {
      Map<String, double[]> sums = new HashMap<>();
      double mass = 0;
      for (int i = 0; i < POINTS; i++) {
        double rate = top.applyAsDouble(shared) * (i + 0.5) / POINTS;
        double weight = density.applyAsDouble(rate, shared);
        mass += weight;
        DATA.forEach(
            (id, y) -> {
              double[] sum = sums.computeIfAbsent(id, any -> new double[3]);
              double joint = weight * likelihood(y, rate);
              IntStream.range(0, 3).forEach(power -> sum[power] += joint * Math.pow(rate, power));
            });
      }
      double weight =
          sums.values().stream()
              .mapToDouble(sum -> sum[0])
              .reduce(prior(shared) / Math.pow(mass, DATA.size()), (a, b) -> a * b);
      moments.add("shared", weight, shared, 0);
      sums.forEach(
          (id, sum) ->
              moments.add(
                  "rate[" + id + "]",
                  weight,
                  sum[1] / sum[0],
                  sum[2] / sum[0] - Math.pow(sum[1] / sum[0], 2)));
    }
    return moments;
  }

  private static DoubleStream sharedGrid() {
    return IntStream.rangeClosed(-50, 50).mapToDouble(i -> Math.exp(1 + i / 20.0));
  }

  /** That of the logarithm, in which the grid is even. */
  private static double prior(double shared) {
    return Math.exp(-2 * Math.pow(Math.log(shared) - 1, 2));
  }

  private static double likelihood(int[] counts, double rate) {
    return IntStream.of(counts)
        .mapToDouble(
            y -> Math.pow(rate, y) * Math.exp(-rate) + Math.pow(2 * rate, y) * Math.exp(-2 * rate))
        .reduce(1, (a, b) -> a * b);
  }
}
