package dev.statecraft.spi;

/**
 * The Kalman recursions over a block of nodes. Node {@code i} of a block has point {@code i} of the
 * rows and point {@code i - from} of the moves.
 *
 * <p>The <i>moments</i> of {@code n} components are {@code n (n + 3) / 2} numbers: the mean, and a
 * triangular factor of the covariance. The <i>deviation</i> is a state's distance from its filtered
 * mean, in the coordinates of that factor. Only the steps that wrote either can read it.
 */
public interface KalmanSteps {
  /** How many standard normal draws {@link #backward} takes for each node. */
  int draws();

  /** Writes the filtered moments of the first node, and returns the log density of its row. */
  double start(Coefficients initial, Coefficients rows, double[] moments);

  /**
   * Carries the moments through some nodes, and returns the log density of their rows.
   *
   * @param kept takes the moments before each node in turn, unless it is empty
   */
  double forward(
      Coefficients moves, Coefficients rows, int from, int to, double[] moments, double[] kept);

  /** Draws the last node of a path from its moments, with one draw for each component. */
  void last(double[] moments, double[] noise, double[] deviation, double[][] path, int node);

  /**
   * Goes back from node {@code to - 1}, drawing the state before each node.
   *
   * @param first where the block starts in the path
   */
  void backward(
      Coefficients moves,
      Coefficients rows,
      int from,
      int to,
      double[] kept,
      double[] noise,
      double[] deviation,
      double[][] path,
      int first);

  /**
   * Multiplies out the moments that are kept before some nodes.
   *
   * @param summary takes, along time, each mean and then the covariance's lower triangle by rows
   * @param first where the block starts in the summary
   */
  void summarise(double[] kept, int from, int to, double[][] summary, int first);

  /** Steps that also carry back the moments of the deviation, given all the data. */
  interface Smoothing extends KalmanSteps {
    /** Writes the moments of the last node's deviation, from those of its state. */
    void startSmoothing(double[] moments, double[] deviation);

    /** Goes back from node {@code to - 1}, turning what is kept into smoothed moments. */
    void smooth(
        Coefficients moves, Coefficients rows, int from, int to, double[] kept, double[] deviation);
  }
}
