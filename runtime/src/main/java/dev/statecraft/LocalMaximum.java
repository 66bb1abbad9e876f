package dev.statecraft;

/**
 * A point at which searches for the highest likelihood ended.
 *
 * @param <M> the model
 */
public interface LocalMaximum<M> {
  /** The point, as an instance of the model. */
  M parameters();

  /** The log likelihood there. */
  double logLikelihood();

  /** How many starts led to it. */
  int starts();
}
