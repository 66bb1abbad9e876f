package dev.statecraft.internal.path;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The nodes at which a series' state is defined. Node 0 holds the initial state, and each move
 * leads to the next node. A series without rows has no nodes. It is immutable.
 */
public final class Timeline {
  private static final int MOST_NODES = Integer.MAX_VALUE - 16;

  private final Series series;
  private final int[] nodeOfRow;

  public Timeline(Series series) {
    this.series = series;
    this.nodeOfRow = new int[series.rows()];
    Walk walk = new Walk(series);
    long node = 0;
    for (int row = 0; row < nodeOfRow.length; row++) {
      node += walk.moves(row);
      if (node > MOST_NODES) {
        throw Memory.exceededBy("more than " + MOST_NODES + " states of a path");
      }
      nodeOfRow[row] = (int) node;
    }
  }

  public Series series() {
    return series;
  }

  public int nodes() {
    return nodeOfRow.length == 0 ? 0 : nodeOfRow[nodeOfRow.length - 1] + 1;
  }

  /** The node that a row observes. */
  public int nodeOf(int row) {
    return nodeOfRow[row];
  }

  /** The first row that is at or after a node. */
  public int rowAhead(int node) {
    if (hasNoGaps()) {
      return Math.max(0, node - nodeOfRow[0]);
    }
    int found = Arrays.binarySearch(nodeOfRow, node);
    return found >= 0 ? found : -found - 1;
  }

  /** The row that observes a node, or -1. */
  public int rowAt(int node) {
    int row = rowAhead(node);
    return nodeOfRow[row] == node ? row : -1;
  }

  /** Whether every node from the first row's on is a row's. */
  boolean hasNoGaps() {
    return nodeOfRow.length == 0 || nodes() - nodeOfRow[0] == nodeOfRow.length;
  }

  /** Visits the move that leads to a node, or the initial state for node 0. */
  public Step visit(Walk walk, int node) {
    if (node == 0) {
      return walk.atInitial();
    }
    int row = rowAhead(node);
    return walk.atMove(row, moveTo(node, row));
  }

  /** A node in words, as {@link Walk#describe} has it. */
  public String describe(int node) {
    Walk walk = new Walk(series);
    visit(walk, node);
    return walk.describe();
  }

  /** Which of the moves to a row leads to a node, counted from 0. */
  public int moveTo(int node, int row) {
    return node - 1 - (row == 0 ? 0 : nodeOfRow[row - 1]);
  }

  /** The node to which one of the moves to a row leads. */
  public int nodeAfter(int row, int move) {
    return (row == 0 ? 0 : nodeOfRow[row - 1]) + move + 1;
  }

  /** The time of each node. */
  public double[] times() {
    Walk walk = new Walk(series);
    return IntStream.range(0, nodes()).mapToDouble(node -> visit(walk, node).time()).toArray();
  }
}
