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
import org.junit.jupiter.params.provider.EnumSource;

/** The 96 tests of a mean have a false-alarm rate below 6e-5 in all. */
class QuotasTest {
  private static final int DRAWS = 60_000;

  /** In blocks of two, one is dead and one lies within a single stratum. */
  private static final double[] WEIGHTS = {0, 0.31, 1, 0.2, 0, 0, 0.02, 0.05, 0.77, 0.4, 0.13, 0};

  @ParameterizedTest
  @EnumSource
  void offspringHaveTheMeansAndVariancesOfTheWholeScheme(Resampling scheme) {
    int n = WEIGHTS.length;
    double sum = DoubleStream.of(WEIGHTS).sum();
    Split split = new Split(scheme, WEIGHTS, 6);
    Resampler whole = new Resampler(scheme, n);
    RandomStream rng = Streams.of(1);
    var counts = Stream.generate(SummaryStatistics::new).limit(n).toList();
    var excesses = Stream.generate(SummaryStatistics::new).limit(n).toList();
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] offspring = split.offspring(rng);
      int[] reference = ResamplerTest.offspring(whole, WEIGHTS, rng);
      for (int i = 0; i < n; i++) {
        double mean = n * WEIGHTS[i] / sum;
        counts.get(i).addValue(offspring[i]);
        double excess = Math.pow(offspring[i] - mean, 2) - Math.pow(reference[i] - mean, 2);
        excesses.get(i).addValue(excess / (1 + mean));
      }
    }
    for (int i = 0; i < n; i++) {
      Means.assertMean(n * WEIGHTS[i] / sum, counts.get(i));
      Means.assertMean(0, excesses.get(i));
    }
  }

  @Property(seed = "1", tries = 1000)
  void everyPlaceIsFilledWithinTheSchemesBounds(
      @ForAll Resampling scheme, @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    var random = new SplittableRandom(seed);
    double[] weights = ResamplerTest.unevenWeights(random, n);

    int[] offspring = new Split(scheme, weights, 1 + random.nextInt(n)).offspring(Streams.of(seed));

    assertThat(Arrays.stream(offspring).sum()).isEqualTo(n);
    ResamplerTest.assertWithinBounds(scheme, weights, offspring);
  }

  @Property(seed = "1", tries = 300)
  void everyParticleLiesInItsBlock(@ForAll @IntRange(min = 1, max = 2_000_000_000) int n) {
    Partition partition = Partition.of(n, 0);
    int block = partition.blocks() / 3;
    assertThat(partition.start(partition.blocks())).isEqualTo(n);
    assertThat(partition.size(block)).isBetween(Math.min(n, 1024), n <= 4096 ? n : 2048);
    assertThat(partition.blockOf(partition.start(block))).isEqualTo(block);
    assertThat(partition.blockOf(partition.start(block + 1) - 1)).isEqualTo(block);
  }

  /** Weights in blocks, resampled as a filter does. */
  private static final class Split {
    private final Partition partition;
    private final Weights[] parts;
    private final BlockTotals totals;
    private final Quotas quotas;
    private final Resampler resampler;

    Split(Resampling scheme, double[] weights, int blocks) {
      partition = new Partition(weights.length, blocks);
      parts = new Weights[blocks];
      totals = new BlockTotals(partition);
      quotas = new Quotas(scheme, partition);
      resampler = new Resampler(scheme, partition.size(0) + 1);
      for (int b = 0; b < blocks; b++) {
        parts[b] = new Weights(partition.size(b));
        parts[b].reset();
        var part = Arrays.stream(weights, partition.start(b), partition.start(b + 1));
        if (parts[b].multiplyAllowingZeros(part.map(Math::log).toArray())) {
          totals.enter(b, parts[b]);
        } else {
          totals.enterDead(b);
        }
      }
      totals.addUp();
    }

    int[] offspring(RandomStream rng) {
      boolean surveys = quotas.open(totals);
      for (int b = 0; b < parts.length; b++) {
        if (surveys && !totals.isDead(b)) {
          quotas.survey(b, parts[b]);
        }
      }
      quotas.draw(rng);
      int[] offspring = new int[partition.particles()];
      for (int b = 0; b < parts.length; b++) {
        int[] ancestors = new int[quotas.count(b) + 1];
        if (quotas.count(b) > 0) {
          quotas.fill(b, parts[b], rng, resampler, ancestors);
        }
        for (int j = 0; j < quotas.count(b); j++) {
          offspring[partition.start(b) + ancestors[j]]++;
        }
      }
      return offspring;
    }
  }
}
