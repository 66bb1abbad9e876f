package dev.statecraft.internal.mcmc;

import dev.statecraft.UpdateRates;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of a way to sample, as the {@link ChainRunner} sees it. */
public interface Algorithm {
  /** Its name, as {@code --method} gives it. */
  String name();

  /** Why it was taken, if it chose itself. */
  default Optional<String> reason() {
    return Optional.empty();
  }

  /** Starts, tunes and warms up the chains. All of the model's code must run on the workers. */
  List<? extends Chain> warmUp(Workers workers);

  /** Stores what the warm-up chose. Where the chains stand is {@link Chain#transfer theirs}. */
  default void save(StoreWriter out) {
    throw new UnsupportedOperationException("this sampler cannot be stored");
  }

  /** Takes the place of the warm-up. Each chain that it returns must then be restored. */
  default List<? extends Chain> restore(StoreReader in, Workers workers) {
    throw new UnsupportedOperationException("this sampler cannot be stored");
  }

  /** Tells it, after the warm-up, the effective sample size by which it is now judged. */
  default void aimAt(int ess) {}

  /** What it chose and measured, asked for once sampling has ended. */
  Map<String, Double> statistics();

  /** Sentences on what the user should know, whether or not the warm-up ended. */
  List<String> warnings();

  /** Sentences on why the draws cannot be trusted, however well the parameters seem to mix. */
  default List<String> failures() {
    return List.of();
  }

  /** The factor by which the chains are too short for a reason of its own; 1 if they are not. */
  default double shortfall() {
    return 1;
  }

  /** How often each state of the path was renewed, if it counts that. */
  default Optional<UpdateRates> updateRates() {
    return Optional.empty();
  }
}
