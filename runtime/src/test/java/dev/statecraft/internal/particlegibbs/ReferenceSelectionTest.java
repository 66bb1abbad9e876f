package dev.statecraft.internal.particlegibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.random.Streams;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceSelectionTest {
  /** In each case the effective size is (n + 1) / 2, but for rounding. */
  @ParameterizedTest
  @CsvSource({"3, 1, 0.8, 0.2", "13, 6, 0.7, 0.05", "26, 2, 0.6, 0.1", "26, 2, 0.9, 0.15"})
  void whetherItResamplesDoesNotDependOnWhichParticleIsTheReference(
      int n, int heavy, double high, double low) {
    assertThat(IntStream.range(0, n).mapToObj(turn -> resamples(n, heavy, high, low, turn)))
        .containsOnly(false);
    assertThat(IntStream.range(0, n).mapToObj(turn -> resamples(n, heavy, high, 0.99 * low, turn)))
        .containsOnly(true);
  }

  private static boolean resamples(int n, int heavy, double high, double low, int turn) {
    double[] logs = new double[n];
    Arrays.setAll(logs, i -> Math.log((i + turn) % n < heavy ? high : low));
    Weights weights = new Weights(n);
    weights.reset();
    assertThat(weights.tryMultiply(logs)).isTrue();
    return new ReferenceSelection(null, n, ResamplingRule.USUAL, null)
        .select(0, null, weights, /* weighed= */ true, Streams.of(1), new int[n + 1]);
  }
}
