package dev.statecraft.internal.prior;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Lists the names that a user could have meant. */
public final class NameSuggestions {
  private NameSuggestions() {}

  /** The names, with commas between them, starting with those most like the one given. */
  public static String nearestFirst(String given, List<String> names) {
    Set<String> wanted = fragments(given);
    return names.stream()
        .sorted(Comparator.comparingDouble(name -> -likeness(wanted, fragments(name))))
        .collect(joining(", "));
  }

  private static double likeness(Set<String> a, Set<String> b) {
    return a.stream().filter(b::contains).count() / (double) (a.size() + b.size());
  }

  /** The letters and the pairs of neighbours in a name, its two ends included. */
  private static Set<String> fragments(String name) {
    String padded = " " + name.toLowerCase(Locale.ROOT) + " ";
    return IntStream.range(0, 2 * padded.length() - 2)
        .mapToObj(i -> padded.substring(i / 2, i / 2 + 1 + i % 2))
        .collect(toSet());
  }
}
