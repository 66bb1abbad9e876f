package dev.statecraft.cli.internal.report;

import dev.statecraft.cli.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as the page prints them. */
final class NumberText {
  private static final String UNDEFINED = "–";

  private NumberText() {}

  /** To three significant digits, though a whole part of ordinary size is never rounded. */
  static String of(double value) {
    return beside(value, value);
  }

  /** To the place at which {@code spread} has three significant digits. */
  static String beside(double value, double spread) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || value == 0) {
      return fixed(value, 0);
    }
    double unit = spread != 0 && Double.isFinite(spread) ? Math.abs(spread) : size;
    int decimals = 2 - (int) Math.floor(Math.log10(Math.min(unit, 100 * size)));
    if (size < 1e9 && size >= 1e-5) {
      return fixed(value, Math.max(0, Math.min(decimals, 12)));
    }
    int digits = Math.max(3, Math.min(12, decimals + 1 + (int) Math.floor(Math.log10(size))));
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? UNDEFINED : Numbers.nonFinite(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** "48,502". */
  static String grouped(long count) {
    var digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 row", "48,502 rows". */
  static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String percent(double share) {
    return Double.isNaN(share) ? UNDEFINED : Math.round(100 * share) + "%";
  }
}
