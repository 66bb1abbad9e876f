package dev.statecraft.internal.mcmc;

import dev.statecraft.StatePath;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.function.Supplier;

/**
 * A likelihood, or an unbiased estimator of one. One thread uses it at a time.
 *
 * @param <M> the model
 */
public interface Likelihood<M> {
  /**
   * Where the data became impossible.
   *
   * @param description names the row, the column and the value
   */
  record Obstacle(int row, String description) {}

  /** The log of the likelihood, or of a fresh estimate; never NaN or positive infinity. */
  double logLikelihood(M model, RandomStream rng);

  /** What made the last likelihood zero. */
  Obstacle obstacle();

  /**
   * The path that goes with the last estimate, made when asked for. Not every estimator has one.
   */
  default Supplier<StatePath> lastPath() {
    return () -> {
      throw new UnsupportedOperationException("this sampler keeps no path");
    };
  }

  /** The share of its noise that an estimate does not have in common with the accepted one. */
  default double freshness() {
    return 1;
  }

  /** Tells it that a chain has moved to the point of the last estimate. */
  default void accept() {}

  /** Makes the accepted estimate again, from a copy of the stream that it was made with. */
  default double repeat(M model, RandomStream rng) {
    return logLikelihood(model, rng);
  }

  /** Saves or restores whatever it remembers that later estimates or paths depend on. */
  default void transfer(Transfer state) {}
}
