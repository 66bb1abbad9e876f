package dev.statecraft.internal.diagnostics;

import java.util.Locale;

/** Numbers rounded for tables and messages, which are the same in every locale. */
public final class NumberText {
  private NumberText() {}

  /** A number to three significant digits, or to the nearest whole number if that shows more. */
  public static String rounded(double x) {
    return significant(x, 3);
  }

  /** The same with this many significant digits. */
  static String significant(double x, int digits) {
    return toPlace(x, place(x, digits));
  }

  /** A number with this many decimals. */
  public static String decimals(double x, int count) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "NA" : x > 0 ? "inf" : "-inf";
    }
    return String.format(Locale.ROOT, "%." + count + "f", x);
  }

  /** Shows as many places as three digits of the spread take, and two digits of x at least. */
  public static String location(double x, double spread) {
    return toPlace(x, spread > 0 ? Math.min(place(spread, 3), place(x, 2)) : place(x, 6));
  }

  /** The power of ten of the last of this many significant digits. */
  private static int place(double x, int digits) {
    return x == 0 || !Double.isFinite(x)
        ? 0
        : (int) Math.floor(Math.log10(Math.abs(x))) - digits + 1;
  }

  private static String toPlace(double x, int place) {
    double size = Math.abs(x);
    if (x == 0 || !Double.isFinite(x) || (size >= 1e-5 && size < 1e9 && place >= -12)) {
      return decimals(x, Math.max(0, Math.min(12, -place)));
    }
    int decimals = place(x, 1) - place;
    return String.format(Locale.ROOT, "%." + (decimals > 12 ? 3 : Math.max(1, decimals)) + "e", x);
  }
}
