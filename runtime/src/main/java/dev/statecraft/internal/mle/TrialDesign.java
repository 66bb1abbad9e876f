package dev.statecraft.internal.mle;

import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A box of points around a centre, at which a filter has estimated the log likelihood. The box's
 * axes follow the curvature, so that a unit along each is about one standard error.
 */
final class TrialDesign {
  /** A point from an earlier box still counts if it is this little outside the present one. */
  private static final double SLACK = 1.2;

  /** The longest axes: in a logarithm or logit, and otherwise in the first scales. */
  private static final double LONGEST = 1.25;

  private static final double LONGEST_LINEAR = 300;

  /**
   * The mean of two estimates at a position.
   *
   * @param variance that of one of them, as the two show it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Trial(double[] position, double height, double variance) {
    /**
     * The log of an estimate is too low by half its variance, which changes with the parameters and
     * would move the maximum. The jackknife takes that out, up to a limit that one wild run cannot
     * pass.
     */
    static Trial at(Objective filter, double[] position) {
      FilterRuns pair = FilterRuns.of(filter, position, 2);
      double gap = pair.logs()[0] - pair.logs()[1];
      double bias = Math.min(0.5, Math.log(Math.cosh(gap / 2)));
      return new Trial(position, pair.logMean() + bias, Math.min(8, gap * gap / 2));
    }
  }

  private final SearchPoint origin;
  private final int[] free;
  private final double halfWidth;
  private final double[] longest;
  private final List<Trial> trials = new ArrayList<>();
  private RealVector centre;
  private RealMatrix basis;

  TrialDesign(SearchPoint origin, double[] scales, double halfWidth) {
    this.origin = origin;
    this.free = origin.free();
    this.halfWidth = halfWidth;
    longest =
        Arrays.stream(free)
            .mapToDouble(j -> origin.linear()[j] ? LONGEST_LINEAR * scales[j] : LONGEST)
            .toArray();
    centre = select(origin.position());
    basis = MatrixUtils.createRealDiagonalMatrix(select(scales).toArray());
  }

  int dimension() {
    return free.length;
  }

  double halfWidth() {
    return halfWidth;
  }

  SearchPoint centre() {
    return origin.movedTo(spread(centre, origin.position()));
  }

  /** A position drawn evenly from the box. */
  double[] draw(RandomStream rng) {
    double[] units = new double[free.length];
    Arrays.setAll(units, i -> rng.uniform(-halfWidth, halfWidth));
    return spread(centre.add(new ArrayRealVector(basis.operate(units))), origin.position());
  }

  /** Takes the new trials that were possible, and forgets those that the box has left behind. */
  void add(List<Trial> more) {
    more.stream().filter(trial -> Double.isFinite(trial.height())).forEach(trials::add);
    RealMatrix inverse = inverse();
    trials.removeIf(trial -> units(trial, inverse).getLInfNorm() > SLACK * halfWidth);
  }

  int size() {
    return trials.size();
  }

  ResponseSurface fit() {
    RealMatrix inverse = inverse();
    return new ResponseSurface(
        trials.stream().map(trial -> units(trial, inverse).toArray()).toList(),
        trials.stream().mapToDouble(Trial::height).toArray());
  }

  /** A move in the box's units, as one in every coordinate. */
  double[] step(RealVector units) {
    return spread(basis.operate(units), new double[origin.position().length]);
  }

  /** The factor by which a move could grow before it was the longest allowed. */
  double room(RealVector units) {
    return 1 / basis.operate(units).ebeDivide(new ArrayRealVector(longest)).getLInfNorm();
  }

  /** The coordinates in which the box is so wide that an end of their range may be as good. */
  int[] loose() {
    return IntStream.range(0, free.length)
        .filter(i -> basis.getRowVector(i).getNorm() > 0.7 * longest[i])
        .map(i -> free[i])
        .toArray();
  }

  void move(RealVector units) {
    centre = centre.add(basis.operate(units));
  }

  /** Stretches the box along a unit vector. */
  void stretch(RealVector unit, double factor) {
    basis = basis.add(basis.operate(unit).outerProduct(unit).scalarMultiply(factor - 1));
  }

  void shrink() {
    basis = basis.scalarMultiply(0.5);
  }

  /** Coordinates may differ in size by any factor, so only an exact zero counts as singular. */
  private RealMatrix inverse() {
    return new LUDecomposition(basis, 0).getSolver().getInverse();
  }

  private RealVector units(Trial trial, RealMatrix inverse) {
    return inverse.operate(select(trial.position()).subtract(centre));
  }

  private RealVector select(double[] all) {
    return new ArrayRealVector(Arrays.stream(free).mapToDouble(j -> all[j]).toArray(), false);
  }

  private double[] spread(RealVector chosen, double[] rest) {
    double[] all = rest.clone();
    for (int i = 0; i < free.length; i++) {
      all[free[i]] = chosen.getEntry(i);
    }
    return all;
  }
}
