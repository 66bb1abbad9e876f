package dev.statecraft.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.dist.GoodnessOfFit;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/** The sliver that no layer covers gives few draws, so it is also tested by itself. */
class ZigguratTest {
  @Test
  void manyBulkNormalsFitFarIntoTheTails() {
    RandomStream stream = Streams.of(1);
    double[] block = new double[2500];
    DoubleSupplier next =
        new DoubleSupplier() {
          private int used;

          @Override
          public double getAsDouble() {
            if (used == 0) {
              stream.standardNormals(block, block.length);
            }
            used = (used + 1) % block.length;
            return block[used];
          }
        };
    GoodnessOfFit.assertFits(10_000_000, next, x -> 0.5 * Erf.erfc(-x / Math.sqrt(2)), -10, 10);
  }

  @Test
  void normalRemainderIsWhatTheLayersLeave() {
    checkRemainder(
        bits -> Math.abs(StandardNormal.from(bits | Long.MIN_VALUE)),
        2,
        x -> Erf.erf(x / Math.sqrt(2)));
  }

  @Test
  void exponentialRemainderIsWhatTheLayersLeave() {
    checkRemainder(StandardExponential::from, 4, x -> -Math.expm1(-x));
  }

  @Test
  void normalRemainderTakesEitherSignEqually() {
    var random = new SplittableRandom(2);
    IntSupplier cell =
        () -> {
          double z = StandardNormal.from(random.nextLong() | (Ziggurat.SLOTS - 1));
          return z > 0 ? 1 : 0;
        };
    GoodnessOfFit.assertEvenCells(200_000, cell, 2);
  }

  /** A layer is linear in the raw bits, and {@code 2^62} falls at one part in {@code parts}. */
  private static void checkRemainder(
      LongToDoubleFunction draw, int parts, DoubleUnaryOperator cdf) {
    double[] widths =
        IntStream.range(0, Ziggurat.SLOTS)
            .filter(
                slot ->
                    Math.abs(
                            draw.applyAsDouble(1L << 62 | slot)
                                - 2 * draw.applyAsDouble(1L << 61 | slot))
                        < 1e-12)
            .mapToDouble(slot -> parts * draw.applyAsDouble(1L << 62 | slot))
            .toArray();
    int spare = Ziggurat.SLOTS - widths.length;
    assertThat(spare).isBetween(1, 8);
    var random = new SplittableRandom(parts);
    GoodnessOfFit.assertFits(
        2_000_000,
        () -> draw.applyAsDouble(random.nextLong() | (Ziggurat.SLOTS - 1)),
        x ->
            (Ziggurat.SLOTS * cdf.applyAsDouble(x)
                    - Arrays.stream(widths).map(w -> Math.min(1, x / w)).sum())
                / spare,
        0,
        30);
  }
}
