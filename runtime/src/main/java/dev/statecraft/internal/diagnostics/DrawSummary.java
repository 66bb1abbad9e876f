package dev.statecraft.internal.diagnostics;

import dev.statecraft.ParameterSummary;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The summary of one number's draws. */
public final class DrawSummary implements ParameterSummary {
  private final String name;
  private final double[] sorted;
  private final double mean;
  private final double sd;
  private final double mcse;
  private final double essBulk;
  private final double essTail;
  private final double rhat;

  /** Summarises chains of equal length, each with at least one draw. */
  public DrawSummary(String name, double[][] chains) {
    this.name = name;
    sorted = Draws.sorted(chains);
    mean = StatUtils.mean(sorted);
    sd = sorted.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(sorted, mean));
    mcse = sd / Math.sqrt(Diagnostics.essMean(chains));
    if (Draws.vary(chains)) {
      // This runs on one thread after the chains, so the three share their sorts.
      double[][] scores = Diagnostics.scores(chains);
      essBulk = Diagnostics.ess(scores);
      essTail = Diagnostics.essTail(chains, sorted);
      rhat = Diagnostics.rhat(chains, sorted, scores);
    } else {
      essBulk = Double.NaN;
      essTail = Double.NaN;
      rhat = Double.NaN;
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sd() {
    return sd;
  }

  @Override
  public double mcse() {
    return mcse;
  }

  @Override
  public double quantile(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException(
          "the probability must be from 0 to 1, but is " + probability);
    }
    return Draws.quantile(sorted, probability);
  }

  @Override
  public double essBulk() {
    return essBulk;
  }

  @Override
  public double essTail() {
    return essTail;
  }

  @Override
  public double rhat() {
    return rhat;
  }

  @Override
  public String toString() {
    return SummaryTable.of(List.of(this));
  }
}
