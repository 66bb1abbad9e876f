package dev.statecraft.internal.summary;

import dev.statecraft.internal.random.NormalTail;

/** The standard normal cut into slices, thinnest in the tails, each with its mass and its mean. */
final class NormalSlices {
  private static final int COUNT = 32;
  private static final double[] MASS = new double[COUNT];
  private static final double[] MEAN = new double[COUNT];

  static {
    double below = 0;
    double density = 0;
    for (int slice = 0; slice < COUNT; slice++) {
      boolean last = slice == COUNT - 1;
      double upTo = last ? 1 : (1 - StrictMath.cos(Math.PI * (slice + 1) / COUNT)) / 2;
      double nextDensity = last ? 0 : NormalMixture.standardDensity(NormalTail.quantile(upTo));
      MASS[slice] = upTo - below;
      MEAN[slice] = (density - nextDensity) / MASS[slice];
      below = upTo;
      density = nextDensity;
    }
  }

  private NormalSlices() {}

  /** Adds a normal distribution to a digest. */
  static void spread(double mean, double variance, double weight, QuantileDigest digest) {
    double sd = Math.sqrt(variance);
    for (int slice = 0; slice < COUNT; slice++) {
      digest.addCluster(mean + sd * MEAN[slice], weight * MASS[slice]);
    }
  }
}
