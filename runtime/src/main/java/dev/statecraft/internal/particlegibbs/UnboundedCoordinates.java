package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.prior.Interval;
import dev.statecraft.internal.prior.ValuePrior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the parameters on an unbounded scale, by a map that does not depend on any values. Where
 * a prior rules more out, as an order does, its density there is zero.
 */
final class UnboundedCoordinates {
  private final int[] scalars;
  private final Interval[] supports;
  private final List<int[]> simplexes = new ArrayList<>();
  private final int dimension;

  /** Each block is one whole simplex, or is on none. */
  UnboundedCoordinates(ValuePrior<?> prior, List<int[]> blocks) {
    blocks.stream().filter(block -> prior.isOnSimplex(block[0])).forEach(simplexes::add);
    scalars =
        blocks.stream()
            .filter(block -> !prior.isOnSimplex(block[0]))
            .flatMapToInt(IntStream::of)
            .toArray();
    supports = IntStream.of(scalars).mapToObj(prior::widestSupport).toArray(Interval[]::new);
    dimension = scalars.length + simplexes.stream().mapToInt(row -> row.length - 1).sum();
  }

  int dimension() {
    return dimension;
  }

  /** A first guess at each coordinate's standard deviation. */
  double[] roughScales(double[] values) {
    double[] scales = new double[dimension];
    Arrays.fill(scales, 0.1);
    for (int j = 0; j < scalars.length; j++) {
      if (Double.isInfinite(supports[j].lower()) && Double.isInfinite(supports[j].upper())) {
        scales[j] *= Math.max(0.01, Math.abs(values[scalars[j]]));
      }
    }
    return scales;
  }

  double[] of(double[] values) {
    double[] position = new double[dimension];
    int j = 0;
    for (; j < scalars.length; j++) {
      position[j] = supports[j].unconstrain(values[scalars[j]]);
    }
    for (int[] row : simplexes) {
      for (int i = 1; i < row.length; i++) {
        position[j++] = Math.log(values[row[i]]) - Math.log(values[row[0]]);
      }
    }
    return position;
  }

  /** Writes a position into all the model's values, and returns the log Jacobian. */
  double write(double[] position, double[] values) {
    double logJacobian = 0;
    int j = 0;
    for (; j < scalars.length; j++) {
      values[scalars[j]] = supports[j].constrain(position[j]);
      logJacobian += supports[j].logJacobian(position[j]);
    }
    for (int[] row : simplexes) {
      double[] logs = new double[row.length];
      System.arraycopy(position, j, logs, 1, row.length - 1);
      j += row.length - 1;
      double max = Arrays.stream(logs).max().orElseThrow();
      double logSum = max + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - max)).sum());
      for (int i = 0; i < row.length; i++) {
        values[row[i]] = Math.exp(logs[i] - logSum);
        logJacobian += logs[i] - logSum;
      }
    }
    return logJacobian;
  }
}
