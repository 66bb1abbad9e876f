package dev.statecraft.internal.guide;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.filter.OptimalProposal;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.kernel.GuardedMover;
import dev.statecraft.spi.Guidance;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import org.jspecify.annotations.Nullable;

/** The locally optimal proposal that the compiler derived for Gaussian moves and observations. */
final class GaussianOptimalProposal<M> implements OptimalProposal<M> {
  private record Kernels<M>(GuardedMover<M> mover, GuardedDensity<M> predictive) {}

  private final Walk walk;
  private final int n;
  private final @Nullable Kernels<M> start;
  private final Kernels<M> later;

  GaussianOptimalProposal(GuardedKernel<M> kernel, Guidance<M> guidance) {
    this.walk = kernel.walk();
    this.n = kernel.capacity();
    this.start = guidance.optimalStart().map(draw -> kernels(kernel, draw)).orElse(null);
    this.later = kernels(kernel, guidance.optimalMove().orElseThrow());
  }

  private static <M> Kernels<M> kernels(GuardedKernel<M> kernel, Guidance.Draw<M> draw) {
    return new Kernels<>(
        new GuardedMover<>(kernel, draw.mover(), draw.method()),
        new GuardedDensity<>(kernel, draw.density().apply(kernel.capacity()), draw.method()));
  }

  @Override
  public void bind(M model) {
    later.mover().bind(model);
    later.predictive().bind(model);
    if (start != null) {
      start.mover().bind(model);
      start.predictive().bind(model);
    }
  }

  @Override
  public boolean predict(int row, int move, Particles from, double[] out) {
    Kernels<M> kernels = move == INITIAL ? start : later;
    return kernels != null && kernels.predictive().tryFormula(walk.atRow(row), from, n, out);
  }

  @Override
  public void draw(int row, int move, Particles from, Particles to, RandomStream rng) {
    requireNonNull(move == INITIAL ? start : later).mover().run(walk.atRow(row), from, to, rng);
  }
}
