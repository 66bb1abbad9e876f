package dev.statecraft;

import java.util.List;

/**
 * Summarises the state given all the data, for any model. It is immutable and thread-safe: each
 * option returns a new one. Its methods throw a {@link DataException} if the data are impossible.
 *
 * @param <M> the model
 */
public interface Smoother<M> {
  /**
   * The particles of each filter that is not exact; 1,000 by default, and fewer for a very long
   * series.
   */
  Smoother<M> particles(int count);

  /** Uses this particle filter, even where the exact answer is known, unless it is {@code AUTO}. */
  Smoother<M> filter(FilterKind kind);

  /** Makes the result reproducible, on any number of threads. Without it a fresh seed is drawn. */
  Smoother<M> seed(long seed);

  /** The most threads to use; by default, one for each processor. */
  Smoother<M> threads(int count);

  /** Whether the smoothed state at given parameters is free of Monte Carlo error. */
  boolean isExact();

  /** The state at each of the times that a {@link StatePath} has. */
  default TimeSummary states(M parameters) {
    return states(List.of(parameters));
  }

  /** The same, averaged over draws of the parameters. Each costs a run of the filter. */
  TimeSummary states(List<M> draws);

  /** A second observation in each row, missing or not, of the smoothed state. */
  default TimeSummary observations(M parameters) {
    return observations(List.of(parameters));
  }

  /** The same, averaged over draws of the parameters. */
  TimeSummary observations(List<M> draws);
}
