package dev.statecraft.internal.kalman;

import dev.statecraft.StateMoments;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import java.util.Arrays;
import java.util.List;

/** Means and covariances at every node. Readers get copies. */
final class GaussianMoments implements StateMoments {
  private final Path means;

  /** Each mean and then the covariance's lower triangle, row by row, at every node. */
  final double[][] summary;

  GaussianMoments(Timeline timeline) {
    this.means = new Path(timeline);
    int n = means.dimension();
    this.summary = new double[SquareRootBelief.size(n)][];
    try {
      Arrays.setAll(summary, m -> m < n ? means.component(m) : new double[timeline.nodes()]);
    } catch (OutOfMemoryError tooLong) {
      throw Memory.exceededBy("the covariances of " + timeline.nodes() + " states");
    }
  }

  /** Whether the first and last nodes are finite. A recursion carries a fault to one of them. */
  boolean endsAreFinite() {
    return Arrays.stream(summary).allMatch(GaussianMoments::endsAreFinite);
  }

  static boolean endsAreFinite(double[] values) {
    return values.length == 0 || Double.isFinite(values[0] + values[values.length - 1]);
  }

  @Override
  public double[] times() {
    return means.times();
  }

  @Override
  public List<String> stateNames() {
    return means.stateNames();
  }

  @Override
  public double[] mean(String name) {
    return means.state(name);
  }

  @Override
  public double[] covariance(String first, String second) {
    int i = Path.indexOf(stateNames(), first);
    int j = Path.indexOf(stateNames(), second);
    return summary[means.dimension() + entry(Math.max(i, j), Math.min(i, j))].clone();
  }

  private static int entry(int row, int column) {
    return row * (row + 1) / 2 + column;
  }
}
