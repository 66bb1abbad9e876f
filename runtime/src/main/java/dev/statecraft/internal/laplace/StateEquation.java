package dev.statecraft.internal.laplace;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.LatentGaussian;
import dev.statecraft.spi.LinearGaussian;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The equation that leads to each node: {@code x = offset + matrix · previous + loadings · shocks}.
 * Each is stored as a row for each component, which holds those three parts in that order.
 */
public final class StateEquation {
  /** Below this share of a component's sd, what the earlier ones leave of it is rounding. */
  private static final double ROUNDING = 1e-6;

  /** Noise this small beside the state is lost when it is added. */
  private static final double RESOLUTION = 1e-14;

  final int dimension;
  final int shocks;
  final int nodes;
  final int width;
  final double[] entries;

  /** Every later node has this one's equation. */
  final int lastDistinct;

  /** Where a move's matrix has entries, which in a seasonal model are few. */
  final int[] matrixRows;

  final int[] matrixColumns;

  private final int moveShocks;
  private final Source initial;
  private final Source moves;
  private final double[][] basis;
  private final double[] predicted;

  /** A formula, and the place in an equation of each of its outputs after the first. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Source(Evaluator evaluator, int[] places) {}

  StateEquation(LatentGaussian model, Timeline timeline) {
    dimension = model.initial().pattern().size();
    width =
        Math.max(
            dimension + 2,
            Math.max(
                model.initial().pattern().get(0).length(),
                model.moves().pattern().get(0).length()));
    shocks = width - 1 - dimension;
    moveShocks = model.moves().pattern().get(0).length() - 1 - dimension;
    nodes = timeline.nodes();
    initial = source(model.initial(), timeline);
    moves = source(model.moves(), timeline);
    int[] inMatrix =
        Arrays.stream(moves.places())
            .filter(place -> place % width >= 1 && place % width <= dimension)
            .toArray();
    matrixRows = Arrays.stream(inMatrix).map(place -> place / width).toArray();
    matrixColumns = Arrays.stream(inMatrix).map(place -> place % width - 1).toArray();
    lastDistinct = Math.min(nodes - 1, moves.evaluator().varies() ? nodes : 1);
    entries = new double[Math.multiplyExact(lastDistinct + 1, dimension * width)];
    basis = new double[dimension][shocks];
    predicted = new double[dimension];
  }

  private Source source(LinearGaussian.Matrix matrix, Timeline timeline) {
    IntStream.Builder places = IntStream.builder();
    for (int i = 0; i < dimension; i++) {
      String row = matrix.pattern().get(i);
      for (int j = row.indexOf('x'); j >= 0; j = row.indexOf('x', j + 1)) {
        places.add(i * width + j);
      }
    }
    return new Source(new Evaluator(matrix.formula(), timeline), places.build().toArray());
  }

  /** Takes up the parameters, and returns the first node whose equation is not finite, or -1. */
  int bind(double[] values) {
    initial.evaluator().bind(values);
    moves.evaluator().bind(values);
    for (int node = 0; node <= lastDistinct; node++) {
      Source source = node == 0 ? initial : moves;
      int point = Math.max(0, node - 1);
      int index = point % Evaluator.BLOCK;
      if (index == 0) {
        source.evaluator().evaluate(point, null);
      }
      double probe = source.evaluator().get(0, index);
      for (int e = 0; e < source.places().length; e++) {
        double entry = source.evaluator().get(e + 1, index);
        entries[at(node) + source.places()[e]] = entry;
        probe += entry;
      }
      if (!Double.isFinite(probe)) {
        return node;
      }
    }
    return -1;
  }

  /** Where a node's equation starts among the entries. */
  int at(int node) {
    return Math.min(node, lastDistinct) * dimension * width;
  }

  /** How many of a node's shocks, from the first, can have an effect. */
  int shocksAt(int node) {
    return node == 0 ? shocks : moveShocks;
  }

  /** Writes a node's mean, given the node before it. */
  void predict(int node, Path path, double[] mean) {
    int first = at(node);
    for (int i = 0; i < dimension; i++) {
      mean[i] = entries[first + i * width];
    }
    for (int e = 0; e < matrixRows.length && node > 0; e++) {
      mean[matrixRows[e]] += matrixEntry(first, e) * path.component(matrixColumns[e])[node - 1];
    }
  }

  /** One of the entries of a move's matrix that are not always zero. */
  double matrixEntry(int first, int e) {
    return entries[first + matrixRows[e] * width + 1 + matrixColumns[e]];
  }

  /**
   * Whether the noise of every move is of full rank, so that a node can be held while others move.
   */
  public boolean hasDensity() {
    for (int node = 1; node <= lastDistinct; node++) {
      for (int i = 0; i < dimension; i++) {
        if (orthogonalise(node, i, 0) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Turns independent standard normal draws into a draw of the shocks, given the path they led to.
   */
  void drawShocksGiven(Path path, double[] draws) {
    for (int node = 0; node < nodes; node++) {
      predict(node, path, predicted);
      int first = node * shocks;
      for (int i = 0; i < dimension; i++) {
        double value = path.component(i)[node];
        double length = orthogonalise(node, i, RESOLUTION * Math.abs(value));
        if (length > 0) {
          int loadings = at(node) + i * width + 1 + dimension;
          double rest =
              value - predicted[i] - ArrayMath.dot(entries, loadings, draws, first, shocks);
          ArrayMath.addScaled(rest / length, basis[i], 0, draws, first, shocks);
        }
      }
    }
  }

  /**
   * Rewrites a move as measurements of the node before it, with independent noise of variance 1.
   *
   * @param rows for each component, room for its loading on each and then its value less the mean
   *     that the centre predicts
   */
  void whiten(int node, Path path, Path centre, double[][] rows) {
    predict(node, centre, predicted);
    for (int i = 0; i < dimension; i++) {
      int row = at(node) + i * width;
      double length = orthogonalise(node, i, 0);
      System.arraycopy(entries, row + 1, rows[i], 0, dimension);
      rows[i][dimension] = path.component(i)[node] - predicted[i];
      for (int j = 0; j < i; j++) {
        double shared = ArrayMath.dot(entries, row + 1 + dimension, basis[j], 0, shocks);
        ArrayMath.addScaled(-shared, rows[j], 0, rows[i], 0, dimension + 1);
      }
      ArrayMath.scale(1 / length, rows[i], 0, dimension + 1);
    }
  }

  /**
   * One step of Gram-Schmidt. It returns the sd that is a component's own, or 0 if that is none.
   */
  private double orthogonalise(int node, int component, double least) {
    double[] own = basis[component];
    System.arraycopy(entries, at(node) + component * width + 1 + dimension, own, 0, shocks);
    double whole = Math.sqrt(ArrayMath.dot(own, 0, own, 0, shocks));
    for (int j = 0; j < component; j++) {
      ArrayMath.addScaled(-ArrayMath.dot(own, 0, basis[j], 0, shocks), basis[j], 0, own, 0, shocks);
    }
    double length = Math.sqrt(ArrayMath.dot(own, 0, own, 0, shocks));
    boolean any = length > Math.max(least, ROUNDING * whole);
    ArrayMath.scale(any ? 1 / length : 0, own, 0, shocks);
    return any ? length : 0;
  }
}
