package dev.statecraft.spark;

import dev.statecraft.DataException;
import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one cell of an observation or a covariate. */
final class Cells {
  private static final Pattern JOINERS = Pattern.compile("[\\s_-]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
  private static final Pattern TRUE = Pattern.compile("(?i)t(rue)?|y(es)?");
  private static final Pattern FALSE = Pattern.compile("(?i)f(alse)?|no?");

  private Cells() {}

  /** A name in any letter case and however its words are joined. */
  static String loosely(String name) {
    return JOINERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /**
   * The number that the model sees, which is NaN for null.
   *
   * @throws DataException with a message that lacks only the row
   */
  static double read(Structure.Column column, @Nullable Object cell) {
    if (cell == null) {
      return Double.NaN;
    }
    if (cell instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (cell instanceof Number number) {
      if (Double.isNaN(number.doubleValue())) {
        throw refusal(column, "NaN", "a number");
      }
      return number.doubleValue();
    }
    String text = cell.toString().strip();
    return switch (column.type().kind()) {
      case REAL, INTEGER -> number(column, text, "a number");
      case BOOLEAN -> truth(column, text);
      case ENUM -> level(column, text);
    };
  }

  static String quote(String text) {
    return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
  }

  private static double truth(Structure.Column column, String text) {
    if (TRUE.matcher(text).matches()) {
      return 1;
    }
    return FALSE.matcher(text).matches() ? 0 : number(column, text, "true or false");
  }

  private static double number(Structure.Column column, String text, String wanted) {
    if (!isNumber(text)) {
      throw refusal(column, quote(text), wanted);
    }
    return Double.parseDouble(text);
  }

  private static double level(Structure.Column column, String text) {
    List<String> levels = column.type().levels();
    if (levels.contains(text)) {
      return levels.indexOf(text);
    }
    List<String> spellings = levels.stream().map(Cells::loosely).toList();
    int level = spellings.indexOf(loosely(text));
    if (level < 0 || level != spellings.lastIndexOf(loosely(text))) {
      throw refusal(column, quote(text), "one of " + String.join(", ", levels));
    }
    return level;
  }

  private static DataException refusal(Structure.Column column, String cell, String wanted) {
    return new DataException(
        "%s is %s, but it must be %s. Only null marks a value as missing"
            .formatted(column.name(), cell, wanted));
  }
}
