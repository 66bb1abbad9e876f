package dev.statecraft;

/**
 * An unbiased estimator of a model's likelihood. It is immutable and thread-safe: each option
 * returns a new filter.
 *
 * @param <M> the model
 */
public interface ParticleFilter<M> {
  /** The number of particles; 1,000 by default. */
  ParticleFilter<M> particles(int count);

  /**
   * Makes the estimate reproducible: every call then uses the same random numbers. For independent
   * estimates, as a chain of your own needs, give each call its own seed, or none.
   */
  ParticleFilter<M> seed(long seed);

  /** The resampling scheme; systematic by default. */
  ParticleFilter<M> resampling(Resampling scheme);

  /**
   * Resamples when the effective sample size falls below this fraction of the particles, or when a
   * particle's weight is zero. The default is 0.5; 1 resamples at every step and 0 never. An
   * importance filter takes only 0, and a twisted one starts at 1.
   */
  ParticleFilter<M> resampleBelow(double fraction);

  /**
   * The most threads that one run uses; by default, one for each processor. Up to 4,096 particles
   * use only the calling thread. Results do not depend on it.
   */
  ParticleFilter<M> threads(int count);

  /** Runs the filter once at these parameters. */
  FilterResult run(M parameters);

  /** The same run, with a record of each row. Only this keeps anything for every row. */
  FilterTrace trace(M parameters);

  /** The log of one unbiased estimate; negative infinity if every particle gets weight zero. */
  default double logLikelihood(M parameters) {
    return run(parameters).logLikelihood();
  }
}
