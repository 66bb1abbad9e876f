package dev.statecraft.cli.internal.report;

import dev.statecraft.Posterior;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that a report describes.
 *
 * @param source the text of the model's file
 * @param held the values that {@code --set} gave
 * @param warnings any that the posterior lacks, such as the data reader's
 * @param <M> the model
 */
public record ReportedFit<M>(
    CompiledModel<M> model,
    String source,
    Series data,
    Path dataFile,
    Map<String, double[]> held,
    Posterior<M> posterior,
    Bands bands,
    List<String> warnings) {

  /** The data's name without its directory, which would mean nothing to another reader. */
  String dataName() {
    String name = String.valueOf(dataFile.getFileName());
    return name.isEmpty() || name.equals("-") ? "standard input" : name;
  }
}
