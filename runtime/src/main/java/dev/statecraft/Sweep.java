package dev.statecraft;

import dev.statecraft.dist.Rng;

/**
 * One chain of a Gibbs sampler, as a {@link Move} sees it.
 *
 * @param <M> the model
 */
public interface Sweep<M> {
  /** The current parameters, in an instance of your own. */
  M parameters();

  /** The current path. It follows later changes. */
  StatePath path();

  /**
   * A column of the data by row, with NaN where a cell is missing. The path has more times than
   * that if the initial state comes before the first row, or the transition passes between rows. A
   * move that reads its data here can be {@linkplain Sampler#check checked} on other data.
   */
  double[] column(String name);

  /** The chain's source of randomness. */
  Rng rng();

  /**
   * The log posterior density of these parameters and the current path, up to a constant. It is on
   * the scale on which they are declared, and is negative infinity outside their support.
   */
  double logDensity(M parameters);

  /** Moves to other parameters, which must be in their support and leave held ones as they are. */
  void setParameters(M parameters);

  /** Replaces one component of the path, at each of its times. */
  void setState(String name, double[] values);
}
