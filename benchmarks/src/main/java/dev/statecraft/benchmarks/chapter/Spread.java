package dev.statecraft.benchmarks.chapter;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A figure over independent data sets: its mean, the standard error of that, and its range. */
record Spread(double mean, double error, double least, double most) {
  static <T> Spread of(List<T> results, ToDoubleFunction<T> figure) {
    SummaryStatistics all = new SummaryStatistics();
    results.forEach(result -> all.addValue(figure.applyAsDouble(result)));
    return new Spread(
        all.getMean(),
        all.getStandardDeviation() / Math.sqrt((double) all.getN()),
        all.getMin(),
        all.getMax());
  }

  static Spread overSets(int sets, IntToDoubleFunction figure) {
    return of(Runs.overSets(sets, figure::applyAsDouble), Double::doubleValue);
  }

  String withError(int decimals) {
    return Table.fixed(mean, decimals) + " ± " + Table.fixed(error, decimals);
  }

  String range(int decimals) {
    return Table.fixed(least, decimals) + " to " + Table.fixed(most, decimals);
  }
}
