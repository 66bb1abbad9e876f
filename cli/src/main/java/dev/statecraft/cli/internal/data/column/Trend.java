package dev.statecraft.cli.internal.data.column;

/** How a column runs from the top down. Missing and repeated values do not count. */
public enum Trend {
  FLAT,
  RISING,
  FALLING,
  MIXED;

  public static Trend of(double[] values) {
    boolean rises = false;
    boolean falls = false;
    double previous = Double.NaN;
    for (double value : values) {
      rises |= value > previous;
      falls |= value < previous;
      previous = Double.isNaN(value) ? previous : value;
    }
    if (rises) {
      return falls ? MIXED : RISING;
    }
    return falls ? FALLING : FLAT;
  }
}
