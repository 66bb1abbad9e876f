package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The Gaussian noise of a pseudo-observation, shaped during warm-up like the chain's own draws. */
final class PseudoObservationNoise {
  /** No round of warm-up is longer, and nothing after it is needed. */
  private static final int MOST_VISITS = 4096;

  private final double[] scales;
  private final List<double[]> visits = new ArrayList<>();
  private RealMatrix correlationRoot;
  private double reach = 1;

  PseudoObservationNoise(double[] scales) {
    this.scales = scales.clone();
    this.correlationRoot = MatrixUtils.createRealIdentityMatrix(scales.length);
  }

  /** Two draws together make a step that is about the best for a random walk. */
  double[] around(double[] centre, RandomStream rng) {
    double[] normals = new double[scales.length];
    rng.standardNormals(normals, normals.length);
    double size = reach * Math.min(1.2, 2.38 / Math.sqrt(2.0 * scales.length));
    double[] draw = correlationRoot.operate(normals);
    Arrays.setAll(draw, j -> centre[j] + size * scales[j] * draw[j]);
    return draw;
  }

  void visit(double[] position) {
    if (visits.size() < MOST_VISITS
        && (visits.isEmpty() || !Arrays.equals(position, visits.get(visits.size() - 1)))) {
      visits.add(position);
    }
  }

  /**
   * Follows the visits since the last call, and tells whether the noise was of about the right
   * size.
   *
   * @param renewed the sweeps whose path started from another particle than the reference
   * @param moved those of them in which that particle had other parameters
   */
  boolean adapt(long renewed, long moved) {
    boolean shaped = visits.size() >= scales.length + 3 && reshape();
    visits.clear();
    if (renewed >= 4 && 4 * moved < renewed) {
      reach /= moved == 0 ? 8 : 2;
      return false;
    }
    if (moved >= 4 && 3 * moved > 2 * renewed) {
      reach = Math.min(1, 4 * reach);
    }
    return shaped;
  }

  void transfer(Transfer state) {
    state.fill(scales);
    reach = state.real(reach);
    for (int row = 0; row < scales.length; row++) {
      correlationRoot.setRow(row, state.reals(correlationRoot.getRow(row)));
    }
  }

  private boolean reshape() {
    RealMatrix draws = MatrixUtils.createRealMatrix(visits.toArray(double[][]::new));
    int d = scales.length;
    double[] spreads = new double[d];
    Arrays.setAll(spreads, j -> new StandardDeviation().evaluate(draws.getColumn(j)));
    if (!Arrays.stream(spreads).allMatch(spread -> spread > 1e-150 && spread < 1e150)) {
      return false;
    }
    System.arraycopy(spreads, 0, scales, 0, d);
    // Shrinking towards independence keeps the matrix positive definite.
    double trust = visits.size() / (visits.size() + 2.0 * d);
    RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(d);
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < i; j++) {
        double r =
            trust * new PearsonsCorrelation().correlation(draws.getColumn(i), draws.getColumn(j));
        correlation.setEntry(i, j, r);
        correlation.setEntry(j, i, r);
      }
    }
    correlationRoot = new CholeskyDecomposition(correlation).getL();
    return true;
  }
}
