package dev.statecraft.internal.prior;

import java.util.List;

/**
 * The numbers that a run keeps, and what users get from them.
 *
 * @param <M> what one draw is
 */
public interface DrawLayout<M> {
  /** The numbers that are sampled, in the order in which they are reported. */
  List<Element> elements();

  /** A draw that holds these values of the {@link #elements}. */
  M instantiate(double[] sampledValues);
}
