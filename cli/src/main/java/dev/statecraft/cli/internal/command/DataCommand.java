package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.DataOptions;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on a model and its data. */
abstract class DataCommand extends ModelCommand {
  @Parameters(
      index = "1",
      paramLabel = "DATA.csv",
      description =
          "The data: CSV, TSV or xlsx with a header that names the model's columns, or - for"
              + " standard input.")
  Path dataFile = Path.of("");

  @Mixin DataOptions dataOptions = new DataOptions();

  final Series readData(Structure structure, Console console) {
    return dataOptions.data(dataFile, structure, console);
  }
}
