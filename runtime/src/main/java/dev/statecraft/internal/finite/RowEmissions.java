package dev.statecraft.internal.finite;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.FiniteChain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Densities from a formula, row by row. Without a formula the model is asked for each. */
final class RowEmissions extends Emissions {
  private final @Nullable Evaluator formula;
  private double sumOfPeaks;

  RowEmissions(FiniteChain chain, Timeline timeline, FiniteModelCalls<?> calls) {
    super(
        timeline,
        calls,
        chain.states().size(),
        1 + Math.min(NodeBlocks.LENGTH, timeline.series().rows()));
    this.formula = chain.emissions().map(spec -> new Evaluator(spec, timeline)).orElse(null);
    Arrays.fill(slots.logs, size, slots.logs.length, Double.NaN);
    slots.exponentiate(slots.peaks.length);
  }

  @Override
  void bindValues(double[] values) {
    sumOfPeaks = 0;
    if (formula != null) {
      formula.bind(values);
    }
  }

  @Override
  void loadRows(int firstRow, int n, int[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = (i + 1) * size;
    }
    if (formula == null || n == 0) {
      return;
    }
    formula.evaluate(firstRow, null);
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < n; i++) {
        slots.logs[(i + 1) * size + k] = formula.get(k, i);
      }
    }
    slots.exponentiate(n + 1);
    double sum = 0;
    for (int i = 1; i <= n; i++) {
      sum += slots.peaks[i];
    }
    sumOfPeaks += sum;
  }

  @Override
  double sumOfPeaks() {
    return sumOfPeaks;
  }
}
