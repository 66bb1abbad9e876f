package dev.statecraft.internal.particlegibbs;

import dev.statecraft.spi.Particles;
import java.util.Arrays;

/** Copies runs of particles. A component has one array of each type, of which one is empty. */
final class ParticleRanges {
  private ParticleRanges() {}

  static void copy(int dimension, Particles from, int start, Particles to, int at, int n) {
    for (int c = 0; c < dimension; c++) {
      if (from.reals(c).length > 0) {
        System.arraycopy(from.reals(c), start, to.reals(c), at, n);
      } else {
        System.arraycopy(from.integers(c), start, to.integers(c), at, n);
      }
    }
  }

  static void fill(Particles states, int component, double value) {
    Arrays.fill(states.reals(component), value);
    Arrays.fill(states.integers(component), (int) value);
  }

  static boolean anyDead(double[] logWeights, int n) {
    boolean any = false;
    for (int i = 0; i < n; i++) {
      any |= logWeights[i] == Double.NEGATIVE_INFINITY;
    }
    return any;
  }

  /** Gives each particle of weight zero a living one's state, and tells if there is one. */
  static boolean replaceDead(int dimension, Particles states, double[] logWeights, int n) {
    int living = 0;
    while (living < n && logWeights[living] == Double.NEGATIVE_INFINITY) {
      living++;
    }
    for (int i = 0; i < n && living < n; i++) {
      if (logWeights[i] == Double.NEGATIVE_INFINITY) {
        copy(dimension, states, living, states, i, 1);
      }
    }
    return living < n;
  }
}
