package dev.statecraft.cli.internal.report;

/** Numbers in JSON, with no more digits than a chart can show. Any that is not finite is null. */
final class JsonNumbers {
  /** The digits kept, after those that all the values share. */
  private static final int DIGITS = 4;

  private static final int MOST_DIGITS = 15;

  private JsonNumbers() {}

  static String exact(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "null";
  }

  /** Whole numbers stay exact, and an array that increases still does. */
  static String array(double[] values) {
    int digits = digits(values);
    var out = new StringBuilder("[");
    for (int i = 0; i < values.length; i++) {
      append(out.append(i == 0 ? "" : ","), values[i], digits);
    }
    return out.append(']').toString();
  }

  private static int digits(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double closest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        least = Math.min(least, values[i]);
        most = Math.max(most, values[i]);
      }
      closest = i == 0 ? closest : Math.min(closest, values[i] - values[i - 1]);
    }
    double size = Math.max(Math.abs(least), Math.abs(most));
    double detail = closest > 0 ? Math.min(most - least, 100 * closest) : most - least;
    return DIGITS + (detail > 0 ? (int) Math.max(0, Math.ceil(Math.log10(size / detail))) : 0);
  }

  private static void append(StringBuilder out, double value, int digits) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      out.append((long) value);
    } else if (digits > MOST_DIGITS || !(size > 1e-290 && size < 1e290)) {
      out.append(exact(value));
    } else {
      int exponent = (int) Math.floor(Math.log10(size)) - digits + 1;
      long mantissa = Math.round(value / Math.pow(10, exponent));
      for (; mantissa % 10 == 0; mantissa /= 10) {
        exponent++;
      }
      out.append(mantissa).append('e').append(exponent);
    }
  }
}
