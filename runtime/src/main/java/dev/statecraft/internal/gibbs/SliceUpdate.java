package dev.statecraft.internal.gibbs;

import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.function.ToDoubleFunction;

/**
 * Slice-samples some parameters under the prior and a log likelihood.
 *
 * @param <M> the model
 */
public record SliceUpdate<M>(
    @Override String name, SliceSweep<M> slices, ToDoubleFunction<Point<M>> likelihood)
    implements Update {
  @Override
  public void apply(RandomStream rng) {
    slices.run(likelihood, rng);
  }

  @Override
  public void transfer(Transfer state) {
    slices.transfer(state);
  }

  @Override
  public void adapt() {
    slices.adapt();
  }
}
