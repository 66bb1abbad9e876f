package dev.statecraft.internal.mle;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Independent estimates of one likelihood, as logarithms. Its array is never changed.
 *
 * @param logs at least two
 */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
record FilterRuns(double[] logs) {
  private static final double DEEPEST = 2;

  static FilterRuns of(Objective filter, double[] position, int count) {
    return new FilterRuns(DoubleStream.generate(() -> filter.at(position)).limit(count).toArray());
  }

  FilterRuns and(FilterRuns more) {
    return new FilterRuns(MathArrays.concatenate(logs, more.logs));
  }

  /** The log of their mean, since it is the likelihood that a filter estimates without bias. */
  double logMean() {
    double largest = StatUtils.max(logs);
    return Double.isFinite(largest) ? largest + Math.log(StatUtils.mean(relative())) : largest;
  }

  /** The standard error of that, by the delta method. It is never zero, which stands for exact. */
  double mcse() {
    double[] relative = relative();
    double error = Math.sqrt(StatUtils.variance(relative) / logs.length) / StatUtils.mean(relative);
    return Math.max(Double.MIN_NORMAL, error);
  }

  /**
   * The variance of the logarithms, with those far below the median raised, since one run that lost
   * the state would otherwise ask for many times the particles. It is infinite if most were zero.
   */
  double variance() {
    double floor = Arrays.stream(logs).sorted().toArray()[logs.length / 2] - DEEPEST;
    double variance =
        StatUtils.variance(Arrays.stream(logs).map(log -> Math.max(floor, log)).toArray());
    return Double.isNaN(variance) ? Double.POSITIVE_INFINITY : variance;
  }

  private double[] relative() {
    double largest = StatUtils.max(logs);
    return Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
  }
}
