package dev.statecraft;

/** A particle filter. Each gives an unbiased estimate of the likelihood. */
public enum FilterKind {
  /**
   * The default. A sampler takes the least noisy one that is safe for the model. Whatever can use
   * an exact filter instead does so.
   */
  AUTO,
  /** Draws as the model does, and never resamples. */
  IMPORTANCE,
  /** Draws as the model does. */
  BOOTSTRAP,
  /** Draws from the {@code @Proposal}, or from the locally optimal proposal. */
  GUIDED,
  /** Resamples with an eye on the next row, by the {@code @Lookahead} or a derived one. */
  AUXILIARY,
  /** Draws from the Laplace approximation to the path, given all the data. */
  TWISTED
}
