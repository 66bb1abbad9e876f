package dev.statecraft.cli.internal.data.spelling;

import dev.statecraft.cli.internal.data.options.ReadOptions.Mark;
import dev.statecraft.cli.internal.text.Numbers;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, and what it shows of their convention.
 *
 * @param decimal the mark that was read as the decimal mark, if any
 * @param grouping the mark that groups its thousands, if a point or a comma does
 * @param isDoubtful whether its decimal mark might group thousands instead, as in 1,234
 */
public record WrittenNumber(
    double value, @Nullable Mark decimal, @Nullable Mark grouping, boolean isDoubtful) {
  private static final int EXACT_DIGITS = 15;
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)([.,])(\\d++))?");

  public static @Nullable WrittenNumber parse(String written) {

    String text = written.replace('\u2212', '-');
    double value = shortDecimal(text);
    if (Double.isNaN(value)) {
      value = Numbers.parse(text.replace(',', '.')).orElse(Double.NaN);
    }
    if (Double.isNaN(value)) {
      return grouped(text);
    }
    int at = Math.max(text.indexOf('.'), text.indexOf(','));
    return new WrittenNumber(
        value,
        at < 0 ? null : mark(text.charAt(at)),
        null,
        at > 0 && at == text.length() - 4 && THOUSANDS.matcher(text).matches());
  }

  private static @Nullable WrittenNumber grouped(String text) {
    Matcher parts = GROUPED.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    boolean isWhole = parts.group(3) == null;
    OptionalDouble value =
        Numbers.parse(
            parts.group(1).replace(parts.group(2), "") + (isWhole ? "" : "." + parts.group(4)));
    return value.isEmpty()
        ? null
        : new WrittenNumber(
            value.getAsDouble(),
            isWhole ? null : mark(parts.group(3).charAt(0)),
            mark(parts.group(2).charAt(0)),
            false);
  }

  private static @Nullable Mark mark(char c) {
    return switch (c) {
      case '.' -> Mark.POINT;
      case ',' -> Mark.COMMA;
      default -> null;
    };
  }

  /**
   * Reads most cells without a regular expression, and gives NaN for the rest. The digits and the
   * power of ten are both exact, so their quotient is correctly rounded.
   */
  private static double shortDecimal(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    long digits = 0;
    long scale = 0;
    int count = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (scale == 0 && mark(c) != null) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = count == 0 ? Double.NaN : (double) digits / (double) Math.max(1, scale);
    return start == 0 ? size : -size;
  }
}
