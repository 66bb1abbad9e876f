package dev.statecraft.internal.kalman;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Coefficients;
import dev.statecraft.spi.LinearGaussian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The model's own observations, with missing values at the nodes that have no row. */
final class ObservedRows implements Measurements {
  private final Timeline timeline;
  private final SystemMatrix matrix;

  /** The rows spread out over the nodes, unless each node has one. */
  private final @Nullable Coefficients spread;

  ObservedRows(LinearGaussian.Matrix rows, Timeline timeline) {
    this.timeline = timeline;
    this.matrix = new SystemMatrix(rows, timeline);
    if (timeline.nodes() == timeline.series().rows()) {
      spread = null;
    } else {
      double[][] byRow = matrix.coefficients.varying();
      double[][] byNode = new double[byRow.length][];
      Arrays.setAll(byNode, slot -> new double[byRow[slot].length == 0 ? 0 : Evaluator.BLOCK]);
      spread = new Coefficients(matrix.coefficients.constants(), byNode);
    }
  }

  void bind(double[] values) {
    matrix.bind(values);
  }

  @Override
  public SparseLayout layout() {
    return matrix.layout;
  }

  @Override
  public Coefficients at(int firstNode, int count) {
    if (spread == null) {
      return matrix.from(firstNode);
    }
    int firstRow = timeline.rowAhead(firstNode);
    int end = firstNode + count;
    int endRow = end < timeline.nodes() ? timeline.rowAhead(end) : timeline.series().rows();
    double[][] byRow = matrix.from(firstRow).varying();
    for (int slot = 0; slot < byRow.length; slot++) {
      double[] byNode = spread.varying()[slot];
      Arrays.fill(byNode, slot == SparseLayout.TERM ? 0 : Double.NaN);
      for (int row = firstRow; row < endRow && byNode.length > 0; row++) {
        byNode[timeline.nodeOf(row) - firstNode] = byRow[slot][row - firstRow];
      }
    }
    return spread;
  }
}
