package dev.statecraft;

/**
 * One series of a {@link Predictive} simulation.
 *
 * @param <M> the model
 */
public interface Replicate<M> {
  /** The parameters that it was drawn at. */
  M parameters();

  /** Its states and observations. */
  Simulation simulation();
}
