package dev.statecraft.spi;

/**
 * The recursions of a chain with few states, written out. Each takes the steps of a block that
 * plain arithmetic gets right, and returns the first that it did not take, of which it has written
 * nothing. The runtime takes that one with more care.
 *
 * <p>Step {@code t} joins two times, and its moves start at {@code t * stride}. Arrays that hold
 * something for each of the K states at every time have that step's at {@code offset + t * K}.
 */
public interface FiniteSteps extends ForwardRun.Recursion {
  /**
   * Smooths, from step {@code from} down to step {@code downTo}.
   *
   * @param moves as in {@link ForwardRun}
   * @param filtered the probabilities before each step, up to a factor; each {@link
   *     ForwardRun#isExact}
   * @param smoothed gets the probabilities before each step, from those after it
   */
  int smooth(
      double[] moves,
      int stride,
      double[] filtered,
      double[] smoothed,
      int offset,
      int from,
      int downTo);

  /**
   * Draws a path, from step {@code from} down to step {@code downTo}.
   *
   * @param moves as in {@link ForwardRun}
   * @param filtered as in {@link #smooth}
   * @param uniforms one for each step
   * @param drawn gets the state before step {@code t} at {@code t}, from that at {@code t + 1}
   */
  int draw(
      double[] moves,
      int stride,
      double[] filtered,
      double[] uniforms,
      int[] drawn,
      int offset,
      int from,
      int downTo);

  /**
   * Extends the best path into each state, from step {@code from} up to but not step {@code to}.
   *
   * @param logMoves NaN from a state where the transition can fail
   * @param logWeights those of step {@code t} start at {@code t * K}; NaN or positive infinity
   *     where unknown
   * @param scores the log density of each of those paths, less the largest; it is updated
   * @param cameFrom gets the state before the step on each path; the earliest, in a tie
   */
  int maximise(
      double[] logMoves,
      int stride,
      double[] logWeights,
      double[] scores,
      short[] cameFrom,
      int offset,
      int from,
      int to);
}
