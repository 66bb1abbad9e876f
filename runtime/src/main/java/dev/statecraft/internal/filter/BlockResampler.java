package dev.statecraft.internal.filter;

import dev.statecraft.Resampling;
import dev.statecraft.spi.Particles;

/** One thread's room to resample a block, and to copy its offspring to the blocks they join. */
final class BlockResampler {
  private final Resampler resampler;
  private int[] ancestors = {};

  BlockResampler(Resampling scheme, Partition partition) {
    resampler = new Resampler(scheme, partition.size(0) + 1);
  }

  /** Chooses the ancestors of a block's quota; the array itself, which may be longer. */
  int[] choose(Quotas quotas, int index, ParticleBlock<?> block, Weights weights) {
    int count = quotas.count(index);
    if (ancestors.length <= count) {
      ancestors = new int[count + count / 16 + 1];
    }
    quotas.fill(index, weights, block.rng(), resampler, ancestors);
    return ancestors;
  }

  /** Copies a component of the offspring from {@code skip} on, to the places from {@code at} on. */
  void copy(int component, Particles parents, int skip, Particles incoming, int at, int count) {
    int[] chosen = ancestors;
    if (parents.reals(component).length > 0) {
      double[] from = parents.reals(component);
      double[] to = incoming.reals(component);
      for (int j = 0; j < count; j++) {
        to[at + j] = from[chosen[skip + j]];
      }
    } else {
      int[] from = parents.integers(component);
      int[] to = incoming.integers(component);
      for (int j = 0; j < count; j++) {
        to[at + j] = from[chosen[skip + j]];
      }
    }
  }

  /** Likewise writes the log weights that undo their ancestors' first stage. */
  void undo(double[] firstStage, int skip, double[] logWeights, int at, int count) {
    for (int j = 0; j < count; j++) {
      logWeights[at + j] = -firstStage[ancestors[skip + j]];
    }
  }
}
