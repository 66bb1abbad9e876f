package dev.statecraft.internal.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class TransformTest {
  private static final int DIMENSION = 3;
  private static final List<Transform> TRANSFORMS =
      Stream.<Transform>concat(
              Stream.of(new SimplexTransform(DIMENSION + 1)),
              Stream.of(
                      Interval.REAL,
                      Interval.POSITIVE,
                      new Interval(-2, 5),
                      new Interval(Double.NEGATIVE_INFINITY, 3))
                  .map(interval -> Collections.nCopies(DIMENSION, interval))
                  .flatMap(
                      intervals ->
                          Stream.of(
                              new IntervalTransform(intervals, false),
                              new IntervalTransform(intervals, true))))
          .toList();

  @Property(seed = "1", tries = 300)
  void invertsAndHasTheJacobianOfFiniteDifferences(
      @ForAll @IntRange(max = 8) int which,
      @ForAll @Size(DIMENSION) List<@DoubleRange(min = -3, max = 3) Double> coordinates) {
    Transform transform = TRANSFORMS.get(which);
    double[] position = coordinates.stream().mapToDouble(z -> z).toArray();
    double[] row = shifted(transform, position, 0, 0);
    assertThat(transform.unconstrain(row)).containsExactly(position, within(1e-8));

    double step = 1e-5;
    double[][] jacobian = new double[DIMENSION][DIMENSION];
    for (int j = 0; j < DIMENSION; j++) {
      double[] above = shifted(transform, position, j, step);
      double[] below = shifted(transform, position, j, -step);
      Arrays.setAll(jacobian[j], i -> (above[i] - below[i]) / (2 * step));
    }
    double determinant =
        new LUDecomposition(MatrixUtils.createRealMatrix(jacobian)).getDeterminant();
    assertThat(transform.constrain(position, 0, row))
        .isCloseTo(Math.log(Math.abs(determinant)), within(1e-5));
  }

  @Test
  void aValueThatRoundsOntoABoundHasNoDensity() {
    Transform unit = new IntervalTransform(List.of(Interval.UNIT), false);
    for (double far : new double[] {40, -800, Double.NaN}) {
      assertThat(unit.constrain(new double[] {far}, 0, new double[1]))
          .isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  private static double[] shifted(Transform transform, double[] position, int j, double shift) {
    double[] moved = position.clone();
    moved[j] += shift;
    double[] row = new double[transform instanceof SimplexTransform ? DIMENSION + 1 : DIMENSION];
    transform.constrain(moved, 0, row);
    return row;
  }
}
