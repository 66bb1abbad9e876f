package dev.statecraft.internal.prior;

import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Multivariate;
import dev.statecraft.dist.Rng;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The prior of a number, a vector or one row of a matrix.
 *
 * @param logDensity correct up to a term that no parameter changes
 * @param draw a draw that ignores any ordering, and is NaN where the prior is improper
 */
record RowPrior(
    Transform transform, ToDoubleFunction<double[]> logDensity, Function<Rng, double[]> draw) {

  static RowPrior independent(List<Continuous> elements, boolean ordered) {
    List<Interval> supports =
        elements.stream().map(element -> new Interval(element.lower(), element.upper())).toList();
    return new RowPrior(
        new IntervalTransform(supports, ordered),
        row -> {
          double sum = 0;
          for (int i = 0; i < row.length; i++) {
            sum += elements.get(i).logDensity(row[i]);
          }
          return sum;
        },
        rng -> elements.stream().mapToDouble(element -> element.sample(rng)).toArray());
  }

  static RowPrior joint(Multivariate distribution, boolean ordered) {
    return new RowPrior(
        new IntervalTransform(
            Collections.nCopies(distribution.dimension(), Interval.REAL), ordered),
        distribution::logDensity,
        distribution::sample);
  }

  static RowPrior dirichlet(double[] concentrations, boolean ordered) {
    return new RowPrior(
        new SimplexTransform(concentrations.length),
        row -> {
          double sum = ordered && !increasing(row) ? Double.NEGATIVE_INFINITY : 0;
          for (int i = 0; i < row.length; i++) {
            sum += (concentrations[i] - 1) * Math.log(row[i]);
          }
          return sum;
        },
        rng -> {
          double[] gammas = Arrays.stream(concentrations).map(a -> rng.gamma(a, 1)).toArray();
          double total = Arrays.stream(gammas).sum();
          return Arrays.stream(gammas).map(gamma -> gamma / total).toArray();
        });
  }

  private static boolean increasing(double[] row) {
    return IntStream.range(1, row.length).allMatch(i -> row[i - 1] < row[i]);
  }
}
