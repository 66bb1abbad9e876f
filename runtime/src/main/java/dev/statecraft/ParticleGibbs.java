package dev.statecraft;

/**
 * Particle Gibbs (Andrieu, Doucet and Holenstein, 2010). It updates the path by a particle filter
 * that keeps the current path among its particles, and then each parameter by the conditional that
 * the compiler derived for it. It targets the exact posterior with any number of particles.
 *
 * @param <M> the model
 */
public interface ParticleGibbs<M> extends Sampler<M, ParticleGibbs<M>> {
  /** The number of particles, at least 2. By default, enough to update the path at all times. */
  ParticleGibbs<M> particles(int count);

  /**
   * How the filter finds a new path; by default, in the best way that applies.
   *
   * @throws StatecraftException with the reason, if this way does not apply to the model
   */
  ParticleGibbs<M> paths(PathUpdate update);

  /**
   * The resampling scheme of the path's filter: systematic, the default, or multinomial.
   *
   * @throws IllegalArgumentException for any other
   */
  ParticleGibbs<M> resampling(Resampling scheme);

  /**
   * That filter resamples when the effective sample size falls below this fraction of the way from
   * 1 to the number of particles, or a weight is zero. The default is 0.5, and 1 is at every step.
   */
  ParticleGibbs<M> resampleBelow(double fraction);

  /**
   * What is held still while each parameter is updated; by default, whatever helps.
   *
   * @throws StatecraftException with the reason, if the model has no such form
   */
  ParticleGibbs<M> parameterisation(Parameterisation parameterisation);

  /**
   * Also updates these parameters inside a filter, together with the path (Fearnhead and
   * Meligkotsidou, 2016). That is always done for those that the path leaves no room to move.
   *
   * @throws IllegalArgumentException if the model has no such parameter
   */
  ParticleGibbs<M> augment(String... parameters);

  /** Adds a move of your own to the end of every sweep. Its name is used in messages. */
  ParticleGibbs<M> move(String name, Move<M> move);

  /** Keeps this many paths, spread evenly over the draws; none by default. */
  ParticleGibbs<M> keepPaths(int count);
}
