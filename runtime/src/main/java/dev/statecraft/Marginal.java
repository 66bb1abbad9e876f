package dev.statecraft;

/**
 * Metropolis-Hastings on the exact likelihood, with the state integrated out. With a path drawn
 * from its conditional for each draw, this is a joint update of both.
 *
 * @param <M> the model
 */
public interface Marginal<M> extends Sampler<M, Marginal<M>> {
  /** Keeps this many paths, spread evenly over the draws; none by default. */
  Marginal<M> keepPaths(int count);
}
