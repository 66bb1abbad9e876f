package dev.statecraft;

/**
 * Tests a sampler on data sets that are simulated from the model's prior, where the truth is known.
 * It is immutable and thread-safe: each option returns a new one.
 *
 * <p>The sampler's seed, threads, time limit and listener serve the whole check. Its other options
 * are under test, except that the check decides how long each chain runs.
 */
public interface Check {
  /**
   * The number of data sets, at least 50; 1,000 by default. Four times as many halve the bias that
   * shows.
   */
  Check replicates(int count);

  /** The rows in each data set, from the start of the sampler's data; by default, up to 20. */
  Check steps(int count);

  /**
   * About the most that the chance may be of a right sampler's failing by chance; 0.001 by default.
   */
  Check falseAlarmRate(double rate);

  /**
   * Simulates, fits and tests.
   *
   * @throws StatecraftException if a prior is improper, or the model cannot be simulated
   */
  CheckResult run();
}
