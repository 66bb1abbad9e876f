package dev.statecraft.processor.kalman;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The joint normal distribution of every state, in 60 digits. It is built and conditioned one
 * equation at a time, on the whole covariance matrix, and shares nothing with the recursions.
 */
final class Dense {
  private static final MathContext DIGITS = new MathContext(60);

  /** A number as its offset, then its loading on each independent standard normal variable. */
  static final class Sum {
    private final Map<Integer, BigDecimal> terms = new TreeMap<>();

    /** This plus a multiple of another. */
    Sum plus(double factor, Sum other) {
      if (factor == 0) {
        // A BigDecimal zero keeps its scale, which would grow with each product.
        return this;
      }
      Sum sum = new Sum();
      sum.terms.putAll(terms);
      other.terms.forEach(
          (k, v) ->
              sum.terms.merge(k, v.multiply(new BigDecimal(factor), DIGITS), BigDecimal::add));
      return sum;
    }

    Sum plus(double constant) {
      return plus(constant, unit(-1));
    }

    private BigDecimal mean() {
      return terms.getOrDefault(-1, BigDecimal.ZERO);
    }

    private BigDecimal covariance(Sum other) {
      BigDecimal sum = BigDecimal.ZERO;
      for (var term : terms.entrySet()) {
        BigDecimal theirs = other.terms.get(term.getKey());
        if (term.getKey() >= 0 && theirs != null) {
          sum = sum.add(term.getValue().multiply(theirs), DIGITS);
        }
      }
      return sum;
    }
  }

  /** Means and covariances of the states, node by node, and the density of what was given. */
  @SuppressWarnings("ArrayRecordComponent")
  record Posterior(double[] mean, double[][] covariance, double logDensity) {}

  private record Datum(int node, Sum sum, double value) {}

  private final List<Sum> states = new ArrayList<>();
  private final List<Datum> data = new ArrayList<>();
  private int shocks;
  private int nodes;

  static Sum constant(double value) {
    return new Sum().plus(value);
  }

  private static Sum unit(int index) {
    Sum sum = new Sum();
    sum.terms.put(index, BigDecimal.ONE);
    return sum;
  }

  /** A new standard normal variable. */
  Sum shock() {
    return unit(shocks++);
  }

  Sum normal(double mean, double sd) {
    return normal(constant(mean), sd);
  }

  Sum normal(Sum mean, double sd) {
    return mean.plus(sd, shock());
  }

  /** Adds the next node. */
  Sum[] node(Sum... components) {
    states.addAll(List.of(components));
    nodes++;
    return components;
  }

  /** Observes something at the latest node, unless the value is NaN. */
  void observe(Sum sum, double value) {
    if (!Double.isNaN(value)) {
      data.add(new Datum(nodes - 1, sum, value));
    }
  }

  int nodes() {
    return nodes;
  }

  /** Given the data up to a node. */
  Posterior given(int lastNode) {
    List<Datum> used = data.stream().filter(datum -> datum.node <= lastNode).toList();
    List<Sum> all = Stream.concat(states.stream(), used.stream().map(Datum::sum)).toList();
    BigDecimal[] mean = all.stream().map(Sum::mean).toArray(BigDecimal[]::new);
    BigDecimal[][] lower = new BigDecimal[all.size()][];
    Arrays.setAll(
        lower,
        i -> all.subList(0, i + 1).stream().map(all.get(i)::covariance).toArray(BigDecimal[]::new));
    int size = states.size();
    double logDensity = 0;
    for (int k = all.size() - 1; k >= size; k--) {
      BigDecimal error = new BigDecimal(used.get(k - size).value).subtract(mean[k]);
      logDensity -=
          0.5 * Math.log(2 * Math.PI * lower[k][k].doubleValue())
              + 0.5 * error.multiply(error).divide(lower[k][k], DIGITS).doubleValue();
      for (int i = 0; i < k; i++) {
        BigDecimal slope = lower[k][i].divide(lower[k][k], DIGITS);
        mean[i] = mean[i].add(slope.multiply(error), DIGITS);
        for (int j = 0; j <= i; j++) {
          lower[i][j] = lower[i][j].subtract(slope.multiply(lower[k][j]), DIGITS);
        }
      }
    }
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = covariance[j][i] = lower[i][j].doubleValue();
      }
    }
    return new Posterior(
        Stream.of(mean).limit(size).mapToDouble(BigDecimal::doubleValue).toArray(),
        covariance,
        logDensity);
  }

  /** The log density of the data and of these values of the states. */
  double logJoint(double[] path) {
    Dense joint = new Dense();
    joint.data.addAll(data);
    for (int i = 0; i < path.length; i++) {
      joint.data.add(new Datum(0, states.get(i), path[i]));
    }
    return joint.given(nodes).logDensity();
  }
}
