package dev.statecraft.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.TimeSummary;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.StoredFormat;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.ValueType;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each answer is compared with that of all the inputs, so no test here has a false alarm. */
class AccumulatorTest {
  private static final double[] PROBABILITIES = {0.001, 0.025, 0.05, 0.25, 0.5, 0.75, 0.95, 0.999};
  private static final StoredFormat FORMAT = new StoredFormat("summary", "SUM", 1);
  private static final NormalDistribution STANDARD = new NormalDistribution();

  /** The error is in standard errors of a quantile's rank from one draw. */
  @ParameterizedTest
  @CsvSource({"1, 0.01, false", "1, 0.01, true", "9000, 0.05, false", "9000, 0.05, true"})
  void quantilesOfHeavyTailsHaveNearlyTheRightRank(int times, double error, boolean sorted) {
    RandomStream rng = Streams.of(1);
    double[] draws = DoubleStream.generate(() -> rng.studentT(1, 3, 2)).limit(40_000).toArray();
    if (sorted) {
      Arrays.sort(draws);
    }
    TimeSummary summary = mergedFromFour(ValueType.REAL, times, draws);
    for (double p : PROBABILITIES) {
      double quantile = summary.quantile("x", p)[0];
      double rank = Arrays.stream(draws).filter(x -> x <= quantile).count() / 40_000.0;
      assertThat(rank).isCloseTo(p, within(error * Math.sqrt(p * (1 - p))));
    }
    assertThat(summary.mean("x")[0]).isCloseTo(StatUtils.mean(draws), within(1e-9));
    assertThat(summary.sd("x")[0])
        .isCloseTo(Math.sqrt(StatUtils.populationVariance(draws)), within(1e-7));
  }

  @Test
  void manyCountsHaveWholeQuantilesAndKeepTheirAtomAtZero() {
    RandomStream rng = Streams.of(2);
    double[] draws =
        DoubleStream.generate(() -> rng.bernoulli(0.7) * rng.negativeBinomial(2000, 0.7))
            .limit(40_000)
            .toArray();
    TimeSummary summary = mergedFromFour(ValueType.INTEGER, 1, draws);
    Arrays.sort(draws);
    assertThat(summary.quantile("x", 0.29)[0]).isZero();
    for (double p : PROBABILITIES) {
      double quantile = summary.quantile("x", p)[0];
      assertThat(quantile % 1).isZero();
      assertThat(quantile).isBetween(draws[(int) (p * 39_800)], draws[(int) (p * 39_800 + 199)]);
    }
  }

  @Property(tries = 50, seed = "1")
  void aWeightIsSoManyCopiesAndFewValuesAreExact(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 99) int percent) {
    RandomStream rng = Streams.of(seed);
    Accumulator weighted = one(ValueType.INTEGER, 1);
    DoubleStream.Builder copies = DoubleStream.builder();
    for (int i = 0; i < 1500; i++) {
      int value = rng.poisson(40) - 40;
      int weight = rng.poisson(2);
      weighted.add(0, 0, value, weight / 7.0);
      DoubleStream.generate(() -> value).limit(weight).forEach(copies);
    }
    double[] all = copies.build().sorted().toArray();
    assertThat(summarise(weighted).quantile("x", percent / 100.0)[0])
        .isEqualTo(all[(percent * all.length - 1) / 100]);
  }

  @Test
  void oneNormalIsExactFarIntoItsTail() {
    Accumulator normal = one(ValueType.REAL, 1);
    normal.addNormal(0, 0, 1e9, 4, 0.3);
    assertThat(summarise(normal).sd("x")[0]).isEqualTo(2);
    assertThat(summarise(normal).quantile("x", 1e-6)[0])
        .isCloseTo(1e9 - 2 * 4.753424308822899, within(1e-6));
  }

  /** From normals that nearly coincide to those too varied to be held as normals. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 3})
  void aMixtureOfNormalsKeepsItsShape(double spread) {
    RandomStream rng = Streams.of(3);
    double[] means = DoubleStream.generate(() -> rng.normal(0, spread)).limit(500).toArray();
    double[] sds = DoubleStream.generate(() -> rng.logNormal(0, spread / 2)).limit(500).toArray();
    Accumulator mixture = one(ValueType.REAL, 1);
    for (int i = 0; i < means.length; i++) {
      mixture.addNormal(0, 0, means[i], sds[i] * sds[i], 1);
    }
    for (double p : PROBABILITIES) {
      double quantile = summarise(mixture).quantile("x", p)[0];
      double rank = 0;
      for (int i = 0; i < means.length; i++) {
        rank += STANDARD.cumulativeProbability((quantile - means[i]) / sds[i]) / means.length;
      }
      assertThat(rank).isCloseTo(p, within(0.01 * Math.sqrt(p * (1 - p))));
    }
  }

  @Test
  void levelsHaveProbabilitiesAndEmptyTimesHaveNone() {
    Accumulator regime = one(ValueType.enumOf("CALM", "WILD"), 2);
    regime.add(0, 0, 0, 3);
    regime.add(0, 0, 1, 1);
    TimeSummary summary = summarise(regime);
    regime.add(0, 0, 1, 100);

    assertThat(summary.isNumeric("x")).isFalse();
    assertThat(summary.levels("x")).containsExactly("CALM", "WILD");
    assertThat(summary.probability("x", "WILD")).containsExactly(0.25, Double.NaN);
    assertThat(summary.quantile("x", 0.75)).containsExactly(0, Double.NaN);
    assertThat(summary.dates().orElseThrow()).startsWith(LocalDate.of(1970, 1, 1));
    assertThatThrownBy(() -> summary.probability("x", "MILD")).hasMessageContaining("CALM, WILD");
    assertThatThrownBy(() -> summary.mean("y")).hasMessageContaining("only x");
    assertThatThrownBy(() -> summary.quantile("x", 95)).hasMessageContaining("between 0 and 1");
    assertThatThrownBy(() -> regime.add(0, 0, Double.NaN, 1)).hasMessageContaining("NaN");
  }

  @Test
  void infiniteDrawsSpoilOnlyTheirOwnTail() {
    double[] draws = new double[10_000];
    Arrays.setAll(draws, i -> i % 10 == 0 ? Double.POSITIVE_INFINITY : i);
    TimeSummary summary = mergedFromFour(ValueType.REAL, 1, draws);
    assertThat(summary.quantile("x", 0.45)[0]).isCloseTo(5000, within(20.0));
    assertThat(summary.quantile("x", 0.95)[0]).isInfinite();
    assertThat(summary.mean("x")[0]).isInfinite();
  }

  @Property(tries = 20, seed = "1")
  void aStoredOneIsSmallAndGoesOnAsTheOriginalDoes(@ForAll @IntRange(max = 5000) int before) {
    Accumulator original = one(ValueType.REAL, 1);
    feed(original, before, 1);
    Accumulator restored = original.emptyCopy();
    StoreReader reader = FORMAT.reader(stored(original));
    restored.read(reader);
    reader.finish();
    feed(original, 700, 2);
    feed(restored, 700, 2);
    assertThat(stored(restored)).isEqualTo(stored(original)).hasSizeLessThan(9000);
  }

  @Property(tries = 50, seed = "1")
  void ranksTellApartNeighbouringDoubles(@ForAll double[] seeds) {
    double[] values =
        Arrays.stream(seeds).flatMap(x -> DoubleStream.of(Math.nextUp(x), x, x)).toArray();
    assertThat(Arrays.stream(IndexSort.order(values)).mapToDouble(i -> values[i]).toArray())
        .containsExactly(Arrays.stream(values).sorted().toArray(), within(0.0));
  }

  private static void feed(Accumulator summary, int count, long seed) {
    RandomStream rng = Streams.of(seed);
    for (int i = 0; i < count; i++) {
      summary.addNormal(0, 0, rng.normal(0, 5), rng.bernoulli(0.1), rng.exponential(1));
    }
  }

  private static byte[] stored(Accumulator summary) {
    StoreWriter writer = FORMAT.writer();
    summary.write(writer);
    return writer.finish();
  }

  private static TimeSummary mergedFromFour(ValueType type, int times, double[] draws) {
    Accumulator all = one(type, times);
    for (int part = 0; part < 4; part++) {
      Accumulator chain = all.emptyCopy();
      Arrays.stream(draws, part * draws.length / 4, (part + 1) * draws.length / 4)
          .forEach(draw -> chain.add(0, 0, draw, 1));
      all.merge(chain);
    }
    return summarise(all);
  }

  private static Accumulator one(ValueType type, int times) {
    double[] days = DoubleStream.iterate(0, day -> day + 1).limit(times).toArray();
    return new Accumulator(
        TimeSummary.Subject.STATE, List.of(Variable.of("x", type)), new TimeAxis(days, true));
  }

  private static TimeSummary summarise(Accumulator summary) {
    return summary.summary(TimeSummary.Kind.SMOOTHED, List.of());
  }
}
