package dev.statecraft.internal.kalman;

import dev.statecraft.spi.Coefficients;

/**
 * Linear measurements of the state with independent normal noise, laid out as {@link
 * dev.statecraft.spi.LinearGaussian#rows} says. They may be the data or an approximation to them.
 */
interface Measurements {
  SparseLayout layout();

  /** Those of a block of nodes, with a point for each node. They last until the next call. */
  Coefficients at(int firstNode, int count);
}
