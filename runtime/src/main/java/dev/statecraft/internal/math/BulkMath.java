package dev.statecraft.internal.math;

import static dev.statecraft.internal.math.ExpLogConstants.STRIDE;

import java.util.Objects;

/** Runs each operation in whichever version is faster on this JVM. */
public final class BulkMath {
  /** Java 17 leaves some operations on narrower vectors as calls that allocate. */
  private static final int FEWEST_LANES = 4;

  private static final boolean VECTORISED = hasOptimisingCompiler() && hasVectors();

  private BulkMath() {}

  /** Whether the Vector API is in use. Results are the same either way. */
  public static boolean isVectorised() {
    return VECTORISED;
  }

  /** The exponentials of the first {@code n} elements; {@code in} may be {@code out}. */
  public static void exp(double[] in, double[] out, int n) {
    Objects.checkFromIndexSize(0, n, Math.min(in.length, out.length));
    int done = VECTORISED ? VectorMath.exp(in, out, n) : 0;
    if (done < n) {
      PortableMath.exp(in, out, done, n);
    }
  }

  /** The logarithms of the first {@code n} elements; {@code in} may be {@code out}. */
  public static void log(double[] in, double[] out, int n) {
    Objects.checkFromIndexSize(0, n, Math.min(in.length, out.length));
    int done = VECTORISED ? VectorMath.log(in, out, n) : 0;
    if (done < n) {
      PortableMath.log(in, out, done, n);
    }
  }

  /** exp(x) - 1 for the first {@code n} elements; {@code in} may be {@code out}. */
  public static void expm1(double[] in, double[] out, int n) {
    Objects.checkFromIndexSize(0, n, Math.min(in.length, out.length));
    int done = VECTORISED ? VectorMath.expm1(in, out, n) : 0;
    if (done < n) {
      PortableMath.expm1(in, out, done, n);
    }
  }

  /** log(1 + x) for the first {@code n} elements; {@code in} may be {@code out}. */
  public static void log1p(double[] in, double[] out, int n) {
    Objects.checkFromIndexSize(0, n, Math.min(in.length, out.length));
    int done = VECTORISED ? VectorMath.log1p(in, out, n) : 0;
    if (done < n) {
      PortableMath.log1p(in, out, done, n);
    }
  }

  /** {@code left < right ? then : otherwise}; any of the arrays may be {@code out}. */
  public static void ifLess(
      double[] left, double[] right, double[] then, double[] otherwise, double[] out, int n) {
    int done = VECTORISED ? VectorBlend.ifLess(left, right, then, otherwise, out, n) : 0;
    for (int i = done; i < n; i++) {
      out[i] = choose(left[i] < right[i], then[i], otherwise[i]);
    }
  }

  /** {@code left <= right ? then : otherwise}; any of the arrays may be {@code out}. */
  public static void ifAtMost(
      double[] left, double[] right, double[] then, double[] otherwise, double[] out, int n) {
    int done = VECTORISED ? VectorBlend.ifAtMost(left, right, then, otherwise, out, n) : 0;
    for (int i = done; i < n; i++) {
      out[i] = choose(left[i] <= right[i], then[i], otherwise[i]);
    }
  }

  /** C2 chooses between longs without a branch, but not between doubles. */
  private static double choose(boolean holds, double then, double otherwise) {
    long thenBits = Double.doubleToRawLongBits(then);
    long otherwiseBits = Double.doubleToRawLongBits(otherwise);
    return Double.longBitsToDouble(holds ? thenBits : otherwiseBits);
  }

  /**
   * Adds two arrays into a third, which is neither of them.
   *
   * @return the largest sum, or NaN if any is not finite
   */
  public static double addAndMax(double[] a, double[] b, double[] out, int n) {
    return VECTORISED && n >= VectorMath.LANES
        ? VectorMath.addAndMax(a, b, out, n)
        : PortableMath.addAndMax(a, b, out, n);
  }

  /** The least length from {@code n} up that {@link #shiftAndExp} takes. */
  public static int padded(int n) {
    return (n + STRIDE - 1) / STRIDE * STRIDE;
  }

  /**
   * Subtracts {@code max} from all of {@code logs}, and writes the exponentials to another array.
   * Those below about -707.4 are zero.
   *
   * @param logs of a {@link #padded} length, with no NaN and nothing above {@code max}
   */
  public static void shiftAndExp(double[] logs, double max, double[] out, Sums sums) {
    if (VECTORISED) {
      VectorMath.shiftAndExp(logs, max, out, logs.length, sums.partial);
    } else {
      PortableMath.shiftAndExp(logs, max, out, logs.length, sums.partial);
    }
  }

  /** The module need not be in the boot layer: the command line loads it after start-up. */
  private static boolean hasVectors() {
    // On the module path this module has to ask to read it.
    ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .ifPresent(vectors -> BulkMath.class.getModule().addReads(vectors));
    try {
      return VectorMath.LANES >= FEWEST_LANES;
    } catch (NoClassDefFoundError moduleAbsent) {
      return false;
    }
  }

  /** Without C2, as under -Xint or -XX:TieredStopAtLevel=1, every vector is an object. */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return !mode.contains("interpreted") && !mode.contains("emulated-client");
  }

  /** The totals of the exponentials that {@link #shiftAndExp} wrote, added in a fixed order. */
  public static final class Sums {
    private final double[] partial = new double[2 * STRIDE];

    /** Their sum. */
    public double sum() {
      return total(0);
    }

    /** The sum of their squares. */
    public double sumOfSquares() {
      return total(STRIDE);
    }

    private double total(int at) {
      double[] p = partial;
      return ((p[at] + p[at + 1]) + (p[at + 2] + p[at + 3]))
          + ((p[at + 4] + p[at + 5]) + (p[at + 6] + p[at + 7]));
    }
  }
}
