package dev.statecraft.internal.particlegibbs;

import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.Resampler;
import dev.statecraft.internal.filter.Selection;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the reference path as particle 0, and resamples the others given its ancestor.
 *
 * <p>The usual scheme is the conditional systematic one of Chopin and Singh (2015), "On particle
 * Gibbs sampling". The weights are arcs of a circle, and evenly spaced points are turned at random,
 * given that the first lies on the arc of the reference's ancestor. Both it and the rule for when
 * to resample treat all rotations of the particles alike, so the reference can always be the first.
 */
final class ReferenceSelection implements Selection {
  /**
   * Discrete weights can meet a round threshold exactly. Rounding would then decide, and it depends
   * on the order of the sum, so on which particle is the reference.
   */
  private static final double CLEAR_OF_TIES = 1 - 1e-9;

  private final Path reference;
  private final int n;
  private final double enough;
  private final @Nullable Resampler independent;
  private final @Nullable AncestorSampler<?> ancestorSampler;

  ReferenceSelection(
      Path reference, int n, ResamplingRule rule, @Nullable AncestorSampler<?> ancestorSampler) {
    this.reference = reference;
    this.n = n;
    // The effective size runs from 1 to n, and half of n would never be reached by two particles.
    this.enough = CLEAR_OF_TIES * (1 + rule.below() * (n - 1));
    this.independent =
        rule.scheme() == Resampling.MULTINOMIAL ? new Resampler(rule.scheme(), n) : null;
    this.ancestorSampler = ancestorSampler;
  }

  @Override
  public boolean select(
      int node,
      Particles states,
      Weights weights,
      boolean weighed,
      RandomStream rng,
      int[] ancestors) {
    if (!weighed || (!weights.anyZero() && weights.effectiveSize() >= enough)) {
      return false;
    }
    ancestors[0] =
        ancestorSampler == null
            ? 0
            : ancestorSampler.draw(node, states, weights.logRelative(), rng);
    if (independent != null) {
      independent.multinomial(weights.relative(), n, 1, n, rng, ancestors);
      return true;
    }
    double[] arcs = weights.relative();
    double spacing = weights.sumOfRelative() / n;
    int at = ancestors[0];
    double left = arcs[at] * rng.uniform(0, 1);
    for (int i = 1; i < n; i++) {
      left -= spacing;
      while (left <= 0) {
        at = at + 1 == n ? 0 : at + 1;
        left += arcs[at];
      }
      ancestors[i] = at;
    }
    return true;
  }

  @Override
  public void pin(int node, Particles states) {
    for (int c = 0; c < reference.dimension(); c++) {
      states.set(c, 0, reference.component(c)[node]);
    }
  }
}
