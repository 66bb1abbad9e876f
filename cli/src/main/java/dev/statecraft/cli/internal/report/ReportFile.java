package dev.statecraft.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.io.PendingFile;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Puts the report of a model and its data on the disk, whole or not at all.
 *
 * @param <M> the model
 */
public final class ReportFile<M> {
  private final CompiledModel<M> model;
  private final String source;
  private final Series data;
  private final Path dataFile;
  private final int threads;
  private final Console console;

  /** Reads the model's source now, since it may be edited during a long fit. */
  public ReportFile(
      CompiledModel<M> model,
      Path modelFile,
      Series data,
      Path dataFile,
      int threads,
      Console console) {
    this.model = model;
    this.data = data;
    this.dataFile = dataFile;
    this.threads = threads;
    this.console = console;
    try {
      source = new String(Files.readAllBytes(modelFile), UTF_8);
    } catch (IOException fault) {
      throw FileFaults.cannot("read", modelFile, fault);
    }
  }

  /** Writes it, in place of any file of that name. The seed is for any smoothing that is left. */
  public void write(Path file, Posterior<M> posterior, Map<String, double[]> held, long seed) {
    Bands bands = Bands.of(model, data, posterior, seed, threads);
    var fit =
        new ReportedFit<>(
            model, source, data, dataFile, held, posterior, bands, console.warnings());
    try {
      PendingFile.write(file, FitPage.of(fit));
    } catch (IOException fault) {
      throw FileFaults.cannot("write", file, fault);
    }
  }

  /** The same for a fit that has just been saved, and so has succeeded whatever goes wrong here. */
  public void attempt(Path file, Posterior<M> posterior, Map<String, double[]> held) {
    try {
      write(file, posterior, held, posterior.seed());
    } catch (RuntimeException | Error fault) {
      console.warn(
          (fault instanceof StatecraftException
                  ? fault.getMessage()
                  : "cannot write " + file + ": " + fault)
              + ". The draws are saved, and the report command can try again");
    }
  }
}
