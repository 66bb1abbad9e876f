package dev.statecraft.internal.guide;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.spi.Guidance;
import dev.statecraft.spi.Particles;

/** The model's own lookahead, at each row that has all that it takes. */
final class WrittenLookahead<M> implements FirstStage<M> {
  private final Walk walk;
  private final int n;
  private final int[] needed;
  private final GuardedDensity<M> weight;

  WrittenLookahead(GuardedKernel<M> kernel, Guidance.Lookahead<M> lookahead) {
    this.walk = kernel.walk();
    this.n = kernel.capacity();
    this.needed = lookahead.method().covariates().stream().mapToInt(column -> column).toArray();
    this.weight = new GuardedDensity<>(kernel, lookahead.weight().apply(n), lookahead.method());
  }

  @Override
  public void bind(M model) {
    weight.bind(model);
  }

  @Override
  public boolean write(int row, Particles states, double[] out) {
    if (!walk.hasAll(needed, row)) {
      return false;
    }
    weight.weighMove(row, walk.moves(row) - 1, states, states, n, out);
    return true;
  }
}
