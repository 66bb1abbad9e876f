package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.starter.BundledLibrary;
import dev.statecraft.cli.internal.starter.StarterProject;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "new",
    header = "Start a Maven project with a model, data and a test.",
    description = "%nWrites the project, and prints its directory. It never replaces a file.%n",
    footer = "%nExample:%n  statecraft new my-model")
final class NewCommand {
  @Parameters(paramLabel = "DIR", description = "A directory that is empty, or does not exist yet.")
  Path directory = Path.of("");

  void run(Console console, String version) throws IOException {
    var project = new StarterProject(version, BundledLibrary.find(version));
    Path target = directory.toString().isEmpty() ? Path.of(".") : directory;
    project.writeTo(target);
    console.results().write(target + "\n");
    console.results().flush();
    console
        .messages()
        .println(
            project.library().isPresent()
                ? "Run 'mvn test' there. Its README.md has the rest."
                : "The project needs Statecraft's jars, which are not published: run"
                    + " 'mvn install -DskipTests' once in a clone of Statecraft.\n"
                    + "Then run 'mvn test' in the project. Its README.md has the rest.");
  }
}
