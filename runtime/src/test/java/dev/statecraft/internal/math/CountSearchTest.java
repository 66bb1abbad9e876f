package dev.statecraft.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Vector API search against the portable one, and both against Commons Math's quantiles. */
class CountSearchTest {
  @Property(seed = "1", tries = 100)
  void countsAreQuantiles(@ForAll long seed, @ForAll @IntRange(max = 200) int n) {
    var random = new SplittableRandom(seed);
    var search = new CountSearch(n);
    int[] quantiles = new int[n];
    for (int i = 0; i < n; i++) {
      int trials = random.nextInt(1, 60);
      double p = random.nextDouble(0.5);
      search.uniforms[i] = random.nextDouble();
      search.firsts[i] = Math.pow(1 - p, trials);
      search.factors[i] = trials;
      search.odds[i] = p / (1 - p);
      quantiles[i] =
          new BinomialDistribution(null, trials, p)
              .inverseCumulativeProbability(search.uniforms[i]);
    }
    search.run(1, n);
    assertThat(IntStream.range(0, n).map(search::count).toArray()).isEqualTo(quantiles);
    assertThat(IntStream.range(0, n).map(i -> search.searchOne(i, 1)).toArray())
        .isEqualTo(quantiles);
    // Other counts first, so that those left by the last run cannot pass for the answer.
    search.run(0, n);
    search.runPortably(1, n);
    assertThat(IntStream.range(0, n).map(search::count).toArray()).isEqualTo(quantiles);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aUniformBeyondTheTotalIsNotFound(boolean portably) {
    int n = 99;
    var search = new CountSearch(n);
    Arrays.setAll(search.uniforms, i -> i % 2 == 0 ? 0.9 : 0.5);
    Arrays.fill(search.firsts, 0.2);
    Arrays.fill(search.factors, 2);
    Arrays.fill(search.odds, 1);
    if (portably) {
      search.runPortably(1, n);
    } else {
      search.run(1, n);
    }
    for (int i = 0; i < n; i++) {
      assertThat(search.count(i)).isEqualTo(i % 2 == 0 ? CountSearch.NOT_FOUND : 1);
    }
  }
}
