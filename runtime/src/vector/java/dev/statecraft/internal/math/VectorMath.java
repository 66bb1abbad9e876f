package dev.statecraft.internal.math;

import static dev.statecraft.internal.math.ExpLogConstants.EVEN_0;
import static dev.statecraft.internal.math.ExpLogConstants.EVEN_1;
import static dev.statecraft.internal.math.ExpLogConstants.EVEN_2;
import static dev.statecraft.internal.math.ExpLogConstants.EXP_RANGE;
import static dev.statecraft.internal.math.ExpLogConstants.FRACTION_BITS;
import static dev.statecraft.internal.math.ExpLogConstants.GAP_1;
import static dev.statecraft.internal.math.ExpLogConstants.GAP_2;
import static dev.statecraft.internal.math.ExpLogConstants.LN2_HIGH;
import static dev.statecraft.internal.math.ExpLogConstants.LN2_LOW;
import static dev.statecraft.internal.math.ExpLogConstants.LOG2_E;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_1;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_2;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_3;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_4;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_5;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_6;
import static dev.statecraft.internal.math.ExpLogConstants.LOG_7;
import static dev.statecraft.internal.math.ExpLogConstants.MODERATE;
import static dev.statecraft.internal.math.ExpLogConstants.ODD_0;
import static dev.statecraft.internal.math.ExpLogConstants.ODD_1;
import static dev.statecraft.internal.math.ExpLogConstants.ROOT_HALF_BITS;
import static dev.statecraft.internal.math.ExpLogConstants.ROUNDER;
import static dev.statecraft.internal.math.ExpLogConstants.STRIDE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API version, which is loaded only if the incubator module is present.
 *
 * <p>No method takes or returns a vector, because a call that the JIT does not inline allocates.
 * Masked loads are slow on Java 17, so an array's last vector overlaps the one before it.
 */
final class VectorMath {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > STRIDE
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  private VectorMath() {}

  /** Returns how many elements it did: it stops short of any whose result is not normal. */
  static int exp(double[] in, double[] out, int n) {
    int last = n - LANES;
    if (last < 0) {
      return 0;
    }
    DoubleVector tail = DoubleVector.fromArray(SPECIES, in, last);
    for (int i = 0; i < n; i += LANES) {
      DoubleVector x = i < last ? DoubleVector.fromArray(SPECIES, in, i) : tail;
      if (!x.abs().lt(EXP_RANGE).allTrue()) {
        return i;
      }
      DoubleVector rounded = x.mul(LOG2_E).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
      DoubleVector z = r.mul(r);
      DoubleVector odd = z.add(ODD_1).mul(z).add(ODD_0).mul(r);
      DoubleVector even = z.mul(EVEN_2).add(EVEN_1).mul(z).add(EVEN_0);
      LongVector scale = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, FRACTION_BITS);
      DoubleVector y = odd.div(even.sub(odd)).add(0.5).mul(scale.reinterpretAsDoubles());
      y.intoArray(out, Math.min(i, last));
    }
    return n;
  }

  /** Returns how many elements it did: it stops short of any that is not positive and normal. */
  static int log(double[] in, double[] out, int n) {
    int last = n - LANES;
    if (last < 0) {
      return 0;
    }
    DoubleVector tail = DoubleVector.fromArray(SPECIES, in, last);
    for (int i = 0; i < n; i += LANES) {
      DoubleVector x = i < last ? DoubleVector.fromArray(SPECIES, in, i) : tail;
      if (!x.compare(VectorOperators.GE, Double.MIN_NORMAL).allTrue()
          || !x.lt(Double.POSITIVE_INFINITY).allTrue()) {
        return i;
      }
      // The exponent is biased so that it can be read off as a double without a conversion.
      LongVector shifted = x.reinterpretAsLongs().add((1024L << FRACTION_BITS) - ROOT_HALF_BITS);
      LongVector exponent = shifted.lanewise(VectorOperators.LSHR, FRACTION_BITS);
      LongVector fraction = shifted.and((1L << FRACTION_BITS) - 1);
      DoubleVector k =
          exponent.or(Double.doubleToRawLongBits(0x1.8p52)).reinterpretAsDoubles().sub(ROUNDER);
      DoubleVector f = fraction.add(ROOT_HALF_BITS).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector z = s.mul(s);
      DoubleVector series = z.mul(LOG_7).add(LOG_6).mul(z).add(LOG_5).mul(z).add(LOG_4).mul(z);
      series = series.add(LOG_3).mul(z).add(LOG_2).mul(z).add(LOG_1).mul(z);
      DoubleVector y = f.sub(f.sub(series).mul(s)).add(k.mul(LN2_LOW)).add(k.mul(LN2_HIGH));
      y.intoArray(out, Math.min(i, last));
    }
    return n;
  }

  /** Returns how many elements it did: it stops where {@link #exp} would. */
  static int expm1(double[] in, double[] out, int n) {
    int last = n - LANES;
    if (last < 0) {
      return 0;
    }
    DoubleVector tail = DoubleVector.fromArray(SPECIES, in, last);
    for (int i = 0; i < n; i += LANES) {
      DoubleVector x = i < last ? DoubleVector.fromArray(SPECIES, in, i) : tail;
      if (!x.abs().lt(EXP_RANGE).allTrue()) {
        return i;
      }
      DoubleVector rounded = x.mul(LOG2_E).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector high = x.sub(k.mul(LN2_HIGH));
      DoubleVector low = k.mul(LN2_LOW);
      DoubleVector r = high.sub(low);
      DoubleVector z = r.mul(r);
      DoubleVector odd = z.add(ODD_1).mul(z).add(ODD_0).mul(r);
      DoubleVector even = z.mul(EVEN_2).add(EVEN_1).mul(z).add(EVEN_0);
      DoubleVector curve = odd.sub(z.mul(GAP_2).add(GAP_1).mul(z)).div(even.sub(odd)).mul(r);
      LongVector twice = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, FRACTION_BITS);
      DoubleVector scale = twice.reinterpretAsDoubles().mul(0.5);
      DoubleVector y = high.mul(scale).sub(scale.neg().add(1)).sub(low.sub(curve).mul(scale));
      y.intoArray(out, Math.min(i, last));
    }
    return n;
  }

  /** Returns how many elements it did: it stops short of any whose result is not finite. */
  static int log1p(double[] in, double[] out, int n) {
    int last = n - LANES;
    if (last < 0) {
      return 0;
    }
    DoubleVector tail = DoubleVector.fromArray(SPECIES, in, last);
    for (int i = 0; i < n; i += LANES) {
      DoubleVector x = i < last ? DoubleVector.fromArray(SPECIES, in, i) : tail;
      if (!x.compare(VectorOperators.GT, -1.0).allTrue()
          || !x.lt(Double.POSITIVE_INFINITY).allTrue()) {
        return i;
      }
      DoubleVector sum = x.add(1);
      LongVector shifted = sum.reinterpretAsLongs().add((1024L << FRACTION_BITS) - ROOT_HALF_BITS);
      LongVector exponent = shifted.lanewise(VectorOperators.LSHR, FRACTION_BITS);
      LongVector fraction = shifted.and((1L << FRACTION_BITS) - 1);
      DoubleVector k =
          exponent.or(Double.doubleToRawLongBits(0x1.8p52)).reinterpretAsDoubles().sub(ROUNDER);
      DoubleVector f = fraction.add(ROOT_HALF_BITS).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector z = s.mul(s);
      DoubleVector series = z.mul(LOG_7).add(LOG_6).mul(z).add(LOG_5).mul(z).add(LOG_4).mul(z);
      series = series.add(LOG_3).mul(z).add(LOG_2).mul(z).add(LOG_1).mul(z);
      DoubleVector lost = x.sub(sum.sub(1)).div(sum);
      DoubleVector y =
          f.sub(f.sub(series).mul(s)).add(lost.add(k.mul(LN2_LOW))).add(k.mul(LN2_HIGH));
      y.blend(x, x.eq(0.0)).intoArray(out, Math.min(i, last));
    }
    return n;
  }

  /** Needs at least {@link #LANES} elements. */
  static double addAndMax(double[] a, double[] b, double[] out, int n) {
    int last = n - LANES;
    DoubleVector max = DoubleVector.broadcast(SPECIES, Double.NEGATIVE_INFINITY);
    DoubleVector zeroOrNaN = DoubleVector.zero(SPECIES);
    // Two vectors a turn halve the chain of dependent maxima.
    for (int i = 0; i < n; i += 2 * LANES) {
      int j = Math.min(i, last);
      int k = Math.min(i + LANES, last);
      DoubleVector x =
          DoubleVector.fromArray(SPECIES, a, j).add(DoubleVector.fromArray(SPECIES, b, j));
      DoubleVector y =
          DoubleVector.fromArray(SPECIES, a, k).add(DoubleVector.fromArray(SPECIES, b, k));
      x.intoArray(out, j);
      y.intoArray(out, k);
      zeroOrNaN = zeroOrNaN.add(x.mul(0).mul(y));
      DoubleVector larger = x.blend(y, x.lt(y));
      max = max.blend(larger, max.lt(larger));
    }
    return max.add(zeroOrNaN).reduceLanes(VectorOperators.MAX);
  }

  /** Leaves the partial sums, and after them those of the squares, in {@code partial}. */
  static void shiftAndExp(double[] logs, double shift, double[] out, int n, double[] partial) {
    for (int lane = 0; lane < STRIDE; lane += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      DoubleVector squares = sum;
      for (int i = lane; i < n; i += STRIDE) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, logs, i).sub(shift);
        x.intoArray(logs, i);
        DoubleVector rounded = x.mul(LOG2_E).add(ROUNDER);
        DoubleVector k = rounded.sub(ROUNDER);
        DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
        DoubleVector z = r.mul(r);
        DoubleVector odd = z.add(ODD_1).mul(z).add(ODD_0).mul(r);
        DoubleVector even = z.mul(EVEN_2).add(EVEN_1).mul(z).add(EVEN_0);
        LongVector scale =
            rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, FRACTION_BITS);
        DoubleVector y = odd.div(even.sub(odd)).add(0.5).mul(scale.reinterpretAsDoubles());
        y = y.blend(0, k.compare(VectorOperators.LE, -MODERATE));
        y.intoArray(out, i);
        sum = sum.add(y);
        squares = squares.add(y.mul(y));
      }
      sum.intoArray(partial, lane);
      squares.intoArray(partial, STRIDE + lane);
    }
  }
}
