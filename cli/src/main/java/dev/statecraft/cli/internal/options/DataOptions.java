package dev.statecraft.cli.internal.options;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.data.SeriesReader;
import dev.statecraft.cli.internal.data.options.LineRanges;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads a data file. docs/data-files.md describes them. */
public final class DataOptions {
  /** Puts them last in a command's help. */
  private static final int ORDER = 200;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      order = ORDER,
      converter = Mappings.class,
      description =
          "Read a column of the model from one with another header, as in y=Close, or by its"
              + " place, as in y=@2. Repeat it for each column.")
  List<ReadOptions.Mapping> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = ORDER + 1,
      description = "The sheet of a workbook, if several have the model's columns.")
  @Nullable String sheet;

  @Option(
      names = "--skip-lines",
      paramLabel = "LINES",
      order = ORDER + 2,
      converter = Lines.class,
      description = "Lines of the file that are not data, such as units or totals: 2,40-42,105-.")
  LineRanges skipped = LineRanges.NONE;

  @Option(
      names = "--no-header",
      order = ORDER + 3,
      description = "The file's first row is data. Give each column its place with --column.")
  boolean noHeader;

  @Option(
      names = "--separator",
      paramLabel = "S",
      order = ORDER + 4,
      converter = Separators.class,
      description = "comma, semicolon, tab, bar or space (default: whichever the header has).")
  ReadOptions.@Nullable Separator separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = ORDER + 5,
      converter = Encodings.class,
      description = "The file's encoding, if it is neither Unicode nor Windows-1252.")
  @Nullable Charset encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = ORDER + 6,
      converter = Marks.class,
      description = "The decimal mark: point or comma. The other one groups thousands.")
  ReadOptions.@Nullable Mark decimal;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      order = ORDER + 7,
      converter = DateOrders.class,
      description = "The order of day, month and year: dmy, mdy, ymd or my; none for numbers.")
  ReadOptions.@Nullable DateOrder dates;

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      order = ORDER + 8,
      description = "Another way that the file marks a missing value, such as -999. Repeatable.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--hash-rows",
      paramLabel = "KIND",
      order = ORDER + 9,
      converter = HashRowKinds.class,
      description = "What full rows that start with # are: comments or data.")
  ReadOptions.@Nullable HashRows hashRows;

  @Option(
      names = "--empty-rows",
      paramLabel = "KIND",
      order = ORDER + 10,
      converter = EmptyRowKinds.class,
      description = "Without a time column: missing makes each empty row a step, skip drops it.")
  ReadOptions.@Nullable EmptyRows emptyRows;

  @Option(
      names = "--row-order",
      paramLabel = "ORDER",
      order = ORDER + 11,
      converter = RowOrders.class,
      description = "oldest-first, newest-first, or sort to put the rows in order of time.")
  ReadOptions.@Nullable RowOrder rowOrder;

  @Option(
      names = "--repeated-times",
      paramLabel = "RULE",
      order = ORDER + 12,
      converter = Merges.class,
      description = "Make one row of those that share a time: first, last, mean or sum.")
  ReadOptions.@Nullable Merge repeatedTimes;

  @Option(
      names = "--missing-covariates",
      paramLabel = "RULE",
      order = ORDER + 13,
      converter = Fills.class,
      description =
          "Fill them by previous, interpolate or zero, or skip the observations that need them.")
  ReadOptions.@Nullable Fill missingCovariates;

  private boolean inputIsSpent;

  /** Whether an empty row is to count as a step. */
  public boolean keepsEmptyRows() {
    return emptyRows == ReadOptions.EmptyRows.MISSING;
  }

  /** Data to filter or fit. */
  public Series data(Path file, Structure structure, Console console) {
    return reader(file, mainPart(), console).data(structure);
  }

  /** The times and covariates of the earliest rows of a command's only file. */
  public Series design(Path file, Structure structure, int mostRows, Console console) {
    return reader(file, mainPart(), console).design(structure, mostRows);
  }

  /** Refuses a design that has fewer rows than any {@code --steps} asks for. */
  public static void requireSteps(Series design, @Nullable Integer steps, Path file) {
    if (steps != null && design.rows() < steps) {
      throw new StatecraftException(
          "--steps is %s, but %s has only %s"
              .formatted(steps, file, Wording.count(design.rows(), "row")));
    }
  }

  /** A reader for any file. A command's second file has a sheet, lines and order of its own. */
  public SeriesReader reader(Path file, ReadOptions.Part part, Console console) {
    if (SeriesReader.isStandardInput(file)) {
      if (inputIsSpent) {
        throw new StatecraftException("only one file can be -, which is standard input");
      }
      inputIsSpent = true;
    }
    return new SeriesReader(file, System.in, options(part), console::warn);
  }

  /** A reader for the copy of a stream. */
  public SeriesReader reader(byte[] copy, Console console) {
    return new SeriesReader(
        Path.of("-"), new ByteArrayInputStream(copy), options(mainPart()), console::warn);
  }

  /** The sheet, lines and order of a command's main file. */
  public ReadOptions.Part mainPart() {
    return new ReadOptions.Part("--", sheet, skipped, rowOrder);
  }

  /** All that a reader needs, for a file with this sheet, lines and order. */
  public ReadOptions options(ReadOptions.Part part) {
    return new ReadOptions(
        part,
        columns,
        noHeader,
        separator,
        encoding,
        decimal,
        dates,
        missing,
        hashRows,
        emptyRows,
        repeatedTimes,
        missingCovariates);
  }

  static final class Mappings implements ITypeConverter<ReadOptions.Mapping> {
    @Override
    public ReadOptions.Mapping convert(String text) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new TypeConversionException(Wording.quote(text) + " is not of the form y=Close");
      }
      return new ReadOptions.Mapping(sides[0].strip(), sides[1].strip());
    }
  }

  public static final class Lines implements ITypeConverter<LineRanges> {
    @Override
    public LineRanges convert(String text) {
      return LineRanges.parse(text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      Wording.quote(text) + " is not a list of lines such as 2,40-42,105-"));
    }
  }

  static final class Encodings implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            Wording.quote(text) + " is not an encoding such as windows-1250 or Shift_JIS");
      }
    }
  }

  static final class Separators extends Converters.Names<ReadOptions.Separator> {
    Separators() {
      super(ReadOptions.Separator.class);
    }
  }

  static final class Marks extends Converters.Names<ReadOptions.Mark> {
    Marks() {
      super(ReadOptions.Mark.class);
    }
  }

  static final class DateOrders extends Converters.Names<ReadOptions.DateOrder> {
    DateOrders() {
      super(ReadOptions.DateOrder.class);
    }
  }

  static final class HashRowKinds extends Converters.Names<ReadOptions.HashRows> {
    HashRowKinds() {
      super(ReadOptions.HashRows.class);
    }
  }

  static final class EmptyRowKinds extends Converters.Names<ReadOptions.EmptyRows> {
    EmptyRowKinds() {
      super(ReadOptions.EmptyRows.class);
    }
  }

  public static final class RowOrders extends Converters.Names<ReadOptions.RowOrder> {
    RowOrders() {
      super(ReadOptions.RowOrder.class);
    }
  }

  static final class Merges extends Converters.Names<ReadOptions.Merge> {
    Merges() {
      super(ReadOptions.Merge.class);
    }
  }

  static final class Fills extends Converters.Names<ReadOptions.Fill> {
    Fills() {
      super(ReadOptions.Fill.class);
    }
  }
}
