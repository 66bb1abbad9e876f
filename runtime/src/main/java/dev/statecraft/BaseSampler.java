package dev.statecraft;

import java.time.Duration;

/**
 * The options that a {@link Sampler} of one series and a {@link Pooled} one share. A sampler is
 * immutable and thread-safe: each option returns a new one.
 *
 * @param <D> what one draw is
 * @param <S> the sampler's own type, so that options chain in any order
 */
public interface BaseSampler<D, S extends BaseSampler<D, S>> {
  /** The number of chains; 4 by default. */
  S chains(int count);

  /** Makes the draws reproducible, on any number of threads. Without it a fresh seed is drawn. */
  S seed(long seed);

  /** The most threads to use; by default, one for each processor. */
  S threads(int count);

  /**
   * Runs until every parameter has this bulk effective sample size and an R-hat of at most 1.01.
   * The default is 400. It replaces an earlier {@link #draws}.
   */
  S ess(int target);

  /** Keeps exactly this many draws in each chain. It replaces an earlier {@link #ess}. */
  S draws(int perChain);

  /** Stops after this long, converged or not; 30 minutes by default. */
  S timeLimit(Duration limit);

  /**
   * Holds a parameter at a value, or overrides a {@code @Fixed} default. An array takes one value
   * for each element, row by row.
   */
  S fix(String parameter, double... values);

  /** Reports progress, from one thread at a time. */
  S onProgress(ProgressListener listener);

  /**
   * Tunes the sampler, warms it up and draws from the posterior. It also returns at the time limit,
   * so see {@link Posterior#converged}.
   */
  Posterior<D> sample();
}
