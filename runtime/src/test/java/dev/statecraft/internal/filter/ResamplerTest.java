package dev.statecraft.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Resampling;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The 44 tests of a mean have a false-alarm rate below 3e-5 in all. */
class ResamplerTest {
  private static final int DRAWS = 100_000;

  @ParameterizedTest
  @EnumSource
  void expectedOffspringAreProportionalToWeights(Resampling scheme) {
    double[] weights = {0, 0.31, 1, 0, 0, 0.02, 0.77, 0.4, 0.05, 0};
    int n = weights.length;
    Resampler resampler = new Resampler(scheme, n);
    RandomStream rng = Streams.of(1);
    var counts = Stream.generate(SummaryStatistics::new).limit(n).toList();
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] offspring = offspring(resampler, weights, rng);
      for (int i = 0; i < n; i++) {
        counts.get(i).addValue(offspring[i]);
      }
    }
    for (int i = 0; i < n; i++) {
      Means.assertMean(n * weights[i] / DoubleStream.of(weights).sum(), counts.get(i));
    }
  }

  /**
   * The middle particle expects 1.25 offspring, from 0.5 to 1.75. Its variance is 1/4 * 3/4 for one
   * shifted draw, 1/4 + 3/16 for two strata, one leftover draw at 1/4, or 3 * 5/12 * 7/12.
   */
  @ParameterizedTest
  @CsvSource({
    "SYSTEMATIC, 0.1875",
    "STRATIFIED, 0.4375",
    "RESIDUAL, 0.1875",
    "MULTINOMIAL, 0.7291666667"
  })
  void eachSchemeHasItsOwnVariance(Resampling scheme, double variance) {
    Resampler resampler = new Resampler(scheme, 3);
    RandomStream rng = Streams.of(2);
    double[] weights = {0.5, 1.25, 1.25};
    Means.assertMean(
        variance, DRAWS, () -> Math.pow(offspring(resampler, weights, rng)[1] - 1.25, 2));
  }

  @Property(seed = "1", tries = 2000)
  void countsStayWithinTheSchemesBounds(
      @ForAll Resampling scheme, @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int n) {
    double[] weights = unevenWeights(new SplittableRandom(seed), n);
    int[] offspring = offspring(new Resampler(scheme, n), weights, Streams.of(seed));
    assertWithinBounds(scheme, weights, offspring);
  }

  static double[] unevenWeights(SplittableRandom random, int n) {
    double[] scales = {0, 1e-300, 1e-16, 1};
    double[] weights = random.doubles(n).map(w -> w * scales[random.nextInt(4)]).toArray();
    weights[random.nextInt(n)] = 1;
    return weights;
  }

  static void assertWithinBounds(Resampling scheme, double[] weights, int[] offspring) {
    int n = weights.length;
    double sum = DoubleStream.of(weights).sum();
    for (int i = 0; i < n; i++) {
      double excess = offspring[i] - n * weights[i] / sum;
      if (weights[i] == 0) {
        assertThat(offspring[i]).isZero();
      } else if (scheme == Resampling.RESIDUAL) {
        assertThat(excess).isGreaterThan(-1 - 1e-9);
      } else if (scheme != Resampling.MULTINOMIAL) {
        assertThat(Math.abs(excess)).isLessThan(scheme == Resampling.SYSTEMATIC ? 1 + 1e-9 : 2);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInexactSumNeverRevivesADeadParticle(Resampling scheme) {
    Resampler resampler = new Resampler(scheme, 5);
    RandomStream rng = Streams.of(3);
    int[] ancestors = new int[6];
    // Errors far beyond rounding make the positions overrun, or fall short of, the last place.
    for (int draw = 0; draw < 1000; draw++) {
      resampler.resample(new double[] {0, 1, 0, 1, 0}, draw % 2 == 0 ? 1.7 : 2.3, rng, ancestors);
      assertThat(Arrays.stream(ancestors, 0, 5).boxed().toList()).isSubsetOf(1, 3);
    }
  }

  static int[] offspring(Resampler resampler, double[] weights, RandomStream rng) {
    int n = weights.length;
    int[] ancestors = new int[n + 1];
    Arrays.fill(ancestors, -1);
    resampler.resample(weights, DoubleStream.of(weights).sum(), rng, ancestors);
    int[] offspring = new int[n];
    for (int j = 0; j < n; j++) {
      offspring[ancestors[j]]++;
    }
    return offspring;
  }
}
