package dev.statecraft.internal.gibbs;

import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;

/**
 * An update given the path, which notes how far it moves its numbers.
 *
 * @param <M> the model
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record MeasuredUpdate<M>(
    Update update, int[] elements, ChainState<M> chain, StepStatistics<M> stepStatistics)
    implements Update {
  @Override
  public String name() {
    return update.name();
  }

  @Override
  public void apply(RandomStream rng) {
    double[] before = chain.point().values();
    update.apply(rng);
    for (int element : elements) {
      stepStatistics.add(Form.WRITTEN, element, before, chain.point().values());
    }
  }

  @Override
  public void transfer(Transfer state) {
    update.transfer(state);
  }

  @Override
  public void adapt() {
    update.adapt();
  }

  @Override
  public Optional<Acceptance> acceptance() {
    return update.acceptance();
  }
}
