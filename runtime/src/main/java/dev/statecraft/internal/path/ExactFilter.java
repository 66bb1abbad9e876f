package dev.statecraft.internal.path;

import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.spi.RandomStream;

/**
 * A filter that integrates the state out exactly. It is a workspace that one thread reuses, and its
 * likelihood ignores the random stream.
 *
 * @param <M> the model
 */
public interface ExactFilter<M> extends Likelihood<M> {
  /** Runs forward, keeps what {@link #drawPath} needs, and returns the log likelihood. */
  double prepare(M model);

  /** Draws a whole path given the data, at the parameters last prepared, which must be possible. */
  void drawPath(Path path, RandomStream rng);

  /**
   * The log density of a path and the data. It leaves what was prepared as it is. It is asked for
   * only if the model's capabilities offer the {@code cached} state update.
   */
  double logJoint(M model, Path path);

  /**
   * Draws each node in turn, given its neighbours and the data. It is asked for only if the model's
   * capabilities offer the {@code single-site} state update.
   */
  void sweepSites(M model, Path path, RandomStream rng);

  /** Whether any state can follow any other at every move, as {@link #sweepSites} needs. */
  default boolean allowsEveryMove(M model) {
    return true;
  }
}
