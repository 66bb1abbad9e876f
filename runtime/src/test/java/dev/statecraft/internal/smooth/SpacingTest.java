package dev.statecraft.internal.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SpacingTest {
  @Property(tries = 100, seed = "1")
  void fewLooksKeepTheirWorthHoweverLongTheChainRuns(
      @ForAll @IntRange(min = 300, max = 100_000) int expected,
      @ForAll @IntRange(min = 1, max = 10_000) int overrun) {
    Spacing spacing = new Spacing(expected, 100);
    int looks = 0;
    long step = 0;
    double squares = 0;
    for (; spacing.after(step) <= (long) expected * overrun; step = spacing.after(step)) {
      looks++;
      squares += Math.pow((double) (spacing.after(step) - step), 2);
    }
    assertThat((double) step * step / squares).isGreaterThan(95);
    assertThat((double) looks).isLessThan(140 + 55 * Math.log(overrun));
  }
}
