package dev.statecraft.internal.filter;

import dev.statecraft.spi.RandomStream;

/**
 * The particles that a {@link FilterLoop} takes through the rows: one {@link ParticleBlock}, or
 * many {@link SplitPopulation}. The step that reaches a row also weighs its observations.
 *
 * @param <M> the model
 */
interface Population<M> {
  /** Starts a run. */
  void bind(M model, RandomStream rng, Recorder recorder);

  /** Draws the initial states, and says whether any survives. */
  boolean initialise();

  /** The first row from this one on that needs a visit. */
  int nextBusyRow(int row);

  /** Readies the particles for the move from a node, which leads to a row unless that is -1. */
  void select(int node, int row);

  /** Makes one of the moves to a row, which ends at a node, and says whether any survives. */
  boolean advance(int node, int row, int move, boolean arrives);

  /** The log of the mean weight. */
  double logMean();

  /** Every particle's weight, if some lives. */
  Weights weights();

  /** After a step that none survived, the block whose particles lasted longest. */
  ParticleBlock<M> lastToDie();

  /** The most threads that later runs may use. */
  default void useThreads(int count) {}

  /** Ends a run, however it went. */
  default void release() {}
}
