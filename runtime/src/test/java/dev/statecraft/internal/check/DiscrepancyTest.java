package dev.statecraft.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.random.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound on a count of false alarms is broken by chance with probability below 1e-5. */
class DiscrepancyTest {
  private static final int DATA_SETS = 50;

  private final Rng rng = Streams.of(1);

  @Test
  void uniformRanksAlarmNoMoreOftenThanTheirPValuesSay() {
    assertCalibrated(
        4000, () -> Discrepancy.ofRanks(ranks(DATA_SETS, () -> rng.uniform(0, 1))).pValue());
  }

  /** A quantity that is seldom anything but 0 would skew the differences, but for random ties. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5})
  void aRightSamplerOfATiedQuantityAlarmsNoMoreOftenThanItsPValuesSay(double chance) {
    DoubleSupplier law = () -> rng.bernoulli(chance);

    assertCalibrated(1000, () -> compare(DATA_SETS, law, law).pValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"high", "low", "wide", "narrow"})
  void bothTestsSayHowTheDrawsAreWrong(String fault) {
    double mean = fault.equals("high") ? 0.7 : fault.equals("low") ? -0.7 : 0;
    double sd = fault.equals("wide") ? 2 : fault.equals("narrow") ? 0.5 : 1;
    DoubleSupplier wrong = () -> rng.normal(mean, sd);
    DoubleSupplier right = () -> rng.normal(0, 1);

    for (Discrepancy found :
        List.of(
            compare(1000, wrong, right),
            Discrepancy.ofRanks(ranks(1000, () -> place(scaleOf(wrong), right, 1).height()[0])))) {
      assertThat(found.pValue()).isLessThan(1e-9);
      assertThat(found.finding()).isEqualTo("the draws are too " + fault);
    }
  }

  @Test
  void ranksOfTheRightHeightAndWidthCanStillHaveTheWrongShape() {
    List<Integer> counts = new ArrayList<>(Collections.nCopies(20, 0));
    Stream.of(4, 5, 14, 15).forEach(rank -> counts.set(rank, 100));

    assertThat(Discrepancy.ofRanks(counts).pValue()).isLessThan(1e-9);
    assertThat(Discrepancy.ofRanks(counts).finding()).isEqualTo("the draws have the wrong shape");
  }

  private Discrepancy compare(int dataSets, DoubleSupplier sampler, DoubleSupplier truth) {
    List<RankMoments> runs = new ArrayList<>();
    List<RankMoments> truths = new ArrayList<>();
    for (int r = 0; r < dataSets; r++) {
      RankScale scale = scaleOf(sampler);
      runs.add(place(scale, sampler, 32));
      truths.add(place(scale, truth, 1));
    }
    return Discrepancy.between(runs, truths, 0);
  }

  private static RankScale scaleOf(DoubleSupplier law) {
    return new RankScale(draws(law, Trial.DRAWS).toList(), new double[1]);
  }

  private RankMoments place(RankScale scale, DoubleSupplier law, int count) {
    return RankMoments.of(draws(law, count).map(draw -> scale.place(draw, rng)).toList());
  }

  private static Stream<double[]> draws(DoubleSupplier law, int count) {
    return Stream.generate(() -> new double[] {law.getAsDouble()}).limit(count);
  }

  private static List<Integer> ranks(int dataSets, DoubleSupplier places) {
    int[] counts = new int[Trial.DRAWS + 1];
    DoubleStream.generate(places)
        .limit(dataSets)
        .forEach(place -> counts[(int) (place * counts.length)]++);
    return Arrays.stream(counts).boxed().toList();
  }

  private static void assertCalibrated(int repeats, DoubleSupplier pValue) {
    double[] pValues = DoubleStream.generate(pValue).limit(repeats).toArray();
    for (double rate : new double[] {0.001, 0.01, 0.1}) {
      assertThat(Arrays.stream(pValues).filter(p -> p < rate).count())
          .isLessThanOrEqualTo(
              new BinomialDistribution(repeats, rate).inverseCumulativeProbability(1 - 1e-5));
    }
    assertThat(Arrays.stream(pValues).min().orElseThrow()).isLessThan(0.05);
  }
}
