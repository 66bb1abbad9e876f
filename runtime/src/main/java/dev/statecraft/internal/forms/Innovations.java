package dev.statecraft.internal.forms;

import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.LinearGaussian;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;

/**
 * The innovations of a Gaussian state that lead to the first node, or those that lead to all the
 * others.
 */
final class Innovations {
  private final MatrixEntries held;
  private final MatrixEntries proposed;
  private final int firstNode;
  private final int points;
  private final int dimension;
  private final int[] means;
  private final int[] transitions;
  private final Shocks shocks;
  private final double[][] residuals;
  private final double[] ones;

  Innovations(LinearGaussian.Matrix matrix, Timeline timeline, int firstNode) {
    this.held = new MatrixEntries(matrix, timeline);
    this.proposed = new MatrixEntries(matrix, timeline);
    this.firstNode = firstNode;
    this.points = held.points;
    this.dimension = matrix.pattern().size();
    this.means = held.slots(0, 1 + dimension);
    this.transitions = held.slots(1, 1 + dimension);
    this.shocks = new Shocks(held, dimension, matrix.pattern().get(0).length() - 1 - dimension);
    this.residuals = new double[dimension][points];
    this.ones = new double[points];
    Arrays.fill(ones, 1);
  }

  /** Recovers the innovations of a path. */
  void hold(double[] values, Path path, RandomStream rng) {
    if (points == 0) {
      return;
    }
    held.load(values);
    for (int c = 0; c < dimension; c++) {
      System.arraycopy(path.component(c), firstNode, residuals[c], 0, points);
    }
    for (int slot : means) {
      double[] residual = residuals[held.row[slot]];
      double[] source = source(slot, path);
      if (held.varies(slot)) {
        double[] entry = held.along(slot);
        for (int p = 0; p < points; p++) {
          residual[p] -= entry[p] * source[p];
        }
      } else {
        addScaled(-held.get(slot, 0), source, residual, 0);
      }
    }
    shocks.recover(residuals, rng);
  }

  /**
   * Writes how far other values move each of its nodes, given the same for the node before them.
   *
   * @return the first node at which the model would fail, or -1
   */
  int writeChanges(double[] values, Path path, Path changes) {
    if (points == 0) {
      return -1;
    }
    int invalid = proposed.load(values);
    if (invalid >= 0) {
      return firstNode + invalid;
    }
    for (int c = 0; c < dimension; c++) {
      Arrays.fill(changes.component(c), firstNode, firstNode + points, 0);
    }
    for (int slot = 1; slot < held.row.length; slot++) {
      double[] change = changes.component(held.row[slot]);
      double[] source = source(slot, path);
      if (held.varies(slot)) {
        double[] before = held.along(slot);
        double[] after = proposed.along(slot);
        for (int p = 0; p < points; p++) {
          change[firstNode + p] += (after[p] - before[p]) * source[p];
        }
      } else if (proposed.get(slot, 0) != held.get(slot, 0)) {
        addScaled(proposed.get(slot, 0) - held.get(slot, 0), source, change, firstNode);
      }
    }
    carryForward(changes);
    return -1;
  }

  private void carryForward(Path changes) {
    if (transitions.length == 1 && dimension == 1 && !proposed.varies(transitions[0])) {
      double kept = proposed.get(transitions[0], 0);
      double[] change = changes.component(0);
      double carried = change[0];
      for (int node = 1; node < change.length; node++) {
        carried = change[node] + kept * carried;
        change[node] = carried;
      }
      return;
    }
    for (int p = 0; p < points; p++) {
      for (int slot : transitions) {
        changes.component(held.row[slot])[p + 1] +=
            proposed.get(slot, p) * changes.component(held.column[slot] - 1)[p];
      }
    }
  }

  /** What an entry multiplies at each point: one, the state before, or a shock. */
  private double[] source(int slot, Path path) {
    int column = held.column[slot];
    return column == 0
        ? ones
        : column <= dimension ? path.component(column - 1) : shocks.get(column - 1 - dimension);
  }

  private void addScaled(double factor, double[] source, double[] target, int offset) {
    for (int p = 0; p < points; p++) {
      target[offset + p] += factor * source[p];
    }
  }
}
