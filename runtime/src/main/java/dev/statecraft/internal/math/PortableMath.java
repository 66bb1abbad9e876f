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

import java.util.Arrays;

/**
 * The version in plain Java. C2 on Java 17 vectorises a loop only if it is short, has no branch,
 * uses one index for all arrays and never looks at a number's bits. So each function works through
 * a small buffer in several loops, of which only the one that handles exponents stays scalar.
 */
final class PortableMath {
  private static final int CHUNK = 1024;
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  private static final long MIN_NORMAL_BITS = Double.doubleToRawLongBits(Double.MIN_NORMAL);
  private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
  private static final double ROOT_HALF = Double.longBitsToDouble(ROOT_HALF_BITS);
  private static final ThreadLocal<double[][]> BUFFERS =
      ThreadLocal.withInitial(() -> new double[3][CHUNK]);

  private PortableMath() {}

  static void exp(double[] in, double[] out, int from, int to) {
    double[][] buffers = BUFFERS.get();
    double[] halves = buffers[0];
    double[] rounded = buffers[1];
    for (int start = from, n; start < to; start += n) {
      n = Math.min(CHUNK, to - start);
      System.arraycopy(in, start, halves, 0, n);
      reduce(halves, rounded, n);
      halfExp(halves, n);
      for (int i = 0; (i = scaleModerate(halves, rounded, i, n)) < n; i++) {
        halves[i] = extremeExp(in[start + i], halves[i], rounded[i]);
      }
      System.arraycopy(halves, 0, out, start, n);
    }
  }

  static void log(double[] in, double[] out, int from, int to) {
    double[][] buffers = BUFFERS.get();
    double[] mantissas = buffers[0];
    double[] exponents = buffers[1];
    for (int start = from, n; start < to; start += n) {
      n = Math.min(CHUNK, to - start);
      split(in, start, mantissas, exponents, n);
      logOfMantissas(mantissas, n);
      addExponents(mantissas, exponents, n);
      System.arraycopy(mantissas, 0, out, start, n);
    }
  }

  static void expm1(double[] in, double[] out, int from, int to) {
    double[][] buffers = BUFFERS.get();
    double[] curves = buffers[0];
    double[] rounded = buffers[1];
    for (int start = from, n; start < to; start += n) {
      n = Math.min(CHUNK, to - start);
      System.arraycopy(in, start, curves, 0, n);
      reduce(curves, rounded, n);
      expBeyondTangent(curves, n);
      for (int i = 0; i < n; i++) {
        // Rates times short steps mostly have k = 0, which leaves one term of the general sum.
        out[start + i] =
            Double.doubleToRawLongBits(rounded[i]) == ROUNDER_BITS
                ? in[start + i] - (0 - curves[i])
                : scaledExpm1(in[start + i], curves[i], rounded[i]);
      }
    }
  }

  static void log1p(double[] in, double[] out, int from, int to) {
    double[][] buffers = BUFFERS.get();
    double[] mantissas = buffers[0];
    double[] exponents = buffers[1];
    double[] lost = buffers[2];
    for (int start = from, n; start < to; start += n) {
      n = Math.min(CHUNK, to - start);
      System.arraycopy(in, start, lost, 0, n);
      addOne(lost, mantissas, n);
      boolean small = areSmall(in, start, start + n);
      if (small) {
        Arrays.fill(exponents, 0, n, 0);
      } else {
        split(mantissas, 0, mantissas, exponents, n);
      }
      logOfMantissas(mantissas, n);
      addLostAndExponents(mantissas, lost, exponents, n);
      if (small) {
        System.arraycopy(mantissas, 0, out, start, n);
        continue;
      }
      for (int i = 0; i < n; i++) {
        double y = mantissas[i];
        // A zero has lost its sign, and a logarithm that is not finite stands in the exponent.
        out[start + i] = Math.abs(y) > 0 ? y : in[start + i] == 0 ? in[start + i] : exponents[i];
      }
    }
  }

  static double addAndMax(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      // An infinity becomes NaN, so that the search needs one comparison.
      double x = a[i] + b[i];
      out[i] = x + x * 0;
    }
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      if (!(out[i] <= max)) {
        max = out[i];
        if (Double.isNaN(max)) {
          for (int j = 0; j < n; j++) {
            out[j] = a[j] + b[j];
          }
          break;
        }
      }
    }
    // Adding zero makes the sign of a zero independent of the order of the search.
    return max + 0.0;
  }

  /** Leaves the partial sums, and after them those of the squares, in {@code partial}. */
  static void shiftAndExp(double[] logs, double shift, double[] out, int n, double[] partial) {
    for (int i = 0; i < n; i++) {
      logs[i] -= shift;
    }
    double[][] buffers = BUFFERS.get();
    double[] halves = buffers[0];
    double[] rounded = buffers[1];
    Arrays.fill(partial, 0);
    for (int start = 0, size; start < n; start += size) {
      size = Math.min(CHUNK, n - start);
      System.arraycopy(logs, start, halves, 0, size);
      reduce(halves, rounded, size);
      halfExp(halves, size);
      for (int lane = 0; lane < STRIDE; lane += 2) {
        scaleAndSum(halves, rounded, size, lane, partial);
      }
      System.arraycopy(halves, 0, out, start, size);
    }
  }

  /** Two lanes at a time, which hides the latency of the sums. */
  private static void scaleAndSum(
      double[] halves, double[] rounded, int n, int lane, double[] partial) {
    double sum = partial[lane];
    double nextSum = partial[lane + 1];
    double squares = partial[STRIDE + lane];
    double nextSquares = partial[STRIDE + lane + 1];
    for (int i = lane; i < n; i += STRIDE) {
      double y = scaledOrZero(halves[i], rounded[i]);
      double next = scaledOrZero(halves[i + 1], rounded[i + 1]);
      halves[i] = y;
      halves[i + 1] = next;
      sum += y;
      nextSum += next;
      squares += y * y;
      nextSquares += next * next;
    }
    partial[lane] = sum;
    partial[lane + 1] = nextSum;
    partial[STRIDE + lane] = squares;
    partial[STRIDE + lane + 1] = nextSquares;
  }

  private static double scaledOrZero(double half, double rounded) {
    long bits = Double.doubleToRawLongBits(rounded);
    return bits > ROUNDER_BITS - MODERATE ? half * powerOfTwo(bits) : 0;
  }

  /** Stops at a result that may not be normal, or is NaN. */
  private static int scaleModerate(double[] halves, double[] rounded, int from, int n) {
    for (int i = from; i < n; i++) {
      long bits = Double.doubleToRawLongBits(rounded[i]);
      if (bits <= ROUNDER_BITS - MODERATE || bits >= ROUNDER_BITS + MODERATE) {
        return i;
      }
      halves[i] *= powerOfTwo(bits);
    }
    return n;
  }

  private static double scaledExpm1(double x, double curve, double rounded) {
    if (!(Math.abs(x) < EXP_RANGE)) {
      return StrictMath.expm1(x);
    }
    double k = rounded - ROUNDER;
    double scale = powerOfTwo(Double.doubleToRawLongBits(rounded)) * 0.5;
    // The large terms cancel first. Each step subtracts, which keeps the sign of a zero.
    return (x - k * LN2_HIGH) * scale - (1 - scale) - (k * LN2_LOW - curve) * scale;
  }

  /** Replaces x by r, where x = k log 2 + r, and keeps k + ROUNDER. */
  private static void reduce(double[] x, double[] rounded, int n) {
    for (int i = 0; i < n; i++) {
      double value = x[i];
      double sum = value * LOG2_E + ROUNDER;
      double k = sum - ROUNDER;
      x[i] = value - k * LN2_HIGH - k * LN2_LOW;
      rounded[i] = sum;
    }
  }

  private static void halfExp(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      double r = values[i];
      double z = r * r;
      double odd = ((z + ODD_1) * z + ODD_0) * r;
      double even = (z * EVEN_2 + EVEN_1) * z + EVEN_0;
      values[i] = odd / (even - odd) + 0.5;
    }
  }

  /** Replaces r by exp(r) - 1 - r. */
  private static void expBeyondTangent(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      double r = values[i];
      double z = r * r;
      double odd = ((z + ODD_1) * z + ODD_0) * r;
      double even = (z * EVEN_2 + EVEN_1) * z + EVEN_0;
      values[i] = (odd - (z * GAP_2 + GAP_1) * z) / (even - odd) * r;
    }
  }

  /** Writes 1 + x, and replaces x by what the rounding of that sum takes from its logarithm. */
  private static void addOne(double[] x, double[] sums, int n) {
    for (int i = 0; i < n; i++) {
      double value = x[i];
      double sum = value + 1;
      x[i] = (value - (sum - 1)) / sum;
      sums[i] = sum;
    }
  }

  private static double powerOfTwo(long biasedExponent) {
    return Double.longBitsToDouble(biasedExponent << FRACTION_BITS);
  }

  private static double extremeExp(double x, double half, double rounded) {
    if (Math.abs(x) > 750) {
      return x > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    // Two factors, because 2^(k + 1) is out of range. Only the second product rounds.
    int exponent = (int) (rounded - ROUNDER) + 1;
    int first = exponent / 2;
    return half * powerOfTwo(first + 1023L) * powerOfTwo(exponent - first + 1023L);
  }

  /** Whether no x is zero, and each 1 + x is its own mantissa, as for most chances in a step. */
  private static boolean areSmall(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      double size = Math.abs(values[i]);
      if (!(size > 0 && size < 0.29)) {
        return false;
      }
    }
    return true;
  }

  /** Writes x as m 2^k. Where log x is not finite, k is that logarithm. */
  private static void split(double[] in, int start, double[] mantissas, double[] exponents, int n) {
    for (int i = 0; i < n; i++) {
      double x = in[start + i];
      long bits = Double.doubleToRawLongBits(x);
      if (bits >= MIN_NORMAL_BITS && bits < INFINITY_BITS) {
        long k = (bits - ROOT_HALF_BITS) >> FRACTION_BITS;
        mantissas[i] = Double.longBitsToDouble(bits - (k << FRACTION_BITS));
        exponents[i] = Double.longBitsToDouble(ROUNDER_BITS + k) - ROUNDER;
      } else if (x > 0 && x < Double.MIN_NORMAL) {
        int k = Math.getExponent(x * 0x1p54 / ROOT_HALF) - 54;
        mantissas[i] = Math.scalb(x, -k);
        exponents[i] = k;
      } else {
        mantissas[i] = 1;
        exponents[i] = x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
      }
    }
  }

  private static void logOfMantissas(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      double f = values[i] - 1;
      double s = f / (f + 2);
      double z = s * s;
      double series = (((z * LOG_7 + LOG_6) * z + LOG_5) * z + LOG_4) * z;
      series = (((series + LOG_3) * z + LOG_2) * z + LOG_1) * z;
      values[i] = f - (f - series) * s;
    }
  }

  private static void addLostAndExponents(double[] logs, double[] lost, double[] exponents, int n) {
    for (int i = 0; i < n; i++) {
      logs[i] = logs[i] + (lost[i] + exponents[i] * LN2_LOW) + exponents[i] * LN2_HIGH;
    }
  }

  private static void addExponents(double[] logs, double[] exponents, int n) {
    for (int i = 0; i < n; i++) {
      logs[i] = logs[i] + exponents[i] * LN2_LOW + exponents[i] * LN2_HIGH;
    }
  }
}
