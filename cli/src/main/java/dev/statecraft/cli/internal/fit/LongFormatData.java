package dev.statecraft.cli.internal.fit;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.NamedSeries;
import dev.statecraft.cli.internal.data.SeriesReader;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.DataOptions;
import dev.statecraft.cli.internal.resume.InputFile;
import dev.statecraft.cli.internal.resume.Resumption;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The series of a fit with {@code --by}, of which at least one could be read. */
public final class LongFormatData {
  private static final int MOST_LINES = 10;

  final String by;
  final List<NamedSeries> all;

  /** Those that could be read, by id, in the file's order. */
  final Map<String, Series> sound = new LinkedHashMap<>();

  /** The file's bytes, if a stored run must keep them; otherwise none. */
  final byte[] copy;

  private LongFormatData(String by, List<NamedSeries> all, byte[] copy) {
    this.by = by;
    this.all = all;
    this.copy = copy;
    for (NamedSeries series : all) {
      if (series.data() != null) {
        sound.put(series.id(), series.data());
      }
    }
  }

  /** Reads a file, or the copy that a stored run has of a stream. */
  public static LongFormatData read(
      Path path,
      DataOptions options,
      Optional<Destination> destination,
      String by,
      Structure structure,
      Console console) {
    SeriesReader file = options.reader(path, options.mainPart(), console);
    Optional<byte[]> copy =
        destination.flatMap(Destination::resumption).flatMap(Resumption::copiedStream);
    if (copy.isEmpty() && destination.isPresent() && !InputFile.lasts(path)) {
      copy = Optional.of(file.bytes());
    }
    SeriesReader reader = copy.map(bytes -> options.reader(bytes, console)).orElse(file);
    var data = new LongFormatData(by, reader.dataBy(by, structure), copy.orElse(new byte[0]));
    if (data.sound.isEmpty()) {
      throw data.refusal("no series can be read");
    }
    return data;
  }

  /** Every series, or a refusal. Their warnings become the command's. */
  Map<String, Series> requireAll(Console console) {
    if (sound.size() < all.size()) {
      throw refusal(
          "a pooled fit needs every series, and %s of %s cannot be read"
              .formatted(all.size() - sound.size(), all.size()));
    }
    Wording.firstOf(
            all.stream()
                .flatMap(
                    series ->
                        series.warnings().stream().map(text -> Wording.ofSeries(series.id(), text)))
                .toList(),
            MOST_LINES)
        .forEach(console::warn);
    return sound;
  }

  private DataException refusal(String cause) {
    List<String> faults =
        all.stream()
            .filter(series -> series.data() == null)
            .map(series -> Wording.ofSeries(series.id(), series.fault()))
            .toList();
    return new DataException(
        cause + ":\n  " + String.join("\n  ", Wording.firstOf(faults, MOST_LINES)));
  }
}
