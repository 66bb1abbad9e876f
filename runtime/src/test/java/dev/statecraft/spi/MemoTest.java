package dev.statecraft.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MemoTest {
  private int calls;

  @Test
  void theThirdRunMakesNoCall() {
    assertThat(callsInThirdRun(new Memo(8), 1000)).isZero();
  }

  @Test
  void callsBeyondItsRoomAreMadeAgain() {
    assertThat(callsInThirdRun(new Memo(8), 70_000)).isEqualTo(70_000 - 65_536);
    assertThat(callsInThirdRun(new Memo(1000), 50)).isEqualTo(50);
  }

  @Property(tries = 50, seed = "1")
  void anyOrderOfCallsGivesTheRightResults(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] arguments = {0.0, -0.0, 1, Double.NaN};
    Memo memo = new Memo(1);
    for (int call = 0; call < 500; call++) {
      if (random.nextInt(3) == 0) {
        memo.rewind();
      }
      int site = 1 + random.nextInt(2);
      double a = arguments[random.nextInt(4)];
      double b = arguments[random.nextInt(4)];
      if (random.nextInt(10) == 0 && !memo.knows(site, a, b)) {
        // As if the call threw.
        memo.rewind();
        continue;
      }
      double result = memo.knows(site, a, b) ? memo.recall() : memo.keep(function(site, a, b));
      assertThat(Double.compare(result, function(site, a, b))).isZero();
    }
  }

  private int callsInThirdRun(Memo memo, int steps) {
    for (int run = 0; run < 3; run++) {
      calls = 0;
      memo.rewind();
      double sum = 0;
      for (int t = 0; t < steps; t++) {
        sum += memo.knows(1, t, 0) ? memo.recall() : memo.keep(counted(t));
      }
      assertThat(sum).isEqualTo(steps * (steps - 1.0) / 2);
    }
    return calls;
  }

  private double counted(double value) {
    calls++;
    return value;
  }

  private static double function(int site, double a, double b) {
    return site + 10 * Math.copySign(1 + a, a) + 100 * Math.copySign(1 + b, b);
  }
}
