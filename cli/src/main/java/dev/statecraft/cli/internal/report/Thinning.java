package dev.statecraft.cli.internal.report;

import java.util.Arrays;

/** Chooses which of too many values to show. */
final class Thinning {
  private Thinning() {}

  /** The smallest step that leaves no more than {@code most} of them. */
  static int stride(int count, int most) {
    return Math.max(1, (count - 1) / most + 1);
  }

  /** Indices from 0, one stride apart. */
  static int[] evenly(int count, int most) {
    int stride = stride(count, most);
    int[] indices = new int[(count + stride - 1) / stride];
    Arrays.setAll(indices, i -> i * stride);
    return indices;
  }

  static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    Arrays.setAll(picked, i -> values[indices[i]]);
    return picked;
  }

  /** The middle one of each run of {@code stride} values. */
  static double[] middles(double[] values, int stride) {
    double[] middles = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(
        middles,
        run -> values[(run * stride + Math.min(values.length, (run + 1) * stride) - 1) / 2]);
    return middles;
  }

  /** The mean of each run of {@code stride} values, leaving NaN out. */
  static double[] means(double[] values, int stride) {
    double[] means = new double[(values.length + stride - 1) / stride];
    for (int run = 0; run < means.length; run++) {
      double sum = 0;
      int count = 0;
      for (int i = run * stride; i < Math.min(values.length, (run + 1) * stride); i++) {
        if (!Double.isNaN(values[i])) {
          sum += values[i];
          count++;
        }
      }
      means[run] = sum / count;
    }
    return means;
  }
}
