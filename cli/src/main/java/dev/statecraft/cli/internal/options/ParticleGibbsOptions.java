package dev.statecraft.cli.internal.options;

import dev.statecraft.ParticleGibbs;
import dev.statecraft.PathUpdate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that only {@code --method particle-gibbs} has. */
final class ParticleGibbsOptions {
  @Option(
      names = "--paths",
      paramLabel = "P",
      order = 8,
      converter = PathNames.class,
      completionCandidates = PathNames.class,
      description =
          "How particle-gibbs updates the path: ${COMPLETION-CANDIDATES} (default: auto).")
  @Nullable PathUpdate paths;

  @Option(
      names = "--augment",
      paramLabel = "NAME",
      order = 8,
      split = ",",
      description = "Parameters that particle-gibbs also updates inside a filter, with the path.")
  List<String> augmented = new ArrayList<>();

  /** One of them that was given. */
  Optional<String> given() {
    return paths != null
        ? Optional.of("--paths")
        : Optional.of("--augment").filter(any -> !augmented.isEmpty());
  }

  <M> ParticleGibbs<M> apply(ParticleGibbs<M> sampler, @Nullable Integer particles) {
    return (particles == null ? sampler : sampler.particles(particles))
        .paths(Objects.requireNonNullElse(paths, PathUpdate.AUTO))
        .augment(augmented.toArray(String[]::new));
  }

  static final class PathNames extends Converters.Names<PathUpdate> {
    PathNames() {
      super(PathUpdate.class);
    }
  }
}
