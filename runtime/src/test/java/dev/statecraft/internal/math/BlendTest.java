package dev.statecraft.internal.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.statecraft.spi.Bulk;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BlendTest {
  private static final int CAPACITY = 40;
  private static final double[] VALUES = {
    0.0, -0.0, 1, -2, 3, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
  };

  @Property(tries = 300, seed = "1")
  void aBlendIsJavasConditionalWhicheverArrayItWritesTo(
      @ForAll long seed,
      @ForAll boolean strict,
      @ForAll @IntRange(max = CAPACITY) int n,
      @ForAll @IntRange(max = 4) int out) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] a = new double[5][];
    Arrays.setAll(
        a, k -> random.ints(CAPACITY, 0, VALUES.length).mapToDouble(v -> VALUES[v]).toArray());
    double[] expected = a[out].clone();
    for (int i = 0; i < n; i++) {
      expected[i] = (strict ? a[0][i] < a[1][i] : a[0][i] <= a[1][i]) ? a[2][i] : a[3][i];
    }
    if (strict) {
      Bulk.ifLess(a[0], a[1], a[2], a[3], a[out], n);
    } else {
      Bulk.ifAtMost(a[0], a[1], a[2], a[3], a[out], n);
    }
    assertArrayEquals(expected, a[out]);
  }
}
