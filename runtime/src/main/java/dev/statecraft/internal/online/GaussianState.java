package dev.statecraft.internal.online;

import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Structure;
import java.util.List;

/** A normal distribution of the state. */
final class GaussianState implements StateDistribution {
  private final List<Structure.Component> components;
  private final double[] mean;

  /** Columns whose outer products sum to the covariance. */
  private final double[][] root;

  GaussianState(List<Structure.Component> components, double[] mean, double[][] root) {
    this.components = components;
    this.mean = mean;
    this.root = root;
  }

  @Override
  public void addTo(Accumulator summary, int time, double weight) {
    for (int c = 0; c < mean.length; c++) {
      double variance = 0;
      for (double[] column : root) {
        variance += column[c] * column[c];
      }
      summary.addNormal(c, time, mean[c], variance, weight);
    }
  }

  @Override
  public WeightedStates sample(int count, RandomStream rng) {
    Particles states = new Particles(components, count);
    double[] noise = new double[mean.length];
    for (int i = 0; i < count; i++) {
      rng.standardNormals(noise, noise.length);
      for (int c = 0; c < mean.length; c++) {
        double value = mean[c];
        for (int j = 0; j <= c; j++) {
          value += root[j][c] * noise[j];
        }
        states.set(c, i, value);
      }
    }
    return WeightedStates.ofEqual(components, states, count);
  }

  int dimension() {
    return mean.length;
  }

  /**
   * The mean, and then the mean plus each column of the root. The differences of an affine function
   * at these points have squares that sum to its variance.
   */
  Particles probes() {
    Particles probes = new Particles(components, mean.length + 1);
    for (int c = 0; c < mean.length; c++) {
      probes.set(c, 0, mean[c]);
      for (int j = 0; j < mean.length; j++) {
        probes.set(c, j + 1, mean[c] + root[j][c]);
      }
    }
    return probes;
  }
}
