package dev.statecraft.examples.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.spi.Summaries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Exact means and variances, from weighted points. */
final class Moments {
  /** Each comparison fails by chance with probability 6e-7, so all here together below 1e-4. */
  private static final double LIMIT = 5;

  private final Map<String, double[]> sums = new HashMap<>();

  void add(String name, double weight, double mean, double variance) {
    double[] sum = sums.computeIfAbsent(name, any -> new double[3]);
    sum[0] += weight;
    sum[1] += weight * mean;
    sum[2] += weight * (variance + mean * mean);
  }

  void assertMatchedBy(Posterior<?> posterior) {
    assertThat(posterior.converged()).as("%s", posterior).isTrue();
    assertThat(posterior.summaries())
        .map(ParameterSummary::name)
        .containsExactlyInAnyOrderElementsOf(sums.keySet());
    sums.forEach(
        (name, sum) -> {
          double mean = sum[1] / sum[0];
          double[][] squares =
              Arrays.stream(posterior.draws(name))
                  .map(chain -> Arrays.stream(chain).map(x -> (x - mean) * (x - mean)).toArray())
                  .toArray(double[][]::new);
          assertNear(posterior.summary(name), mean);
          assertNear(
              Summaries.ofDraws("the variance of " + name, squares), sum[2] / sum[0] - mean * mean);
        });
  }

  private static void assertNear(ParameterSummary summary, double exact) {
    assertThat(summary.mean()).as(summary.name()).isCloseTo(exact, within(LIMIT * summary.mcse()));
  }
}
