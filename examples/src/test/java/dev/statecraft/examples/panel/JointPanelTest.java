package dev.statecraft.examples.panel;

import static dev.statecraft.dist.Distributions.normal;
import static dev.statecraft.dist.Distributions.poisson;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Posterior;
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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pairs of small counts, against quadrature. The Laplace approximation alone would fail here. */
class JointPanelTest {
  private static final Map<String, int[]> DATA =
      IntStream.range(0, 8)
          .boxed()
          .collect(toMap(s -> "s" + s, s -> new int[] {s == 0 ? 3 : 0, s == 1 ? 1 : 0}));

  /** Standard normal values, on which the trapezium rule is good to many places. */
  private static final double[] GRID =
      IntStream.rangeClosed(-40, 40).mapToDouble(i -> i / 8.0).toArray();

  @StateSpaceModel
  record Wards(
      @Prior.Uniform(lower = 0.5, upper = 4.5) double sd,
      @PerSeries @Prior.Normal(mean = 0, sd = 1) double logRate) {
    @Initial
    Continuous first() {
      return normal(0, sd);
    }

    @Transition
    Continuous next(double x) {
      return normal(0.5 * x, sd);
    }

    @Observation
    Discrete y(double x) {
      return poisson(Math.exp(logRate + x));
    }
  }

  @Test
  void onePathForEachSeriesGivesTheExactPosterior() {
    var data =
        DATA.entrySet().stream()
            .collect(
                toMap(
                    Map.Entry::getKey,
                    entry -> JointPanelTest_WardsInference.data().y(entry.getValue()).build()));

    Posterior<?> posterior =
        JointPanelTest_WardsInference.pooled(data).particles(1).seed(1).ess(3000).sample();

    assertThat(posterior.method()).isEqualTo("joint");
    exact().assertMatchedBy(posterior);
  }

  private static Moments exact() {
    Moments moments = new Moments();
    for (int i = 0; i < 20; i++) {
      double sd = 0.6 + i / 5.0;
      Map<String, double[]> sums = new HashMap<>();
      DATA.forEach((id, y) -> sums.put(id, powerSums(y, sd)));
      double weight = sums.values().stream().mapToDouble(sum -> sum[0]).reduce(1, (a, b) -> a * b);
      moments.add("sd", weight, sd, 0);
      sums.forEach(
          (id, sum) -> {
            double mean = sum[1] / sum[0];
            moments.add("logRate[" + id + "]", weight, mean, sum[2] / sum[0] - mean * mean);
          });
    }
    return moments;
  }

  /** The likelihood times 1, the log rate and its square, each averaged over its prior. */
  private static double[] powerSums(int[] y, double sd) {
    double[] sums = new double[3];
    for (int i = -8; i <= 8; i++) {
      double logRate = i / 2.0;
      double joint =
          bell(logRate)
              * overNormal(
                  sd,
                  x ->
                      count(y[0], logRate + x)
                          * overNormal(sd, shock -> count(y[1], logRate + 0.5 * x + shock)));
      IntStream.range(0, 3).forEach(power -> sums[power] += joint * Math.pow(logRate, power));
    }
    return sums;
  }

  private static double overNormal(double sd, DoubleUnaryOperator function) {
    double sum = 0;
    for (double z : GRID) {
      sum += bell(z) * function.applyAsDouble(sd * z);
    }
    return sum;
  }

  private static double bell(double z) {
    return Math.exp(-z * z / 2);
  }

  private static double count(int y, double logMean) {
    return Math.exp(y * logMean - Math.exp(logMean));
  }
}
