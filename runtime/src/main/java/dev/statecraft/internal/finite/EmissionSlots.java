package dev.statecraft.internal.finite;

import dev.statecraft.spi.Bulk;
import dev.statecraft.spi.ForwardRun;

/** The densities of some rows in every state. Slot 0 is that of a node where nothing is seen. */
final class EmissionSlots {
  private static final double SMALLEST_LOG = Math.log(ForwardRun.SMALLEST_FACTOR) + 1;

  /** Slot after slot; NaN or positive infinity where the model must be asked. */
  final double[] logs;

  /** The largest finite log density of each slot, or zero. */
  final double[] peaks;

  /** Each density over its slot's peak; NaN where that is unknown, or too small to multiply. */
  final double[] weights;

  private final int size;

  EmissionSlots(int count, int size) {
    this.size = size;
    this.logs = new double[count * size];
    this.peaks = new double[count];
    this.weights = new double[count * size];
  }

  /** Derives the peaks and weights of the first slots from their logs. */
  void exponentiate(int count) {
    for (int slot = 0; slot < count; slot++) {
      int base = slot * size;
      double peak = Double.NEGATIVE_INFINITY;
      for (int k = base; k < base + size; k++) {
        peak =
            Math.max(peak, logs[k] < Double.POSITIVE_INFINITY ? logs[k] : Double.NEGATIVE_INFINITY);
      }
      peaks[slot] = peak == Double.NEGATIVE_INFINITY ? 0 : peak;
      for (int k = base; k < base + size; k++) {
        double relative = logs[k] - peaks[slot];
        boolean usable =
            (relative >= SMALLEST_LOG && relative <= 0) || logs[k] == Double.NEGATIVE_INFINITY;
        weights[k] = usable ? relative : Double.NaN;
      }
    }
    Bulk.exp(weights, weights, count * size);
  }
}
