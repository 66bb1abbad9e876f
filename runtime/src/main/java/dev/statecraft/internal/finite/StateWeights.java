package dev.statecraft.internal.finite;

/** Sums of, and draws from, a few weights. */
final class StateWeights {
  /** In a sum that is at least this, any terms that underflowed were too small to count. */
  static final double TRUSTED = 0x1p-900;

  private StateWeights() {}

  /** Turns the first {@code n} logs into weights whose largest is 1, and returns its log. */
  static double fromLogs(double[] logs, int n) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      largest = Math.max(largest, logs[i]);
    }
    for (int i = 0; i < n; i++) {
      logs[i] = logs[i] == Double.NEGATIVE_INFINITY ? 0 : Math.exp(logs[i] - largest);
    }
    return largest;
  }

  static double sum(double[] weights, int n) {
    double total = 0;
    for (int i = 0; i < n; i++) {
      total += weights[i];
    }
    return total;
  }

  /** The weight in which a point from zero up to their sum falls; never one that is zero. */
  static int locate(double[] weights, int n, double point) {
    int last = 0;
    double total = 0;
    for (int i = 0; i < n; i++) {
      total += weights[i];
      if (point < total) {
        return i;
      }
      last = weights[i] > 0 ? i : last;
    }
    return last;
  }
}
