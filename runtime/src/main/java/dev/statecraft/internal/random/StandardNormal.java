package dev.statecraft.internal.random;

/** Turns one raw draw into one standard normal draw. */
final class StandardNormal {
  private static final Ziggurat ZIGGURAT = new Ziggurat(new HalfNormalDensity());
  private static final int LAYERS = ZIGGURAT.layers();
  private static final double[] WIDTHS = ZIGGURAT.widths(2);

  private StandardNormal() {}

  static double from(long bits) {
    int slot = slot(bits);
    return slot < LAYERS ? WIDTHS[slot] * withinAHalf(bits) : remainder(bits);
  }

  /** Converts the first {@code n} raw draws, writing from {@code offset} on. */
  static void fill(long[] bits, double[] out, int offset, int n) {
    for (int i = 0; (i = fillLayers(bits, out, offset, i, n)) < n; i++) {
      out[offset + i] = remainder(bits[i]);
    }
  }

  /** Stops at a draw that is in no layer. A loop with no call in it is twice as fast. */
  private static int fillLayers(long[] bits, double[] out, int offset, int from, int n) {
    for (int i = from; i < n; i++) {
      int slot = slot(bits[i]);
      if (slot >= LAYERS) {
        return i;
      }
      out[offset + i] = WIDTHS[slot] * withinAHalf(bits[i]);
    }
    return n;
  }

  /** An odd multiple of 2^-52, so symmetric about zero. */
  private static double withinAHalf(long bits) {
    return SplitMix.fromOneToTwo(bits | 1L << 12) - 1.5;
  }

  private static int slot(long bits) {
    return (int) bits & (Ziggurat.SLOTS - 1);
  }

  private static double remainder(long bits) {
    return Math.copySign(ZIGGURAT.remainder(bits), withinAHalf(bits));
  }

  private static final class HalfNormalDensity implements Ziggurat.Density {
    @Override
    public double area() {
      return Math.sqrt(Math.PI / 2);
    }

    @Override
    public double at(double x) {
      return Math.exp(-0.5 * x * x);
    }

    @Override
    public double inverse(double y) {
      return Math.sqrt(-2 * Math.log(y));
    }

    @Override
    public double decay(double x) {
      return x;
    }
  }
}
