package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Structure;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Keeps every particle of a bootstrap filter, so that a path can be drawn backwards through them.
 */
final class BackwardSampler implements Recorder {
  private static final int MOST_STATES = Integer.MAX_VALUE - 16;

  private final Path path;
  private final int n;
  private final AncestorSampler<?> ancestorSampler;
  private final Particles states;
  private final double[] logWeights;
  private final BitSet resampled = new BitSet();
  private final Particles generation;
  private final double[] generationWeights;
  private int latest;

  BackwardSampler(Path path, int n, AncestorSampler<?> ancestorSampler) {
    List<Structure.Component> components = path.timeline().series().structure().state();
    long size = (long) n * path.timeline().nodes();
    String what = n + " particles at each of " + path.timeline().nodes() + " times";
    if (size > MOST_STATES) {
      throw Memory.exceededBy(what);
    }
    try {
      this.states = new Particles(components, (int) size);
      this.logWeights = new double[(int) size];
    } catch (OutOfMemoryError tooMany) {
      throw Memory.exceededBy(what);
    }
    this.path = path;
    this.n = n;
    this.ancestorSampler = ancestorSampler;
    this.generation = new Particles(components, n);
    this.generationWeights = new double[n];
  }

  @Override
  public void drawn(int node, Particles drawn) {
    latest = node;
    resampled.clear(node);
    ParticleRanges.copy(path.dimension(), drawn, 0, states, node * n, n);
  }

  @Override
  public void weighed(int row, Particles weighed, Weights weights) {
    System.arraycopy(weights.logRelative(), 0, logWeights, latest * n, n);
  }

  @Override
  public void selected(int[] ancestors) {
    resampled.set(latest);
  }

  /**
   * Writes a path that ends at a particle. It can change particles only where they were resampled.
   */
  void trace(int last, RandomStream rng, IntConsumer renewed) {
    int particle = last;
    for (int node = latest; node >= 0; node--) {
      if (resampled.get(node)) {
        ParticleRanges.copy(path.dimension(), states, node * n, generation, 0, n);
        System.arraycopy(logWeights, node * n, generationWeights, 0, n);
        particle = ancestorSampler.draw(node, generation, generationWeights, rng);
      }
      for (int c = 0; c < path.dimension(); c++) {
        path.component(c)[node] = states.get(c, node * n + particle);
      }
      if (particle != 0) {
        renewed.accept(node);
      }
    }
  }
}
