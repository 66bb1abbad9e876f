package dev.statecraft;

/**
 * Draws from the posterior of a model, given one series. It is immutable and thread-safe: each
 * option returns a new one.
 *
 * @param <M> the model
 * @param <S> the sampler's own type, so that options chain in any order
 */
public interface Sampler<M, S extends Sampler<M, S>> extends BaseSampler<M, S> {
  /**
   * Summarises the state as the chains run, for {@link Posterior#smoothedStates} and {@link
   * Posterior#smoothedObservations}. It changes no draw of the parameters, and looks at a few
   * hundred.
   */
  S smoothing();

  /** The same from about this many draws, if the chains have that many; 0 turns it off. */
  S smoothing(int draws);

  /**
   * A test of this sampler, with these options, on data simulated from the prior. Of its own data
   * it uses the times, the covariates, and which cells of a partly observed column are missing.
   */
  Check check();
}
