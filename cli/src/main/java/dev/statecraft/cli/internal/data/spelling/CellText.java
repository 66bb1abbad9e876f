package dev.statecraft.cli.internal.data.spelling;

import dev.statecraft.spi.ValueType;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell may mean, whichever column it is in. */
public final class CellText {
  /** Stands for a formula whose result the workbook does not hold. */
  public static final String UNCALCULATED = "#UNCALCULATED!";

  /** The last three are #N/A in other languages. */
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "nan", "null", "<na>", "#n/a", "#nv", "#n/d", "#n/b");

  private static final Set<String> TRUE = Set.of("true", "t", "yes", "y");
  private static final Set<String> FALSE = Set.of("false", "f", "no", "n");

  private static final Pattern SHEET_ERROR = Pattern.compile("#[\\p{Lu}¡¿][\\p{Lu}/_0]+[!?]");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=[\\p{L}\\d])(?:[\\s\\h_]++|-(?=\\p{L}))(?=[\\p{L}\\d])");

  private CellText() {}

  /** A name without its letter case or what joins its words: "Very high" is VERY_HIGH. */
  public static String fold(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return BETWEEN_WORDS.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  public static boolean isMissing(String text, List<String> alsoMissing) {
    boolean isWord = text.isEmpty() || !Character.isDigit(text.charAt(0));
    return (isWord && MISSING.contains(text.toLowerCase(Locale.ROOT)))
        || alsoMissing.contains(text);
  }

  /** Whether a spreadsheet wrote this in place of a result, as it does #DIV/0!. */
  public static boolean isSheetError(String text) {
    return SHEET_ERROR.matcher(text).matches();
  }

  public static boolean isNumberOrDate(String text) {
    return WrittenNumber.parse(text) != null || WrittenDate.parse(text) != null;
  }

  /** Whether the text is a word that a column of this type would read. */
  public static boolean isWordOf(ValueType type, String text) {
    String word = fold(text);
    return type.kind() == ValueType.Kind.BOOLEAN
        ? TRUE.contains(word) || FALSE.contains(word)
        : type.levels().stream().map(CellText::fold).anyMatch(word::equals);
  }

  public static boolean isTrue(String text) {
    return TRUE.contains(fold(text));
  }
}
