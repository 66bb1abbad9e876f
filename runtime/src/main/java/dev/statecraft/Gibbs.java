package dev.statecraft;

/**
 * Updates the path of the state, and then each parameter by the conditional that the compiler
 * derived for it.
 *
 * @param <M> the model
 */
public interface Gibbs<M> extends Sampler<M, Gibbs<M>> {
  /**
   * How the path is updated; by default, in the best way that applies.
   *
   * @throws StatecraftException with the reason, if this way does not apply to the model
   */
  Gibbs<M> states(StateUpdate update);

  /**
   * The mean length of the blocks of {@link StateUpdate#BLOCK}; by default, warm-up tunes it. One
   * at least as long as the path makes that a single block. With any other state update, {@link
   * #sample} refuses it.
   */
  Gibbs<M> blockSize(int times);

  /**
   * What is held still while each parameter is updated; by default, whatever helps.
   *
   * @throws StatecraftException with the reason, if the model has no such form
   */
  Gibbs<M> parameterisation(Parameterisation parameterisation);

  /** Adds a move of your own to the end of every sweep. Its name is used in messages. */
  Gibbs<M> move(String name, Move<M> move);

  /** Keeps this many paths, spread evenly over the draws; none by default. */
  Gibbs<M> keepPaths(int count);
}
