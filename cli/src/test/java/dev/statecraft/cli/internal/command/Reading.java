package dev.statecraft.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.cli.internal.data.SeriesReader;
import dev.statecraft.cli.internal.options.DataOptions;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Reads data under the options of a command line, and keeps the warnings. */
public final class Reading {
  /** What messages call data that are not in a file. */
  public static final String INPUT = "standard input";

  private static final Map<String, DataOptions> PARSED = new HashMap<>();

  public final List<String> warnings = new ArrayList<>();

  public Series read(Structure structure, String text, String options) {
    return read(structure, text.getBytes(UTF_8), options);
  }

  public Series read(Structure structure, byte[] content, String options) {
    return reader(Path.of("-"), new ByteArrayInputStream(content), options).data(structure);
  }

  public SeriesReader reader(Path file, InputStream input, String options) {
    DataOptions parsed = PARSED.computeIfAbsent(options, Reading::parse);
    return new SeriesReader(file, input, parsed.options(parsed.mainPart()), warnings::add);
  }

  public static double[] values(Series series, int column) {
    return IntStream.range(0, series.rows())
        .mapToDouble(row -> series.value(column, row))
        .toArray();
  }

  private static DataOptions parse(String options) {
    String[] words = options.isBlank() ? new String[0] : options.strip().split(" +", -1);
    return CommandLine.populateCommand(new DataOptions(), words);
  }
}
