package dev.statecraft.internal.mle;

import dev.statecraft.ParameterEstimate;
import dev.statecraft.ParameterEstimate.Status;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A peak on the scale on which the parameters are declared. At a maximum the observed information
 * changes scale by the Jacobian alone, so the delta method loses nothing.
 */
final class PeakEstimates {
  /** The share of a number's movement that flat directions may have by rounding, or by noise. */
  private static final double EXACT_LEAK = 1e-3;

  private static final double NOISY_LEAK = 0.3;

  private record Entry(
      String name, double estimate, double standardError, double mcse, Status status)
      implements ParameterEstimate {}

  private final Peak peak;
  private final List<PrincipalDirection> directions;

  /** How each number changes with a step in each direction. */
  private final double[][] moves;

  private final List<ParameterEstimate> all;

  PeakEstimates(Peak peak) {
    this.peak = peak;
    this.directions = peak.directions().orElse(List.of());
    SearchPoint point = peak.point();
    double[] values = point.searchSpace().estimates(point.position());
    moves = new double[values.length][directions.size()];
    // A Newton step can change which probability is the pivot, so any but a pinned one may move.
    for (int j = 0; j < values.length && !directions.isEmpty(); j++) {
      if (point.sides()[j] == 0) {
        double[] slopes = point.searchSpace().slopes(point.position(), j);
        for (int e = 0; e < values.length; e++) {
          for (int k = 0; k < directions.size(); k++) {
            moves[e][k] += slopes[e] * directions.get(k).step()[j];
          }
        }
      }
    }
    all = IntStream.range(0, values.length).mapToObj(e -> entry(e, values[e])).toList();
  }

  Peak peak() {
    return peak;
  }

  List<ParameterEstimate> all() {
    return all;
  }

  /** The names of the numbers that have a status. */
  List<String> named(Status status) {
    return all.stream().filter(e -> e.status() == status).map(ParameterEstimate::name).toList();
  }

  double[][] covariance() {
    double[][] covariance = new double[all.size()][all.size()];
    for (int a = 0; a < all.size(); a++) {
      for (int b = 0; b < all.size(); b++) {
        boolean known =
            all.get(a).status() == Status.INTERIOR && all.get(b).status() == Status.INTERIOR;
        covariance[a][b] = known ? sum(a, b, PeakEstimates::variance) : Double.NaN;
      }
    }
    return covariance;
  }

  /** Whether each number that this peak determines is within so many errors of its value here. */
  boolean covers(SearchPoint other, double errors) {
    double[] values = other.searchSpace().estimates(other.position());
    for (int e = 0; e < values.length; e++) {
      ParameterEstimate own = all.get(e);
      int side = peak.point().sides()[e];
      if (Math.abs(values[e] - own.estimate()) > errors * own.standardError()
          || side * other.sides()[e] < 0) {
        return false;
      }
    }
    return true;
  }

  private ParameterEstimate entry(int e, double value) {
    Status status = status(e);
    boolean interior = status == Status.INTERIOR;
    double noise = Math.sqrt(sum(e, e, d -> Math.pow(d.slopeError() * variance(d), 2)));
    return new Entry(
        peak.point().searchSpace().name(e),
        value,
        interior ? Math.sqrt(sum(e, e, PeakEstimates::variance)) : Double.NaN,
        interior || peak.mcse() == 0 ? noise : Double.NaN,
        status);
  }

  private Status status(int e) {
    if (peak.directions().isEmpty()) {
      return Status.UNKNOWN;
    }
    double whole = sum(e, e, direction -> 1);
    if (peak.point().sides()[e] != 0 || whole == 0) {
      return Status.BOUNDARY;
    }
    double share = Math.sqrt(sum(e, e, direction -> direction.flat() ? 1 : 0) / whole);
    return share > (peak.mcse() == 0 ? EXACT_LEAK : NOISY_LEAK)
        ? Status.UNIDENTIFIED
        : Status.INTERIOR;
  }

  private static double variance(PrincipalDirection direction) {
    return direction.flat() ? 0 : 1 / direction.curvature();
  }

  private double sum(int a, int b, ToDoubleFunction<PrincipalDirection> weight) {
    double sum = 0;
    for (int k = 0; k < directions.size(); k++) {
      sum += moves[a][k] * moves[b][k] * weight.applyAsDouble(directions.get(k));
    }
    return sum;
  }
}
