package dev.statecraft.cli.internal.options;

import dev.statecraft.FilterKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the methods that tune a particle filter for themselves. Null is not given. */
final class ParticleOptions {
  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 5,
      converter = Converters.Count.class,
      description = "The number of particles (default: tuned to the data).")
  @Nullable Integer particles;

  @Option(
      names = "--filter",
      paramLabel = "F",
      order = 6,
      converter = FilterNames.class,
      completionCandidates = FilterNames.class,
      description =
          "The filter that estimates the likelihood: ${COMPLETION-CANDIDATES} (default: auto).")
  @Nullable FilterKind filter;

  static final class FilterNames extends Converters.Names<FilterKind> {
    FilterNames() {
      super(FilterKind.class);
    }
  }
}
