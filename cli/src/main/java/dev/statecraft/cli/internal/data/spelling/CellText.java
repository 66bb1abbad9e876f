package dev.statecraft.cli.internal.data.spelling;

import dev.statecraft.spi.Spellings;
import dev.statecraft.spi.ValueType;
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

  /** Those without ! or ? are #N/A in yet other languages, or with a reason after it. */
  private static final Pattern SHEET_ERROR =
      Pattern.compile("#(?:[\\p{Lu}¡¿][\\p{Lu}/_0]+[!?]|\\p{Lu}/\\p{Lu}(?: [\\p{L}/ ]+)?)");

  private CellText() {}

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
    return type.kind() == ValueType.Kind.BOOLEAN
        ? Spellings.truth(text).isPresent()
        : !Spellings.matches(text, type.levels()).isEmpty();
  }
}
