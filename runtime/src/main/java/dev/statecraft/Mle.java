package dev.statecraft;

import java.time.Duration;

/**
 * A search for the parameters under which the data are most likely. The prior gives only their
 * support and the starting points. It is immutable and thread-safe: each option returns a new one.
 *
 * @param <M> the model
 */
public interface Mle<M> {
  /** The way to search; by default it follows from the model's structure. */
  Mle<M> method(MleMethod method);

  /** The number of starting points. By default there are more where they disagree. */
  Mle<M> starts(int count);

  /**
   * The particles of each estimate of the likelihood; by default, enough for a variance near 0.25
   * in its logarithm. With {@link MleMethod#AUTO} it rules out the exact method.
   */
  Mle<M> particles(int count);

  /**
   * The filter that estimates the likelihood. With {@link MleMethod#AUTO}, any but {@link
   * FilterKind#AUTO} rules out the exact method.
   *
   * @throws StatecraftException with the reason, if it does not apply to the model
   */
  Mle<M> filter(FilterKind kind);

  /** Makes the result reproducible, on any number of threads. Without it a fresh seed is drawn. */
  Mle<M> seed(long seed);

  /** The most threads to use; by default, one for each processor. */
  Mle<M> threads(int count);

  /** Stops after this long with the best point so far; 30 minutes by default. */
  Mle<M> timeLimit(Duration limit);

  /**
   * Holds a parameter at a value, or overrides a {@code @Fixed} default. An array takes one value
   * for each element, row by row.
   */
  Mle<M> fix(String parameter, double... values);

  /** Reports progress, from one thread at a time. */
  Mle<M> onProgress(ProgressListener listener);

  /**
   * Runs the search.
   *
   * @throws StatecraftException if the method does not apply, or no starting point is possible
   */
  MleResult<M> maximise();
}
