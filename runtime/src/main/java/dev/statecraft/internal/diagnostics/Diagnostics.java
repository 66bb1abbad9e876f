package dev.statecraft.internal.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), "Rank-normalization,
 * folding, and localization", with the conventions of R's {@code posterior} package. Each takes one
 * number's draws, in chains of equal length, and is NaN if they are too few, constant or not
 * finite.
 */
public final class Diagnostics {
  private Diagnostics() {}

  /** The larger of the rank-normalised split R-hat and its folded version. */
  public static double rhat(double[][] chains) {
    return Draws.vary(chains) ? rhat(chains, Draws.sorted(chains), scores(chains)) : Double.NaN;
  }

  /** The same for draws that vary, given their order and their {@link #scores}. */
  static double rhat(double[][] chains, double[] sorted, double[][] scores) {
    if (chains[0].length < 4) {
      return Double.NaN;
    }
    double median = Draws.quantile(sorted, 0.5);
    return Math.max(
        plainRhat(scores), plainRhat(scores(Draws.map(chains, x -> Math.abs(x - median)))));
  }

  /** The effective sample size of the rank-normalised split chains. */
  public static double essBulk(double[][] chains) {
    return Draws.vary(chains) ? ess(scores(chains)) : Double.NaN;
  }

  /** The smaller of the effective sample sizes of the 5% and 95% quantiles. */
  static double essTail(double[][] chains, double[] sorted) {
    return Math.min(
        essBelow(chains, Draws.quantile(sorted, 0.05)),
        essBelow(chains, Draws.quantile(sorted, 0.95)));
  }

  /** The effective sample size of the mean. */
  public static double essMean(double[][] chains) {
    return ess(Draws.split(chains));
  }

  private static double essBelow(double[][] chains, double threshold) {
    return essMean(Draws.map(chains, x -> x <= threshold ? 1 : 0));
  }

  /** The rank-normalised split chains. */
  static double[][] scores(double[][] chains) {
    return Draws.normalScores(Draws.split(chains));
  }

  private static double plainRhat(double[][] halves) {
    int length = halves[0].length;
    double within = Arrays.stream(halves).mapToDouble(StatUtils::variance).sum() / halves.length;
    return Math.sqrt(varianceOfMeans(halves) / within + (length - 1.0) / length);
  }

  /** Sums autocorrelations in pairs, by the initial monotone sequence of Geyer (1992). */
  static double ess(double[][] chains) {
    int length = chains[0].length;
    if (length < 3 || !Draws.vary(chains)) {
      return Double.NaN;
    }
    Autocovariance covariance = new Autocovariance(chains);
    double within = covariance.at(0) * length / (length - 1);
    double total = covariance.at(0) + varianceOfMeans(chains);

    int lag = 0;
    double even = 1;
    double pair = even + 1 - (within - covariance.at(1)) / total;
    double smallestPair = pair;
    double sum = 0;
    while (lag < length - 5 && pair > 0) {
      smallestPair = Math.min(smallestPair, pair);
      sum += smallestPair;
      lag += 2;
      even = 1 - (within - covariance.at(lag)) / total;
      pair = even + 1 - (within - covariance.at(lag + 1)) / total;
    }
    // With no pair to sum, the posterior package takes the autocorrelation time to be 2.
    double time = lag == 0 ? 2 : 2 * sum - 1 + (even > 0 || pair >= 0 ? even : 0);
    double draws = (double) chains.length * length;
    return Double.isNaN(pair) ? Double.NaN : draws / Math.max(time, 1 / Math.log10(draws));
  }

  private static double varianceOfMeans(double[][] chains) {
    return StatUtils.variance(Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
  }
}
