package dev.statecraft.internal.filter;

import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * The locally optimal proposal: the state's distribution given the one before and its own row. A
 * move is counted as {@link Guide#move} does. One thread uses it at a time.
 *
 * @param <M> the model
 */
public interface OptimalProposal<M> {
  /** Stands for the draw of an initial state that the first row observes. */
  int INITIAL = -1;

  void bind(M model);

  /**
   * Writes the log density of a row, given each state before the last move to it. It returns false
   * if that cannot be computed for every one, and then the model's own move has to do.
   */
  boolean predict(int row, int move, Particles from, double[] out);

  /** Draws states, just after {@link #predict} succeeded with the same arguments. */
  void draw(int row, int move, Particles from, Particles to, RandomStream rng);
}
