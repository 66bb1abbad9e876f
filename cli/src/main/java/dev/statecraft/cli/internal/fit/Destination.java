package dev.statecraft.cli.internal.fit;

import dev.statecraft.cli.internal.resume.Resumption;
import dev.statecraft.spi.Goal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a fit is saved, and what is saved with it so that it can be resumed.
 *
 * @param options the values of each option as they were typed, the seed included
 * @param goal when to stop, if the command line says
 * @param resumption the run that the directory holds, if this one goes on with it
 */
public record Destination(
    Path directory,
    boolean overwrite,
    Path modelFile,
    String modelDigest,
    Path dataFile,
    Map<String, List<String>> options,
    Optional<Goal> goal,
    Optional<Resumption> resumption) {
  boolean resumes() {
    return resumption.isPresent();
  }
}
