package dev.statecraft.internal.filter;

import dev.statecraft.Resampling;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/** Resamples when the effective sample size is low or a weight is zero. */
public final class AdaptiveResampling implements Selection {
  private final Resampler resampler;
  private final int n;
  private final double below;

  /**
   * A selection among this many particles.
   *
   * @param below the fraction of the particles below which the effective sample size triggers
   *     resampling; 1 is always and 0 never
   */
  public AdaptiveResampling(int n, Resampling scheme, double below) {
    this.resampler = new Resampler(scheme, n);
    this.n = n;
    this.below = below;
  }

  @Override
  public boolean select(
      int node,
      Particles states,
      Weights weights,
      boolean weighed,
      RandomStream rng,
      int[] ancestors) {
    if (!weighed || !isDue(below, weights, n)) {
      return false;
    }
    resampler.resample(weights.relative(), weights.sumOfRelative(), rng, ancestors);
    return true;
  }

  static boolean isDue(double below, Degeneracy weights, int n) {
    return below == 1 || (below > 0 && (weights.anyZero() || weights.effectiveSize() < below * n));
  }
}
