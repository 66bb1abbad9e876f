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
record Runs(double[] logs) {
  static Runs of(Objective filter, double[] position, int count) {
    return new Runs(DoubleStream.generate(() -> filter.at(position)).limit(count).toArray());
  }

  Runs and(Runs more) {
    return new Runs(MathArrays.concatenate(logs, more.logs));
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

  /** The variance of the logarithms, which is infinite if an estimate was zero. */
  double variance() {
    double variance = StatUtils.variance(logs);
    return Double.isNaN(variance) ? Double.POSITIVE_INFINITY : variance;
  }

  private double[] relative() {
    double largest = StatUtils.max(logs);
    return Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
  }
}
