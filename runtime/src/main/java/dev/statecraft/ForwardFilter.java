package dev.statecraft;

/**
 * Exact inference about a state that takes finitely many values. It is immutable and thread-safe.
 * The methods that describe the state throw a {@link DataException} if the data are impossible at
 * the parameters given.
 *
 * @param <M> the model
 */
public interface ForwardFilter<M> {
  /** Runs the filter at these parameters. */
  FilterResult run(M parameters);

  /** The log of the likelihood; negative infinity if the data are impossible. */
  default double logLikelihood(M parameters) {
    return run(parameters).logLikelihood();
  }

  /** The distribution of the state at each time, given the data up to that time. */
  StateProbabilities filtered(M parameters);

  /** The distribution of the state at each time, given all the data. */
  StateProbabilities smoothed(M parameters);

  /** The most probable path, given all the data. */
  StatePath viterbi(M parameters);

  /** A draw of the whole path, given all the data. */
  StatePath samplePath(M parameters, long seed);
}
