package dev.statecraft.internal.particlegibbs;

import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.FilterOptions;

/**
 * How and when a conditional filter resamples.
 *
 * @param below the threshold for the effective sample size, from 0 for its least to 1 for its most
 */
public record ResamplingRule(Resampling scheme, double below) {
  /** The default. */
  public static final ResamplingRule USUAL = new ResamplingRule(Resampling.SYSTEMATIC, 0.5);

  public ResamplingRule {
    FilterOptions.checkResampling(scheme, below);
    if (scheme != Resampling.SYSTEMATIC && scheme != Resampling.MULTINOMIAL) {
      throw new IllegalArgumentException(
          "a conditional filter resamples by SYSTEMATIC or MULTINOMIAL, but was given " + scheme);
    }
  }
}
