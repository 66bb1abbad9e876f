package dev.statecraft.internal.summary;

import dev.statecraft.internal.random.NormalTail;

/** The standard normal cut into slabs, thinnest in the tails, each with its mass and its mean. */
final class Slabs {
  private static final int COUNT = 32;
  private static final double[] MASS = new double[COUNT];
  private static final double[] MEAN = new double[COUNT];

  static {
    double below = 0;
    double density = 0;
    for (int slab = 0; slab < COUNT; slab++) {
      boolean last = slab == COUNT - 1;
      double upTo = last ? 1 : (1 - StrictMath.cos(Math.PI * (slab + 1) / COUNT)) / 2;
      double nextDensity = last ? 0 : Normals.standardDensity(NormalTail.quantile(upTo));
      MASS[slab] = upTo - below;
      MEAN[slab] = (density - nextDensity) / MASS[slab];
      below = upTo;
      density = nextDensity;
    }
  }

  private Slabs() {}

  /** Adds a normal distribution to a digest. */
  static void spread(double mean, double variance, double weight, Digest digest) {
    double sd = Math.sqrt(variance);
    for (int slab = 0; slab < COUNT; slab++) {
      digest.addCluster(mean + sd * MEAN[slab], weight * MASS[slab]);
    }
  }
}
