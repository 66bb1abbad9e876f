package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.column.Conventions;
import dev.statecraft.cli.internal.data.column.DateReadings;
import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.data.options.ReadOptions.DateOrder;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.data.spelling.WrittenDate;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Spellings;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A column that looks like times, though the model does not take it as its own. */
final class TimeLikeColumn {
  private static final Pattern YEAR_NAME =
      Pattern.compile("year|yr|date|jahr|datum|ann[ée]e|a[ñn]o|anno|jaar|år|rok|fecha");
  private static final Pattern TIME_NAME =
      Pattern.compile(
          "t|time|(time)?(stamp|step)|period|day|week|month|quarter|hour|minute|second");
  private static final Pattern STEP_NAME = Pattern.compile("t|time|(time)?(stamp|step)");
  private static final Pattern YEAR = Pattern.compile("(1[6-9]|20)\\d\\d([.,]\\d*)?");

  final String name;

  /** Whether it holds times beyond doubt. A column called "day" might count down. */
  final boolean isCertain;

  /** Whether its values should all differ, as those of "month" or "year" need not. */
  final boolean namesSteps;

  private final int place;
  private final @Nullable DateReadings dates;
  private final DoubleStream.Builder numbers = DoubleStream.builder();

  private TimeLikeColumn(String name, int place, boolean isCertain, @Nullable DateReadings dates) {
    this.name = name.isEmpty() ? "column " + (place + 1) : Wording.quote(name);
    this.place = place;
    this.isCertain = isCertain;
    this.dates = dates;
    this.namesSteps = STEP_NAME.matcher(Spellings.fold(name)).matches();
  }

  /** The column at a place, if its name or its first cells suggest times. */
  static Optional<TimeLikeColumn> in(Header header, int place, Conventions conventions) {
    ReadOptions options = header.request().options();
    List<String> cells =
        header.sample().stream()
            .map(row -> row.cell(place))
            .filter(cell -> !CellText.isMissing(cell, options.missing()))
            .toList();
    String name = header.name(place);
    if (options.dates() != DateOrder.NONE && most(cells, cell -> WrittenDate.parse(cell) != null)) {
      return Optional.of(
          new TimeLikeColumn(
              name, place, true, new DateReadings(options.dates(), conventions, place)));
    }
    if (!most(cells, cell -> WrittenNumber.parse(cell) != null)) {
      return Optional.empty();
    }
    String word = Spellings.fold(name);
    boolean isNamedYear = YEAR_NAME.matcher(word).matches();
    boolean looksDated = most(cells, YEAR.asMatchPredicate().or(WrittenDate::looksPacked));
    return isNamedYear || looksDated || TIME_NAME.matcher(word).matches()
        ? Optional.of(new TimeLikeColumn(name, place, isNamedYear && looksDated, null))
        : Optional.empty();
  }

  boolean hasDates() {
    return dates != null;
  }

  /** A cell that cannot be read says nothing, as the model does not need it. */
  void add(Row row) {
    if (dates != null) {
      dates.add(row, WrittenDate.parse(row.cell(place)));
    } else {
      WrittenNumber number = WrittenNumber.parse(row.cell(place));
      numbers.add(number == null ? Double.NaN : number.value());
    }
  }

  /** Its times: more than one set of them if day and month could be either way round. */
  List<double[]> finish() {
    return dates == null ? List.of(numbers.build().toArray()) : dates.possibleDays();
  }

  private static boolean most(List<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }
}
