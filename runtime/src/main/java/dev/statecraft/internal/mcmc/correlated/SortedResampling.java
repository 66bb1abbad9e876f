package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.Resampler;
import dev.statecraft.internal.filter.Selection;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Systematic resampling of sorted particles. When a small change in the weights gives a particle
 * another ancestor, it is one with a similar state.
 */
final class SortedResampling implements Selection {
  private final ResamplingSchedule schedule;
  private final CorrelatedNoise noise;
  private final ParticleOrder sorter;
  private final Resampler resampler;
  private final int[] order;
  private final double[] sorted;

  SortedResampling(int components, int n, ResamplingSchedule schedule, CorrelatedNoise noise) {
    this.schedule = schedule;
    this.noise = noise;
    sorter = new ParticleOrder(components, n);
    resampler = new Resampler(Resampling.SYSTEMATIC, n);
    order = new int[n];
    sorted = new double[n];
  }

  @Override
  public boolean select(
      int node,
      Particles states,
      Weights weights,
      boolean weighed,
      RandomStream rng,
      int[] ancestors) {
    noise.moveTo(node + 1);
    if (!schedule.resamplesAt(node)) {
      return false;
    }
    sorter.sort(states, order);
    double[] relative = weights.relative();
    for (int i = 0; i < order.length; i++) {
      sorted[i] = relative[order[i]];
    }
    resampler.resample(sorted, weights.sumOfRelative(), rng, ancestors);
    for (int i = 0; i < order.length; i++) {
      ancestors[i] = order[ancestors[i]];
    }
    return true;
  }
}
