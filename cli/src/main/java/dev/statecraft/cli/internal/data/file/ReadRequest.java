package dev.statecraft.cli.internal.data.file;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Spellings;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a file.
 *
 * @param extras columns that are read only if the file names them
 * @param by the column that tells its series apart, if it has several
 * @param warn hears of anything that the user may not have meant
 */
public record ReadRequest(
    Structure structure,
    List<Target> targets,
    List<Target> extras,
    @Nullable String by,
    ReadOptions options,
    Consumer<String> warn) {

  /**
   * A column to read.
   *
   * @param column its index in the model
   * @param header its name in the file, or its place as in {@code @2}
   * @param isExact whether the header's letter case counts, as where a model has both y and Y
   */
  public record Target(int column, String name, String header, boolean isExact) {
    boolean isByPlace() {
      return header.matches("@[1-9]\\d{0,5}");
    }

    /** The cells of a row that would name it: those spelt exactly so, or else those alike. */
    int[] placesIn(Row row) {
      if (isByPlace()) {
        return IntStream.of(Integer.parseInt(header.substring(1)) - 1)
            .filter(place -> place < row.width())
            .toArray();
      }
      int[] exact = where(row, header::equals);
      String folded = Spellings.fold(header);
      return exact.length > 0 || isExact
          ? exact
          : where(row, c -> Spellings.fold(c).equals(folded));
    }

    private static int[] where(Row row, Predicate<String> matches) {
      return IntStream.range(0, row.width()).filter(i -> matches.test(row.cell(i))).toArray();
    }
  }

  public static ReadRequest of(
      Structure structure, List<Integer> wanted, ReadOptions options, Consumer<String> warn) {
    List<String> names = structure.columns().stream().map(Structure.Column::name).toList();
    Map<String, String> headers = headers(structure.name(), names, options.columns());
    List<String> folded =
        names.stream().map(name -> Spellings.fold(headers.getOrDefault(name, name))).toList();
    List<Target> targets =
        wanted.stream()
            .map(
                column -> {
                  String name = names.get(column);
                  boolean hasTwin = Collections.frequency(folded, folded.get(column)) > 1;
                  return new Target(column, name, headers.getOrDefault(name, name), hasTwin);
                })
            .toList();
    return new ReadRequest(structure, targets, List.of(), null, options, warn);
  }

  /** The same of a long-format file. */
  public ReadRequest splitBy(String column) {
    return new ReadRequest(structure, targets, extras, column, options, warn);
  }

  /** The same with another listener. */
  public ReadRequest withListener(Consumer<String> listener) {
    return new ReadRequest(structure, targets, extras, by, options, listener);
  }

  /** The same, but the file may lack these columns, unless {@code --column} says where they are. */
  public ReadRequest excusing(List<Integer> columns) {
    List<String> placed = options.columns().stream().map(ReadOptions.Mapping::name).toList();
    Predicate<Target> excused =
        target -> columns.contains(target.column()) && !placed.contains(target.name());
    return new ReadRequest(
        structure,
        targets.stream().filter(excused.negate()).toList(),
        options.noHeader() ? List.of() : targets.stream().filter(excused).toList(),
        by,
        options,
        warn);
  }

  /** Makes targets of the extras in whichever of these rows, as the header, has the most. */
  ReadRequest settledBy(List<Row> rows) {
    List<Target> found =
        rows.stream()
            .filter(this::isNamedBy)
            .map(row -> extras.stream().filter(extra -> extra.placesIn(row).length > 0).toList())
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<Target> all = Stream.concat(targets.stream(), found.stream()).toList();
    return new ReadRequest(structure, all, List.of(), by, options, warn);
  }

  /** Whether a row has a cell for each target. */
  boolean isNamedBy(Row row) {
    return targets.stream().allMatch(target -> target.placesIn(row).length > 0);
  }

  public boolean hasTimes() {
    return structure.timeColumn().isPresent();
  }

  public boolean isTime(Target target) {
    return target.column() == structure.timeColumn().orElse(-1);
  }

  public boolean isObserved(Target target) {
    return structure.observations().stream()
        .anyMatch(method -> method.observed().contains(target.column()));
  }

  public ValueType typeOf(Target target) {
    return structure.columns().get(target.column()).type();
  }

  private static Map<String, String> headers(
      String model, List<String> names, List<ReadOptions.Mapping> mappings) {
    Map<String, String> headers = new HashMap<>();
    for (ReadOptions.Mapping mapping : mappings) {
      if (!names.contains(mapping.name())) {
        throw new DataException(
            "--column: %s has no column %s, only %s%s"
                .formatted(
                    model,
                    Wording.quote(mapping.name()),
                    Wording.list(names),
                    names.contains(mapping.header())
                        ? ". The model's name comes first"
                        : Wording.didYouMean(mapping.name(), names)));
      }
      if (headers.put(mapping.name(), mapping.header()) != null) {
        throw new DataException("--column is given twice for " + mapping.name());
      }
    }
    return headers;
  }
}
