package dev.statecraft.internal.random;

/** Turns one raw draw into one positive exponential draw of rate one. */
final class StandardExponential {
  private static final Ziggurat ZIGGURAT = new Ziggurat(new ExponentialDensity());
  private static final int LAYERS = ZIGGURAT.layers();
  private static final double[] WIDTHS = ZIGGURAT.widths(1);

  private StandardExponential() {}

  static double from(long bits) {
    int slot = (int) bits & (Ziggurat.SLOTS - 1);
    return slot < LAYERS ? WIDTHS[slot] * SplitMix.uniform(bits) : ZIGGURAT.remainder(bits);
  }

  private static final class ExponentialDensity implements Ziggurat.Density {
    @Override
    public double area() {
      return 1;
    }

    @Override
    public double at(double x) {
      return Math.exp(-x);
    }

    @Override
    public double inverse(double y) {
      return -Math.log(y);
    }

    @Override
    public double decay(double x) {
      return 1;
    }
  }
}
