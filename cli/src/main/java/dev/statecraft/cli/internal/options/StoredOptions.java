package dev.statecraft.cli.internal.options;

import dev.statecraft.cli.internal.resume.RunRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Options as a run stores them: each name with its values as they were typed. Any option that is
 * not listed here or in {@link RunRecord#ADJUSTABLE} is taken to affect the draws, so a new one is
 * stored and checked unasked.
 */
public final class StoredOptions {
  /** They belong to one command line. The run's goals stand for the last two. */
  private static final Set<String> PASSING =
      Set.of("--out", "--resume", "--overwrite", "--json", "--ess", "--draws");

  private StoredOptions() {}

  /** Those of a command line that are worth storing. */
  public static Map<String, List<String>> of(CommandSpec command) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (OptionSpec option : given(command)) {
      if (!PASSING.contains(option.longestName())) {
        options.put(option.longestName(), valuesOf(option));
      }
    }
    return options;
  }

  /** The words of the stored options, but with those that a new command line may change. */
  public static List<String> adjusted(Map<String, List<String>> stored, CommandSpec command) {
    Map<String, List<String>> options = new LinkedHashMap<>(stored);
    given(command).stream()
        .filter(option -> !isBinding(option))
        .forEach(option -> options.put(option.longestName(), valuesOf(option)));
    List<String> words = new ArrayList<>();
    options.forEach((name, values) -> words.addAll(words(name, "=", values)));
    return words;
  }

  /** A clause on the first option of a command line that contradicts the run's own. */
  public static Optional<String> conflict(CommandSpec command, CommandSpec run) {
    for (OptionSpec now : given(command)) {
      OptionSpec then = run.findOption(now.longestName());
      if (isBinding(now) && !meaning(now.getValue()).equals(meaning(then.getValue()))) {
        return Optional.of(
            "it was started %s, and %s would change its draws"
                .formatted(
                    given(run).contains(then)
                        ? "with " + spelling(then)
                        : "without " + now.longestName(),
                    spelling(now)));
      }
    }
    return Optional.empty();
  }

  private static boolean isBinding(OptionSpec option) {
    return !PASSING.contains(option.longestName())
        && !RunRecord.ADJUSTABLE.contains(option.longestName());
  }

  private static Set<OptionSpec> given(CommandSpec command) {
    return command.commandLine().getParseResult().matchedOptionsSet();
  }

  private static List<String> valuesOf(OptionSpec option) {
    return option.arity().max() == 0 ? List.of() : List.copyOf(option.originalStringValues());
  }

  /** The order of repeats means nothing, and leaving a choice out means {@code auto}. */
  private static List<String> meaning(@Nullable Object value) {
    if (value == null || (value instanceof Enum<?> choice && choice.name().equals("AUTO"))) {
      return List.of();
    }
    Collection<?> values = value instanceof Collection<?> many ? many : List.of(value);
    return values.stream().map(String::valueOf).sorted().toList();
  }

  private static String spelling(OptionSpec option) {
    return String.join(" ", words(option.longestName(), " ", valuesOf(option)));
  }

  private static List<String> words(String name, String joint, List<String> values) {
    return values.isEmpty()
        ? List.of(name)
        : values.stream().map(value -> name + joint + value).toList();
  }
}
