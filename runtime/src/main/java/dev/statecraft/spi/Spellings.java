package dev.statecraft.spi;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** How data may spell a column's name, a truth value or an enum's constant, in any source. */
public final class Spellings {
  private static final List<String> TRUE = List.of("true", "t", "yes", "y");
  private static final List<String> FALSE = List.of("false", "f", "no", "n");

  /** A hyphen before a digit is a sign, so that "t-1" is not "t1". */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=[\\p{L}\\d])(?:[\\s\\h_]++|-(?=\\p{L}))(?=[\\p{L}\\d])");

  private Spellings() {}

  /** A name without its letter case or what joins its words: "Very high" is VERY_HIGH. */
  public static String fold(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return BETWEEN_WORDS.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The truth value that a word such as "yes" or "F" stands for, if any. */
  public static Optional<Boolean> truth(String text) {
    String word = fold(text);
    return TRUE.contains(word) || FALSE.contains(word)
        ? Optional.of(TRUE.contains(word))
        : Optional.empty();
  }

  /** The names that a text may mean: itself if it is one, or else all that fold as it does. */
  public static List<String> matches(String text, List<String> names) {
    String word = fold(text);
    return names.contains(text)
        ? List.of(text)
        : names.stream().filter(name -> fold(name).equals(word)).toList();
  }
}
