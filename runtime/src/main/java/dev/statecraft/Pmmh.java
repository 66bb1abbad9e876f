package dev.statecraft;

/**
 * Particle marginal Metropolis-Hastings (Andrieu, Doucet and Holenstein, 2010). It targets the
 * exact posterior with any number of particles.
 *
 * @param <M> the model
 */
public interface Pmmh<M> extends Sampler<M, Pmmh<M>> {
  /** The number of particles. By default, as many as give a log-likelihood variance near 1. */
  Pmmh<M> particles(int count);

  /**
   * The filter that estimates the likelihood; {@link FilterKind#AUTO} by default.
   *
   * @throws StatecraftException with the reason, if it does not apply to the model
   */
  Pmmh<M> filter(FilterKind kind);

  /** Keeps this many paths, spread evenly over the draws; none by default. */
  Pmmh<M> keepPaths(int count);
}
