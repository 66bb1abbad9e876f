package dev.statecraft;

/**
 * Exact inference about the state of a linear and Gaussian model. It is thread-safe. Where the
 * likelihood is zero, the methods about the state throw a {@link DataException}.
 *
 * @param <M> the model
 */
public interface KalmanFilter<M> {
  /** Runs the filter at these parameters, in memory that does not grow with the series. */
  FilterResult run(M parameters);

  /** The log of the likelihood. */
  default double logLikelihood(M parameters) {
    return run(parameters).logLikelihood();
  }

  /** The state at each time, given the data up to and including that time. */
  StateMoments filtered(M parameters);

  /** The state at each time, given all the data. */
  StateMoments smoothed(M parameters);

  /** Draws a whole path of the state, given all the data. */
  StatePath samplePath(M parameters, long seed);
}
