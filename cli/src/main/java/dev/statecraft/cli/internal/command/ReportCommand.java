package dev.statecraft.cli.internal.command;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.parameters.SavedFit;
import dev.statecraft.cli.internal.report.ReportFile;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.results.ReportResult;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.cli.internal.resume.RunRecord;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "report",
    modelTransformer = ModelCommand.HideSet.class,
    header = "Write the report of a saved fit.",
    description =
        "Writes the page that fit --out writes, from the draws that it saved, and prints the"
            + " file's name. The page needs no network and no other file.",
    footer = "  statecraft report Walk.java walk.csv --posterior results --out walk.html")
final class ReportCommand extends DataCommand {
  @Option(
      names = "--posterior",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The directory that fit --out wrote.")
  Path directory = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 2,
      description = "The file to write (default: DIR/report.html).")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 3, description = "Replace that file if it exists.")
  boolean overwrite;

  @Override
  void checkOptions() {
    if (!assignments.isEmpty()) {
      throw misuse("a report shows a fit as it was, with the values that it held: leave out --set");
    }
    if (Files.isDirectory(file())) {
      throw new StatecraftException(
          file() + " is a directory. Give --out a file, such as report.html");
    }
    if (!overwrite && Files.exists(file(), LinkOption.NOFOLLOW_LINKS)) {
      throw new StatecraftException(
          file() + " already exists. Choose another --out, or add --overwrite");
    }
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    var fit = new SavedFit<>(directory, model);
    Series data = readData(model.structure(), console);
    requireSame(data, console);
    warnIfOutdated(directory, console);
    long chosen = parsed().hasMatchedOption("--seed") ? seed : fit.seed();
    new ReportFile<>(model, source, data, dataFile, threads, console)
        .write(file(), fit, fit.held(), chosen);
    print(new ReportResult(file(), chosen), console);
  }

  private Path file() {
    return out == null ? directory.resolve(FitDirectory.REPORT) : out;
  }

  private void requireSame(Series data, Console console) {
    Optional<RunRecord> run = RunFolder.recordOfResult(directory);
    if (run.isEmpty()) {
      console.warn(
          directory
              + " has no checkpoint of its fit, so nothing shows that it had this model and these data");
    } else if (!run.get().data().digest().equals(Digests.of(data))) {
      throw new StatecraftException(
          "%s is not what the fit in %s was made from. Give the same data and options for reading them, or fit again"
              .formatted(dataFile, directory));
    }
  }
}
