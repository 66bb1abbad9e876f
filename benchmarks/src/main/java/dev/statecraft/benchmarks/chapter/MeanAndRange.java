package dev.statecraft.benchmarks.chapter;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A figure over independent data sets: its mean, the standard error of that, and its range. */
record MeanAndRange(double mean, double error, double least, double most) {
  static <T> MeanAndRange of(List<T> results, ToDoubleFunction<T> figure) {
    SummaryStatistics all = new SummaryStatistics();
    results.forEach(result -> all.addValue(figure.applyAsDouble(result)));
    return new MeanAndRange(
        all.getMean(),
        all.getStandardDeviation() / Math.sqrt((double) all.getN()),
        all.getMin(),
        all.getMax());
  }

  static MeanAndRange overSets(int sets, IntToDoubleFunction figure) {
    return of(Runs.overSets(sets, figure::applyAsDouble), Double::doubleValue);
  }

  String withError(int decimals) {
    return MarkdownTable.fixed(mean, decimals) + " ± " + MarkdownTable.fixed(error, decimals);
  }

  String range(int decimals) {
    return MarkdownTable.fixed(least, decimals) + " to " + MarkdownTable.fixed(most, decimals);
  }
}
