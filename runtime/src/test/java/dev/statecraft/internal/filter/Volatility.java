package dev.statecraft.internal.filter;

import dev.statecraft.dist.Distributions;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.Bulk;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import dev.statecraft.spi.Step;

/** Stochastic volatility with persistence theta, in array loops as the processor writes them. */
final class Volatility extends Toy {
  static final Theta TRUTH = new Theta(0.975);
  private static final double SD = 0.16;

  Volatility() {
    super(Shape.counted());
  }

  Series simulated(int rows) {
    return series(
        Simulations.simulate(this, Series.blank(structure(), rows), TRUTH, 1).observation("y"));
  }

  @Override
  double next(double theta, double x, Step step, Rng rng) {
    return rng.normal(theta * x, SD);
  }

  @Override
  double logDensity(int observation, double x, Step step) {
    return Distributions.normal(0, StrictMath.exp(x / 2)).logDensity(step.value(0));
  }

  @Override
  double draw(int observation, double x, Step step, Rng rng) {
    return rng.normal(0, StrictMath.exp(x / 2));
  }

  @Override
  public Kernel<Theta> newKernel(int capacity) {
    return new Loops() {
      @Override
      public void move(Step step, Particles from, Particles to, int n, RandomStream rng) {
        double[] x = from.reals(0);
        double[] next = to.reals(0);
        double phi = theta;
        rng.standardNormals(next, n);
        for (int i = 0; i < n; i++) {
          next[i] = phi * x[i] + SD * next[i];
        }
      }

      @Override
      public void weigh(int observation, Step step, Particles states, int n, double[] out) {
        double[] x = states.reals(0);
        double halfSquare = step.value(0) * step.value(0) / 2;
        for (int i = 0; i < n; i++) {
          out[i] = -1 * x[i];
        }
        Bulk.exp(out, out, n);
        for (int i = 0; i < n; i++) {
          out[i] = -0.9189385332046728 - 0.5 * x[i] - halfSquare * out[i];
        }
      }
    };
  }
}
