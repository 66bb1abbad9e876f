package dev.statecraft;

/**
 * Proposes parameters, then the whole path from its Laplace approximation, and accepts or rejects
 * both together. It targets the exact posterior: the approximation only proposes.
 *
 * @param <M> the model
 */
public interface Joint<M> extends Sampler<M, Joint<M>> {
  /**
   * How many paths are proposed at once, of which one is chosen by its weight. By default, as many
   * as give a log-likelihood variance near 1.
   */
  Joint<M> particles(int count);

  /** Keeps this many paths, spread evenly over the draws; none by default. */
  Joint<M> keepPaths(int count);
}
