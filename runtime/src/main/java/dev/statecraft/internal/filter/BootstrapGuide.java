package dev.statecraft.internal.filter;

import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Draws as the model does: the filter of Gordon, Salmond and Smith (1993), "Novel approach to
 * nonlinear/non-Gaussian Bayesian state estimation".
 *
 * @param <M> the model
 */
public final class BootstrapGuide<M> implements Guide<M> {
  private final GuardedKernel<M> kernel;
  private final int n;

  public BootstrapGuide(GuardedKernel<M> kernel) {
    this.kernel = kernel;
    this.n = kernel.capacity();
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    kernel.initialise(to, n, rng);
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    kernel.move(row, move, from, to, n, rng);
  }
}
