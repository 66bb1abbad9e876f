package dev.statecraft.cli.internal.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell may mean, whichever column it is in. */
final class Words {
  /** Stands for a formula whose result the workbook does not hold. */
  static final String UNCALCULATED = "#UNCALCULATED!";

  /** The last three are #N/A in other languages. */
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "nan", "null", "<na>", "#n/a", "#nv", "#n/d", "#n/b");

  private static final Pattern SHEET_ERROR = Pattern.compile("#[\\p{Lu}¡¿][\\p{Lu}/_0]+[!?]");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=[\\p{L}\\d])(?:[\\s\\h_]++|-(?=\\p{L}))(?=[\\p{L}\\d])");

  private Words() {}

  /** A name without its letter case or what joins its words: "Very high" is VERY_HIGH. */
  static String fold(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return BETWEEN_WORDS.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  static boolean isMissing(String text, List<String> alsoMissing) {
    boolean isWord = text.isEmpty() || !Character.isDigit(text.charAt(0));
    return (isWord && MISSING.contains(text.toLowerCase(Locale.ROOT)))
        || alsoMissing.contains(text);
  }

  /** Whether a spreadsheet wrote this in place of a result, as it does #DIV/0!. */
  static boolean isSheetError(String text) {
    return SHEET_ERROR.matcher(text).matches();
  }

  static boolean isNumberOrDate(String text) {
    return WrittenNumber.parse(text) != null || WrittenDate.parse(text) != null;
  }
}
