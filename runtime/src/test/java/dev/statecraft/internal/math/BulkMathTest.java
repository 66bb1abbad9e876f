package dev.statecraft.internal.math;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.statecraft.spi.Bulk;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The Vector API version against the portable one, and both against {@link StrictMath}. */
class BulkMathTest {
  private static final double[] EXTREMES =
      withNeighbours(
          0,
          Double.MIN_VALUE,
          1e-310,
          Double.MIN_NORMAL,
          1e-17,
          Math.log(2) / 2,
          Math.sqrt(0.5),
          1,
          Math.sqrt(2),
          708,
          708.3964185322641,
          709.782712893384,
          720,
          744.4400719213812,
          745.1332191019411,
          750,
          1e5,
          0x1p52,
          1e300,
          Double.MAX_VALUE,
          POSITIVE_INFINITY,
          NaN);

  enum Operation {
    EXP,
    LOG,
    EXPM1,
    LOG1P;

    void dispatched(double[] in, double[] out, int n) {
      switch (this) {
        case EXP -> Bulk.exp(in, out, n);
        case LOG -> Bulk.log(in, out, n);
        case EXPM1 -> Bulk.expm1(in, out, n);
        case LOG1P -> Bulk.log1p(in, out, n);
      }
    }

    double[] portable(double[] in) {
      double[] out = new double[in.length];
      switch (this) {
        case EXP -> PortableMath.exp(in, out, 0, in.length);
        case LOG -> PortableMath.log(in, out, 0, in.length);
        case EXPM1 -> PortableMath.expm1(in, out, 0, in.length);
        case LOG1P -> PortableMath.log1p(in, out, 0, in.length);
      }
      return out;
    }

    double strict(double x) {
      return switch (this) {
        case EXP -> StrictMath.exp(x);
        case LOG -> StrictMath.log(x);
        case EXPM1 -> StrictMath.expm1(x);
        case LOG1P -> StrictMath.log1p(x);
      };
    }
  }

  @Test
  void theBuildRunsTheVectorVersion() {
    assumeTrue(VectorMath.LANES >= 4, "this CPU's vectors are too narrow");
    assertThat(BulkMath.isVectorised()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"-1e-9, 1e-9", "-1, 1", "-40, 40", "-707, 707", "-750, -700", "700, 712"})
  void expIsAccurate(double from, double to) {
    check(Operation.EXP, new SplittableRandom(1).doubles(200_000, from, to).toArray());
  }

  @ParameterizedTest
  @CsvSource({"-1e-9, 1e-9", "-0.4, 0.4", "-3, 3", "-708, 709", "-745, -705"})
  void logIsAccurate(double fromLog, double toLog) {
    var random = new SplittableRandom(2);
    // The second factor keeps the logarithms from all being nearly doubles themselves.
    check(
        Operation.LOG,
        random
            .doubles(200_000, fromLog, toLog)
            .map(x -> StrictMath.exp(x) * (1 + 1e-10 * random.nextDouble()))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"-1e-15, 1e-15", "-1e-5, 1e-5", "-0.4, 0.4", "0.3, 1.1", "-3, 3", "-750, 712"})
  void expm1IsAccurate(double from, double to) {
    check(Operation.EXPM1, new SplittableRandom(3).doubles(200_000, from, to).toArray());
  }

  @ParameterizedTest
  @CsvSource({"-1e-15, 1e-15", "-1e-5, 1e-5", "-0.6, 0.6", "-3, 3", "-40, 40", "0, 709"})
  void log1pIsAccurate(double fromLog, double toLog) {
    var random = new SplittableRandom(4);
    check(
        Operation.LOG1P,
        random
            .doubles(200_000, fromLog, toLog)
            .map(x -> StrictMath.expm1(x) * (1 - 1e-10 * random.nextDouble()))
            .toArray());
  }

  @ParameterizedTest
  @EnumSource
  void anExtremeIsRightInEveryPlace(Operation operation) {
    for (double extreme : EXTREMES) {
      for (int place = 0; place < 19; place++) {
        double[] in = new SplittableRandom(place).doubles(19, 0.1, 5).toArray();
        in[place] = extreme;
        check(operation, in);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyLengthWorks(Operation operation) {
    for (int n = 0; n <= 2100; n++) {
      check(operation, new SplittableRandom(n).doubles(n, 0.1, 5).toArray());
    }
  }

  @Test
  void log1pOfSmallNumbersAloneHasTheBitsThatTheyGetAmongOthers() {
    double[] small = new SplittableRandom(1).doubles(500, -0.29, 0.29).toArray();
    small[0] = Math.nextUp(-0.29);
    small[1] = -Double.MIN_VALUE;
    double[] mixed = Arrays.copyOf(small, 501);
    assertArrayEquals(
        Arrays.copyOf(Operation.LOG1P.portable(mixed), 500), Operation.LOG1P.portable(small));
  }

  @Property(seed = "1", tries = 300)
  void anyBitsAreHandled(
      @ForAll Operation operation, @ForAll long seed, @ForAll @IntRange(max = 70) int n) {
    check(
        operation,
        new SplittableRandom(seed).longs(n).mapToDouble(Double::longBitsToDouble).toArray());
  }

  @Test
  void oneAndZeroAreExact() {
    assertArrayEquals(new double[] {1, 1}, Operation.EXP.portable(new double[] {0.0, -0.0}));
    assertArrayEquals(new double[] {0}, Operation.LOG.portable(new double[] {1}));
    double[] zeros = {0.0, -0.0};
    assertArrayEquals(zeros, Operation.EXPM1.portable(zeros));
    assertArrayEquals(zeros, Operation.LOG1P.portable(zeros));
  }

  @ParameterizedTest
  @EnumSource
  void aCountBeyondAnArrayIsRefused(Operation operation) {
    assertThatThrownBy(() -> operation.dispatched(new double[16], new double[15], 16))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Property(seed = "2", tries = 500)
  void theLargestSumIsFound(@ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int n) {
    var random = new SplittableRandom(seed);
    double[] a = random.doubles(n, -9, 3).toArray();
    double[] b = random.doubles(n, -9, 3).toArray();
    if (random.nextBoolean()) {
      b[random.nextInt(n)] =
          new double[] {NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY, -1e308}[random.nextInt(4)];
    }
    double[] sums = IntStream.range(0, n).mapToDouble(i -> a[i] + b[i]).toArray();
    double max =
        DoubleStream.of(sums).allMatch(Double::isFinite)
            ? DoubleStream.of(sums).max().orElseThrow()
            : NaN;

    double[] out = new double[n];
    double[] portable = new double[n];
    assertEquals(max, BulkMath.addAndMax(a, b, out, n));
    assertEquals(max, PortableMath.addAndMax(a, b, portable, n));
    assertArrayEquals(sums, out);
    assertArrayEquals(sums, portable);
  }

  @Property(seed = "3", tries = 300)
  void weightsAreShiftedAndSummed(@ForAll long seed, @ForAll @IntRange(min = 1, max = 1100) int n) {
    var random = new SplittableRandom(seed);
    int length = BulkMath.padded(n);
    double[] offsets = {0, 0, 0, -703, -740, -1e300, NEGATIVE_INFINITY};
    double[] given =
        random.doubles(length, -5, 3).map(x -> x + offsets[random.nextInt(7)]).toArray();
    double[] shifted = DoubleStream.of(given).map(x -> x - 3).toArray();
    double[] weights = Operation.EXP.portable(shifted);
    Arrays.setAll(weights, i -> shifted[i] < -1020.5 * Math.log(2) ? 0 : weights[i]);

    double[] logs = given.clone();
    double[] out = new double[length];
    var sums = new BulkMath.Sums();
    BulkMath.shiftAndExp(logs, 3, out, sums);
    assertArrayEquals(shifted, logs);
    assertArrayEquals(weights, out);
    assertEquals(DoubleStream.of(weights).sum(), sums.sum(), 1e-11);
    assertEquals(DoubleStream.of(weights).map(w -> w * w).sum(), sums.sumOfSquares(), 1e-11);

    double[] vectorSums = new double[2 * ExpLogConstants.STRIDE];
    double[] portableSums = new double[2 * ExpLogConstants.STRIDE];
    VectorMath.shiftAndExp(given.clone(), 3, out, length, vectorSums);
    PortableMath.shiftAndExp(given, 3, out, length, portableSums);
    assertArrayEquals(shifted, given);
    assertArrayEquals(weights, out);
    assertArrayEquals(portableSums, vectorSums);
  }

  /** Checks the accuracy, the bits, use in place, and that nothing past the count is written. */
  private static void check(Operation operation, double[] in) {
    int n = in.length;
    double[] portable = operation.portable(in);
    for (int i = 0; i < n; i++) {
      double x = in[i];
      double strict = operation.strict(x);
      double tolerance = Double.isFinite(strict) && strict != 0 ? 2 * Math.ulp(strict) : 0;
      assertEquals(strict, portable[i], tolerance, () -> operation + " of " + x);
    }
    double[] expected = Arrays.copyOf(portable, n + 9);
    double[] longer = Arrays.copyOf(in, n + 9);
    double[] out = new double[n + 9];
    operation.dispatched(longer, out, n);
    assertArrayEquals(expected, out);
    operation.dispatched(longer, longer, n);
    assertArrayEquals(expected, longer);
  }

  private static double[] withNeighbours(double... values) {
    return DoubleStream.of(values)
        .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
        .flatMap(x -> DoubleStream.of(x, -x))
        .toArray();
  }
}
