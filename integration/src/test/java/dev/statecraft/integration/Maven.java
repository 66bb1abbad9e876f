package dev.statecraft.integration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The Maven that runs these tests, with a local repository of its own. */
final class Maven {
  private Maven() {}

  static Path localRepository(Path project) {
    return project.resolve("local repository");
  }

  /** What it would download comes from the outer build's local repository, which is only read. */
  static String run(Path project, String phase) throws IOException, InterruptedException {
    Files.writeString(
        project.resolve("settings.xml"),
        """
        <settings><mirrors><mirror>
          <id>outer</id><mirrorOf>external:*</mirrorOf><url>%s</url>
        </mirror></mirrors></settings>
        """
            .formatted(Path.of(System.getProperty("outer.repository")).toUri()));
    // Without a .mvn of its own, it would take the compiler's exports from Statecraft's.
    Path config = Files.createDirectories(project.resolve(".mvn"));
    Files.writeString(config.resolve("jvm.config"), "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Path maven =
        Path.of(
            System.getProperty("outer.maven"),
            "bin",
            File.separatorChar == '/' ? "mvn" : "mvn.cmd");
    return ProcessResult.of(
            project,
            List.of(
                maven.toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "--lax-checksums",
                "--settings=settings.xml",
                "--global-settings=settings.xml",
                "-Dmaven.repo.local=" + localRepository(project),
                "-DargLine=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                phase))
        .success();
  }
}
