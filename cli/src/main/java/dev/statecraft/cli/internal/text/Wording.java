package dev.statecraft.cli.internal.text;

import dev.statecraft.spi.Capabilities;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts that messages share. */
public final class Wording {
  private static final int LONGEST_QUOTATION = 60;
  private static final int LONGEST_LIST = 30;

  private Wording() {}

  /** A user's text in quotes, cut short if need be and with invisible characters spelt out. */
  public static String quote(String text) {
    var quoted = new StringBuilder("\"");
    for (int c : text.codePoints().limit(LONGEST_QUOTATION).toArray()) {
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTATION ? "...\"" : "\"");
  }

  /** "a", "a and b", "a, b and c"; a long list ends by counting the rest. */
  public static String list(List<String> items) {
    if (items.size() > LONGEST_LIST) {
      return String.join(", ", items.subList(0, LONGEST_LIST))
          + (" and " + (items.size() - LONGEST_LIST) + " more");
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** A message about one series of many. */
  public static String ofSeries(String id, String message) {
    return "series " + quote(id) + ": " + message;
  }

  /** The first messages, and a last one that counts the rest. */
  public static List<String> firstOf(List<String> messages, int most) {
    return messages.size() <= most
        ? messages
        : Stream.concat(
                messages.stream().limit(most),
                Stream.of("and " + (messages.size() - most) + " more"))
            .toList();
  }

  /** "1 row", "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The candidate that a slip of the hand could have turned into {@code typed}, if any. */
  public static Optional<String> nearest(String typed, List<String> candidates) {
    int slips = Math.max(typed.length() > 1 ? 1 : 0, typed.length() / 3);
    return candidates.stream()
        .filter(candidate -> Math.abs(candidate.length() - typed.length()) <= slips)
        .filter(candidate -> distance(typed, candidate) <= slips)
        .min(Comparator.comparingInt(candidate -> distance(typed, candidate)));
  }

  /** ". Did you mean phi?", or nothing if no candidate is near. */
  public static String didYouMean(String typed, List<String> candidates) {
    return nearest(typed, candidates).map(near -> ". Did you mean " + near + "?").orElse("");
  }

  /** A constant as options and results spell it, such as {@code non-centred}. */
  public static String spelling(Enum<?> constant) {
    return Capabilities.spelling(constant);
  }

  /** Edits between two words, ignoring case; swapping neighbours is one edit (Damerau, 1964). */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length][b.length];
  }
}
