package dev.statecraft.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class DensityMathTest {
  @Property(seed = "1")
  void gammaAndBetaAgreeWithCommonsMath(
      @ForAll @DoubleRange(min = -30, max = 30) double logA,
      @ForAll @DoubleRange(min = -30, max = 30) double logB) {
    double a = Math.exp(logA);
    double b = Math.exp(logB);
    assertClose(DensityMath.logGamma(a), Gamma.logGamma(a));
    assertClose(DensityMath.logBeta(a, b), Beta.logBeta(a, b));
  }

  @Property(seed = "2")
  void gammaRatioIsARisingProduct(
      @ForAll @DoubleRange(min = -30, max = 700) double logX, @ForAll @IntRange(max = 50) int d) {
    double x = Math.exp(logX);
    assertClose(
        DensityMath.logGammaRatio(x, d),
        IntStream.range(0, d).mapToDouble(i -> Math.log(x + i)).sum());
  }

  @Property(seed = "3")
  void chooseIsAProductOfRatios(
      @ForAll @IntRange(min = 40) int n, @ForAll @IntRange(max = 40) int k) {
    double expected = IntStream.range(0, k).mapToDouble(i -> Math.log((n - i) / (i + 1.0))).sum();
    assertThat(DensityMath.logChoose(n, k))
        .isCloseTo(expected, within(1e-11))
        .isEqualTo(DensityMath.logChoose(n, n - k));
  }

  @Test
  void factorialsAreRightOnBothSidesOfTheTablesEnd() {
    for (int k = 0; k < 1100; k++) {
      assertClose(DensityMath.logFactorial(k), CombinatoricsUtils.factorialLog(k));
      assertClose(DensityMath.logGamma(k + 1.0), CombinatoricsUtils.factorialLog(k));
    }
    assertClose(DensityMath.logFactorial(Integer.MAX_VALUE), Gamma.logGamma(0x1p31));
  }

  @Test
  void invalidInputGivesNaN() {
    for (double bad : new double[] {0, -0.0, -1, -2.5, Double.NEGATIVE_INFINITY, Double.NaN}) {
      assertThat(DensityMath.logGamma(bad)).isNaN();
      assertThat(DensityMath.logBeta(bad, 1)).isNaN();
      assertThat(DensityMath.logBeta(1, bad)).isNaN();
      assertThat(DensityMath.logGammaRatio(bad, 1)).isNaN();
    }
    assertThat(DensityMath.logGammaRatio(1, -1)).isNaN();
    assertThat(DensityMath.logFactorial(-1)).isNaN();
    assertThat(DensityMath.logChoose(-1, 0)).isNaN();
    for (double[] bad :
        new double[][] {{0.5}, {1, 0, 0}, {1, 0, Double.NaN, 1}, {2, -1, 0.5, 0.5}}) {
      assertThat(Arrays.stream(DensityMath.stationary(bad))).isNotEmpty().allMatch(x -> x.isNaN());
    }
    assertThat(DensityMath.stationary(new double[0])).isEmpty();
  }

  @Test
  void validExtremesDoNotGiveNaN() {
    double[] extremes = {
      Double.MIN_VALUE, 1, 10, 1e306, Double.MAX_VALUE, Double.POSITIVE_INFINITY
    };
    for (double a : extremes) {
      assertThat(DensityMath.logGamma(a)).isNotNaN();
      for (double b : extremes) {
        assertThat(DensityMath.logBeta(a, b)).isNotNaN();
        assertThat(DensityMath.logGammaRatio(Math.min(a, Double.MAX_VALUE), b)).isNotNaN();
      }
    }
    assertThat(DensityMath.logChoose(3, 4)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(DensityMath.logChoose(3, -1)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-13 * Math.max(1, Math.abs(expected))));
  }
}
