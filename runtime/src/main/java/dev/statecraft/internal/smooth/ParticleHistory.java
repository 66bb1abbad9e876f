package dev.statecraft.internal.smooth;

import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Every particle of a filter's run, with its parent and its weight. */
final class ParticleHistory implements Recorder {
  private static final int EQUAL = -1;

  private final int n;
  private final int[] everyone;
  private final Particles[] states;
  private final int[][] parents;
  private final boolean[] resampled;
  private final double[][] cumulative;

  /** For each node, the one whose cumulative weights hold there. Only rows change weights. */
  private final int[] weighedAt;

  /** The effective sample size at each node. */
  final double[] sizes;

  private int latest;

  ParticleHistory(Structure structure, int nodes, int n) {
    this.n = n;
    this.everyone = IntStream.range(0, n).toArray();
    this.states = new Particles[nodes];
    Arrays.setAll(states, node -> new Particles(structure.state(), n));
    this.parents = new int[nodes][n];
    this.resampled = new boolean[nodes];
    this.cumulative = new double[nodes][n];
    this.weighedAt = new int[nodes];
    this.sizes = new double[nodes];
  }

  static long bytes(int dimension, int nodes, int n) {
    return (long) nodes * n * ((dimension + 1L) * Double.BYTES + Integer.BYTES);
  }

  @Override
  public void drawn(int node, Particles drawn) {
    latest = node;
    states[node].gather(drawn, everyone, n);
    resampled[node] = false;
    weighedAt[node] = node == 0 || resampled[node - 1] ? EQUAL : weighedAt[node - 1];
    sizes[node] = n;
  }

  @Override
  public void weighed(int row, Particles weighed, Weights weights) {
    double[] relative = weights.relative();
    double[] sums = cumulative[latest];
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += relative[i];
      sums[i] = sum;
    }
    weighedAt[latest] = latest;
    sizes[latest] = weights.effectiveSize();
  }

  @Override
  public void selected(int[] ancestors) {
    resampled[latest] = true;
    System.arraycopy(ancestors, 0, parents[latest], 0, n);
  }

  Particles at(int node) {
    return states[node];
  }

  /** The particle at a node from which one at the next was moved. */
  int parent(int node, int child) {
    return resampled[node] ? parents[node][child] : child;
  }

  /** The particle at a quantile, strictly between 0 and 1, of a node's weights. It is not dead. */
  int choose(int node, double uniform) {
    if (weighedAt[node] == EQUAL) {
      return Math.min(n - 1, (int) (uniform * n));
    }
    double[] sums = cumulative[weighedAt[node]];
    double target = uniform * sums[n - 1];
    int low = 0;
    for (int left = n; left > 1; ) {
      int half = left >>> 1;
      low += sums[low + half - 1] < target ? half : 0;
      left -= half;
    }
    return low;
  }
}
