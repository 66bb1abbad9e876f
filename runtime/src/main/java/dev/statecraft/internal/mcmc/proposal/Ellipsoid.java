package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;

/** A centre and a covariance. It is immutable. */
public final class Ellipsoid {
  /** Keeps a covariance positive definite against rounding. */
  private static final double JITTER = 1e-12;

  private static final double NARROWEST = 1e-150;
  private static final double WIDEST = 1e150;

  private final double[] centre;
  private final RealMatrix covariance;
  private final double[][] root;
  private final double logVolume;

  private Ellipsoid(double[] centre, RealMatrix covariance) {
    this.centre = centre;
    this.covariance = covariance;
    // Symmetry holds by construction, so the decomposition need not test it.
    root = new CholeskyDecomposition(covariance, Double.POSITIVE_INFINITY, 0).getL().getData();
    logVolume = IntStream.range(0, centre.length).mapToDouble(j -> Math.log(root[j][j])).sum();
  }

  /** One whose axes are the coordinates', with these standard deviations. */
  public static Ellipsoid upright(double[] centre, List<Double> scales) {
    double[] variances =
        scales.stream()
            .mapToDouble(scale -> Math.min(WIDEST, Math.max(NARROWEST, scale)))
            .map(scale -> scale * scale)
            .toArray();
    return new Ellipsoid(centre, MatrixUtils.createRealDiagonalMatrix(variances));
  }

  int dimension() {
    return centre.length;
  }

  /** The standard deviation of one coordinate. */
  public double deviation(int coordinate) {
    return Math.sqrt(covariance.getEntry(coordinate, coordinate));
  }

  /** Half the log determinant of the covariance. */
  double logVolume() {
    return logVolume;
  }

  /** The centre, moved by {@link #step}. */
  public double[] draw(double scale, Rng rng) {
    return step(centre, scale, rng);
  }

  /** A normal draw around {@code from}, with {@code scale} squared times this covariance. */
  public double[] step(double[] from, double scale, Rng rng) {
    double[] to = from.clone();
    for (int j = 0; j < to.length; j++) {
      double shock = scale * rng.normal(0, 1);
      for (int i = j; i < to.length; i++) {
        to[i] += root[i][j] * shock;
      }
    }
    return to;
  }

  public double squaredRadius(double[] position) {
    return squaredDistance(centre, position);
  }

  /** The square of the Mahalanobis distance. */
  double squaredDistance(double[] from, double[] to) {
    double[] whitened = new double[to.length];
    double sum = 0;
    for (int i = 0; i < to.length; i++) {
      double rest = to[i] - from[i];
      for (int j = 0; j < i; j++) {
        rest -= root[i][j] * whitened[j];
      }
      whitened[i] = rest / root[i][i];
      sum += whitened[i] * whitened[i];
    }
    return sum;
  }

  /** The squared distance between the centres, measured by the mean of the two covariances. */
  double squaredGap(Ellipsoid other) {
    return towards(other, 0.5).squaredDistance(centre, other.centre);
  }

  /** The weighted mean of the two centres and of the two covariances. */
  Ellipsoid towards(Ellipsoid other, double share) {
    return blend(other.centre, share, other.covariance, share);
  }

  /**
   * This one, updated by at least two draws. A random walk needs about as many moves as a
   * covariance has entries to learn it, so fewer leave it much as it was.
   */
  public Ellipsoid learn(List<double[]> draws, int moves) {
    double[] mean = new double[dimension()];
    Arrays.setAll(mean, j -> draws.stream().mapToDouble(draw -> draw[j]).sum() / draws.size());
    RealMatrix spread = new Covariance(draws.toArray(double[][]::new)).getCovarianceMatrix();
    double trust = moves / (moves + 8.0 + dimension() * dimension());
    return blend(mean, moves / (moves + 2.0), spread, trust);
  }

  /** This one, moved so many standard deviations towards a position. */
  Ellipsoid shifted(double[] towards, double deviations) {
    double radius = Math.max(1, Math.sqrt(squaredRadius(towards)));
    return blend(towards, deviations / radius, covariance, 0);
  }

  /**
   * The weighted mean and covariance of draws that are worth {@code ess} independent ones. The
   * fewer those are, the more it is widened.
   */
  Ellipsoid refit(List<double[]> draws, double[] weights, double ess) {
    int n = dimension();
    double total = Arrays.stream(weights).sum();
    if (ess < n + 2 || !(total > 0)) {
      return this;
    }
    double[] mean = new double[n];
    double[][] spread = new double[n][n];
    for (int d = 0; d < weights.length; d++) {
      double[] draw = draws.get(d);
      for (int i = 0; i < n; i++) {
        double pull = weights[d] / total * (draw[i] - centre[i]);
        mean[i] += pull;
        for (int j = 0; j <= i; j++) {
          spread[i][j] += pull * (draw[j] - centre[j]);
        }
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        spread[i][j] -= mean[i] * mean[j];
        spread[j][i] = spread[i][j];
      }
    }
    Arrays.setAll(mean, i -> centre[i] + mean[i]);
    return blend(mean, 1, MatrixUtils.createRealMatrix(spread).scalarMultiply(1 + n / ess), 1);
  }

  private Ellipsoid blend(double[] mean, double meanShare, RealMatrix spread, double spreadShare) {
    double[] middle = new double[dimension()];
    RealMatrix mixed =
        covariance.scalarMultiply(1 - spreadShare).add(spread.scalarMultiply(spreadShare));
    for (int j = 0; j < middle.length; j++) {
      middle[j] = centre[j] + meanShare * (mean[j] - centre[j]);
      mixed.multiplyEntry(j, j, 1 + JITTER);
    }
    try {
      Ellipsoid blended = new Ellipsoid(middle, mixed);
      return Double.isFinite(blended.logVolume) ? blended : this;
    } catch (NonPositiveDefiniteMatrixException degenerate) {
      return this;
    }
  }

  public void write(StoreWriter out) {
    out.reals(centre).list(List.of(covariance.getData()), (row, same) -> same.reals(row));
  }

  public static Ellipsoid read(StoreReader in) {
    double[] centre = in.reals();
    double[][] rows = in.list(StoreReader::reals).toArray(double[][]::new);
    return new Ellipsoid(centre, MatrixUtils.createRealMatrix(rows));
  }
}
