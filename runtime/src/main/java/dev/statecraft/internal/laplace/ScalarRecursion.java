package dev.statecraft.internal.laplace;

import dev.statecraft.internal.path.Path;

/**
 * The recursion for one component with one shock. Its loops are bound by the latency of what each
 * turn hands to the next, which is kept to one multiplication and one addition.
 */
final class ScalarRecursion implements Recursion {
  private static final int WIDTH = 3;
  private static final double RESCALE_ABOVE = 1e50;

  private final StateEquation equation;

  /** The variance of a node's shock, given the data. */
  private final double[] variance;

  /**
   * If the move predicts {@code mu}, the shock's mean is {@code loading * (pull - stiffness * mu)}.
   */
  private final double[] pull;

  private final double[] stiffness;

  /** Stands for the pseudo-observations if the data do not depend on the state. */
  private double[] zeros = {};

  ScalarRecursion(StateEquation equation) {
    this.equation = equation;
    this.variance = new double[equation.nodes];
    this.pull = new double[equation.nodes];
    this.stiffness = new double[equation.nodes];
  }

  @Override
  public int shocks() {
    return 1;
  }

  /** The precision is held as a ratio, so that no turn waits for the division of the one before. */
  @Override
  public double backward(PseudoObservations data, int from, int to, Path held) {
    double[] entries = equation.entries;
    int last = equation.lastDistinct;
    double[] centre = data.centre().component(0);
    if (data.size() == 0 && zeros.length == 0) {
      zeros = new double[equation.nodes];
    }
    double[] gradient = data.size() == 0 ? zeros : data.gradient(0);
    double[] curvature = data.size() == 0 ? zeros : data.curvature(0, 0);
    double above = 0;
    double below = 1;
    double score = 0;
    if (to < equation.nodes) {
      int at = equation.at(to);
      double weight = entries[at + 1] / (entries[at + 2] * entries[at + 2]);
      above = weight * entries[at + 1];
      score = weight * (held.component(0)[to] - entries[at] - entries[at + 1] * centre[to - 1]);
    }
    double logDeterminant = 0;
    for (int t = to - 1; t >= from; t--) {
      int at = WIDTH * (t < last ? t : last);
      double a = entries[at + 1];
      double q = entries[at + 2] * entries[at + 2];
      double precision = above + curvature[t] * below;
      double next = q * above + (1 + q * curvature[t]) * below;
      double inverse = 1 / next;
      double v = below * inverse;
      double k = precision * inverse;
      variance[t] = v;
      stiffness[t] = k;
      pull[t] = v * (score + gradient[t]) + k * centre[t];
      double gap = entries[at] + a * centre[t > 0 ? t - 1 : 0] - centre[t];
      score = a * v * score + a * (v * gradient[t] - k * gap);
      above = a * a * above + a * a * curvature[t] * below;
      below = next;
      if (below > RESCALE_ABOVE) {
        logDeterminant += StrictMath.log(below);
        above *= inverse;
        below = 1;
      }
    }
    return below == 1 ? logDeterminant : logDeterminant + StrictMath.log(below);
  }

  @Override
  public void forward(int from, int to, double[] noise, Path path) {
    double[] entries = equation.entries;
    int last = equation.lastDistinct;
    double[] states = path.component(0);
    double x = from == 0 ? 0 : states[from - 1];
    for (int t = from; t < to; t++) {
      int at = WIDTH * (t < last ? t : last);
      double v = variance[t];
      double loading = entries[at + 2];
      double shift =
          entries[at] * v + loading * (loading * pull[t] + Math.sqrt(v) * noise[t - from]);
      x = entries[at + 1] * v * x + shift;
      states[t] = x;
    }
  }

  @Override
  public void mean(Path path, double[] shocks) {
    double[] entries = equation.entries;
    int last = equation.lastDistinct;
    double[] states = path.component(0);
    double x = 0;
    for (int t = 0; t < states.length; t++) {
      int at = WIDTH * (t < last ? t : last);
      double a = entries[at + 1];
      double loading = entries[at + 2];
      shocks[t] = loading * (pull[t] - stiffness[t] * (entries[at] + a * x));
      x = a * variance[t] * x + (entries[at] * variance[t] + loading * loading * pull[t]);
      states[t] = x;
    }
  }

  @Override
  public void standardise(Path path, double[] shocks) {
    double[] entries = equation.entries;
    double[] states = path.component(0);
    for (int t = 0; t < states.length; t++) {
      int at = equation.at(t);
      double predicted = entries[at] + (t == 0 ? 0 : entries[at + 1] * states[t - 1]);
      double mean = entries[at + 2] * (pull[t] - stiffness[t] * predicted);
      shocks[t] = (shocks[t] - mean) / Math.sqrt(variance[t]);
    }
  }
}
