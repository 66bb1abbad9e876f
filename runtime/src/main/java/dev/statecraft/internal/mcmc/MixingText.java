package dev.statecraft.internal.mcmc;

import dev.statecraft.internal.diagnostics.NumberText;
import java.util.Map;

/** Prints the statistics that a sampler gives for each move or parameter, as {@code kind(name)}. */
final class MixingText {
  private static final int WIDTH = 100;

  private MixingText() {}

  /** Lines that each start with a line break; none for a sampler without such statistics. */
  static String of(Map<String, Double> statistics) {
    return list("Acceptance rates:", "acceptanceRate(", statistics)
        + list("Missing information:", "missingInformation(", statistics);
  }

  private static String list(String heading, String prefix, Map<String, Double> statistics) {
    StringBuilder text = new StringBuilder();
    statistics.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            String entry =
                key.substring(prefix.length(), key.length() - 1)
                    + " "
                    + NumberText.decimals(value, 2);
            text.append(text.isEmpty() ? "\n" + heading : ";");
            boolean fits = text.length() - text.lastIndexOf("\n") + entry.length() < WIDTH;
            text.append(fits ? " " : "\n  ").append(entry);
          }
        });
    return text.toString();
  }
}
