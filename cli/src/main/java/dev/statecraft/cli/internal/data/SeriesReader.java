package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.file.DataFile;
import dev.statecraft.cli.internal.data.file.Origin;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the columns that a model needs from a data file. docs/data-files.md gives the rules. */
public final class SeriesReader {
  /** The earliest rows of a file, its name, and how many rows it has in all. */
  public record Excerpt(Series rows, String file, int rowsInFile) {}

  private final DataFile file;
  private final ReadOptions options;
  private final Consumer<String> warn;

  /** {@code warn} hears of anything that the user may not have meant. */
  public SeriesReader(
      Path file, InputStream standardInput, ReadOptions options, Consumer<String> warn) {
    this.file = new DataFile(file, standardInput);
    this.options = options;
    this.warn = warn;
  }

  /** Whether this is the name {@code -}. */
  public static boolean isStandardInput(Path file) {
    return DataFile.isStandardInput(file);
  }

  /** Data to filter or fit. */
  public Series data(Structure structure) {
    var request = ReadRequest.of(structure, ColumnRoles.all(structure), options, warn);
    return complete(file.read(request, SeriesRows::new), request, file.name());
  }

  /** The series of a long-format file, in the order in which they first appear. */
  public List<NamedSeries> dataBy(String column, Structure structure) {
    return file.read(
        ReadRequest.of(structure, ColumnRoles.all(structure), options, warn).splitBy(column),
        (header, separator) ->
            new LongFormatRows(
                header, separator, (table, own) -> complete(table, own, "the series")));
  }

  /** The content of the file, unread. */
  public byte[] bytes() {
    return file.bytes();
  }

  /** The times and covariates of the earliest rows, to simulate at. Observations are missing. */
  public Series design(Structure structure, int mostRows) {
    return earliest(
            ReadRequest.of(structure, ColumnRoles.given(structure), options, warn), mostRows)
        .rows();
  }

  /** The same with whichever observed columns the file has, so that their gaps are known. */
  public Excerpt designWithGaps(Structure structure, int mostRows) {
    var request = ReadRequest.of(structure, ColumnRoles.all(structure), options, warn);
    return earliest(request.excusing(ColumnRoles.observed(structure)), mostRows);
  }

  private Excerpt earliest(ReadRequest request, int mostRows) {
    ValueTable table = file.read(request, SeriesRows::new);
    int rows = Math.min(mostRows, table.rows());
    new MissingCovariates(table, request, true).mend(rows);
    Series first = build(table.select(IntStream.range(0, rows).toArray()), request.structure());
    return new Excerpt(first, file.name(), table.rows());
  }

  private static Series complete(ValueTable table, ReadRequest request, String name) {
    Structure structure = request.structure();
    new MissingCovariates(table, request, false).mend(table.rows());
    Series data = build(table, structure);
    for (int column : ColumnRoles.observed(structure)) {
      if (IntStream.range(0, data.rows()).noneMatch(row -> data.has(column, row))) {
        request.warn().accept(name + " has no values of " + structure.columns().get(column).name());
      }
    }
    return data;
  }

  private static Series build(ValueTable table, Structure structure) {
    // The series keeps these, and must not keep a second copy of the values with them.
    Origin origin = table.origin;
    int[] lines = table.lines;
    Series.Builder series =
        Series.builder(structure).locateRowsWith(row -> origin.line(lines[row]));
    for (int column = 0; column < table.columns.length; column++) {
      series.cells(column, table.columns[column]);
    }
    return (table.timesAreDates ? series.timesAreDates() : series).build();
  }
}
