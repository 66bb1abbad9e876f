package dev.statecraft.internal.finite;

import dev.statecraft.ModelException;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.Series;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** Densities that depend on one whole number, worked out once for each value that it takes. */
final class TabledEmissions extends Emissions {
  private static final int WIDEST = 1024;

  /** Asking the model for a density costs about as much as a formula does for so many rows. */
  private static final int ROWS_FOR_EACH_VALUE = 8;

  private final int column;
  private final double beforeLowest;
  private final int[] counts;
  private final int[] someRow;
  private final double[] cells = new double[NodeBlocks.LENGTH];

  private TabledEmissions(
      FiniteChain chain, Timeline timeline, FiniteModelCalls<?> calls, double lowest, int width) {
    super(timeline, calls, chain.states().size(), width + 1);
    this.column = chain.soleColumn().orElseThrow();
    this.beforeLowest = lowest - 1;
    this.counts = new int[width + 1];
    this.someRow = new int[width + 1];
    for (int row = 0; row < timeline.series().rows(); row++) {
      int slot = slot(timeline.series().value(column, row));
      counts[slot]++;
      someRow[slot] = row;
    }
  }

  static Optional<Emissions> ifWorthwhile(
      FiniteChain chain, Timeline timeline, FiniteModelCalls<?> calls) {
    if (chain.soleColumn().isEmpty()) {
      return Optional.empty();
    }
    Series series = timeline.series();
    DoubleSummaryStatistics seen =
        IntStream.range(0, series.rows())
            .mapToDouble(row -> series.value(chain.soleColumn().getAsInt(), row))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    double width = seen.getMax() - seen.getMin() + 1;
    return width >= 1 && width <= Math.min(WIDEST, seen.getCount() / ROWS_FOR_EACH_VALUE)
        ? Optional.of(new TabledEmissions(chain, timeline, calls, seen.getMin(), (int) width))
        : Optional.empty();
  }

  @Override
  void bindValues(double[] values) {
    for (int slot = 1; slot < counts.length; slot++) {
      for (int k = 0; k < size && counts[slot] > 0; k++) {
        slots.logs[slot * size + k] = logDensityOrNaN(someRow[slot], k);
      }
    }
    slots.exponentiate(counts.length);
  }

  @Override
  void loadRows(int firstRow, int n, int[] out) {
    timeline.series().copy(column, firstRow, cells, n);
    for (int i = 0; i < n; i++) {
      out[i] = slot(cells[i]) * size;
    }
  }

  @Override
  double sumOfPeaks() {
    double sum = 0;
    for (int slot = 1; slot < counts.length; slot++) {
      sum += counts[slot] * slots.peaks[slot];
    }
    return sum;
  }

  /** A blank cell is NaN, which the cast turns into slot 0. */
  private int slot(double cell) {
    return (int) (cell - beforeLowest);
  }

  private double logDensityOrNaN(int row, int state) {
    try {
      return calls.logDensity(row, state);
    } catch (ModelException fault) {
      // It is thrown again at the first row with this value at which the state is possible.
      return Double.NaN;
    }
  }
}
