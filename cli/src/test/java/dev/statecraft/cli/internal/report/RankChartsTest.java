package dev.statecraft.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.dist.Rng;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RankChartsTest {
  /** At the promised 1%, more than 140 misses in 10,000 have a chance below 1 in 10,000. */
  @Test
  void levelRanksSeldomLeaveTheBandThoughItIsNotFarTooWide() {
    RankCharts.Band band = RankCharts.Band.of(200, 20);
    Rng rng = Rng.seeded(1);
    int misses = 0;
    for (int chart = 0; chart < 10_000; chart++) {
      int[] counts = new int[20];
      for (int dataSet = 0; dataSet < 200; dataSet++) {
        counts[(int) rng.uniform(0, 20)]++;
      }
      misses += Arrays.stream(counts).anyMatch(n -> n < band.lower() || n > band.upper()) ? 1 : 0;
    }

    assertThat(misses).isBetween(20, 140);
  }
}
