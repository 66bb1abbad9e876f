package dev.statecraft.spark;

import dev.statecraft.DataException;
import dev.statecraft.spi.Spellings;
import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one cell of an observation or a covariate. */
final class CellReader {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");

  private CellReader() {}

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
    Optional<Boolean> truth = Spellings.truth(text);
    if (truth.isPresent()) {
      return truth.get() ? 1 : 0;
    }
    return number(column, text, "true or false");
  }

  private static double number(Structure.Column column, String text, String wanted) {
    if (!isNumber(text)) {
      throw refusal(column, quote(text), wanted);
    }
    return Double.parseDouble(text);
  }

  private static double level(Structure.Column column, String text) {
    List<String> levels = column.type().levels();
    List<String> meant = Spellings.matches(text, levels);
    if (meant.size() != 1) {
      throw refusal(column, quote(text), "one of " + String.join(", ", levels));
    }
    return levels.indexOf(meant.get(0));
  }

  private static DataException refusal(Structure.Column column, String cell, String wanted) {
    return new DataException(
        "%s is %s, but it must be %s. Only null marks a value as missing"
            .formatted(column.name(), cell, wanted));
  }
}
