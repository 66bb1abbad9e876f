package dev.statecraft.spark;

import dev.statecraft.Sampler;
import java.io.Serializable;

/**
 * Chooses the sampler of one series, and its options. It runs on the executors, so whatever a
 * lambda captures must be serialisable.
 *
 * @param <I> the class generated for the model, such as {@code RiverLevelInference}
 */
@FunctionalInterface
public interface SamplerChoice<I> extends Serializable {
  /** The sampler to run. Its seed, threads and progress listener are then replaced. */
  Sampler<?, ?> choose(I inference);
}
