package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.column.ColumnReader;
import dev.statecraft.cli.internal.data.column.Conventions;
import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.Origin;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.file.RowSink;
import dev.statecraft.cli.internal.data.options.ReadOptions.EmptyRows;
import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import dev.statecraft.cli.internal.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the rows under a header, and hands those that are data to the columns' readers. */
final class SeriesRows implements RowSink<ValueTable> {
  private final Header header;
  private final Origin origin;
  private final ReadRequest request;
  private final List<ColumnReader> readers = new ArrayList<>();
  private final IntStream.Builder lines = IntStream.builder();
  private final CommentRows comments;
  private final StrayRows strays;
  private final InferredRowOrder rowOrder;
  private final boolean hasLabels;
  // Empty rows wait here, as they count only if a row with something in it follows.
  private final BitSet pendingEmptyLines = new BitSet();
  private final BitSet emptySteps = new BitSet();

  private @Nullable Row firstRow;

  /** The rows of a file that holds one series. */
  SeriesRows(Header header, @Nullable Separator separator) {
    this(header, header.request(), separator, new Conventions());
  }

  /** One series of several, which share conventions but each have their own warnings. */
  SeriesRows(
      Header header, ReadRequest request, @Nullable Separator separator, Conventions conventions) {
    this.header = header;
    this.origin = header.origin();
    this.request = request;
    this.comments = new CommentRows(header, request.options());
    this.strays = new StrayRows(header, request.options());
    this.rowOrder = new InferredRowOrder(header, request, conventions);
    List<Integer> unused = header.unused();
    this.hasLabels =
        header.sample().stream()
            .anyMatch(row -> unused.stream().anyMatch(place -> !row.cell(place).isEmpty()));
    for (int t = 0; t < request.targets().size(); t++) {
      readers.add(ColumnReader.of(header, request, t, separator, conventions));
    }
  }

  @Override
  public void accept(Row row) {
    if (!header.governs(row)) {
      return;
    }
    if (row.isEmpty()) {
      pendingEmptyLines.set((int) row.line(), mayBeStep(row));
    } else if (!comments.isComment(row)) {
      take(row);
    }
  }

  /** Takes a row that is neither empty nor a comment. */
  void take(Row row) {
    requireWidth(row);
    // Without a time or any value, a row only holds what stands beside the table.
    if (!request.hasTimes() || !header.isBlankForModel(row)) {
      addEmptySteps();
      add(row);
    }
  }

  @Override
  public ValueTable finish() {
    strays.finish();
    double[][] columns = new double[request.structure().columns().size()][];
    int[] lineOfRow = lines.build().toArray();
    for (int t = 0; t < readers.size(); t++) {
      columns[request.targets().get(t).column()] = readers.get(t).finish();
    }
    for (int column = 0; column < columns.length; column++) {
      if (columns[column] == null) {
        columns[column] = new double[lineOfRow.length];
        Arrays.fill(columns[column], Double.NaN);
      }
    }
    warnOfEmptySteps();
    var table =
        new ValueTable(
            origin, columns, lineOfRow, readers.stream().anyMatch(ColumnReader::hasDates));
    return request.hasTimes() ? TimeOrder.byTime(table, request) : rowOrder.arrange(table);
  }

  private void add(Row row) {
    strays.add(row);
    for (ColumnReader reader : readers) {
      reader.add(row);
    }
    rowOrder.add(row);
    lines.add((int) row.line());
    firstRow = firstRow == null ? row : firstRow;
  }

  private boolean mayBeStep(Row row) {
    EmptyRows said = request.options().emptyRows();
    if (request.hasTimes() || said != null) {
      return !request.hasTimes() && said == EmptyRows.MISSING;
    }
    boolean hasEveryCell = origin.isSheet() || row.width() > 1 || header.width() == 1;
    return hasEveryCell && !(hasLabels && firstRow == null);
  }

  private void addEmptySteps() {
    if (pendingEmptyLines.isEmpty()) {
      return;
    }
    int first = pendingEmptyLines.nextSetBit(emptySteps.length());
    if (hasLabels && request.options().emptyRows() == null) {
      throw origin.refusal(
          first,
          "this empty row may be a step with nothing observed, or only a space. Give --empty-rows"
              + " missing or --empty-rows skip");
    }
    for (int line = first; line >= 0; line = pendingEmptyLines.nextSetBit(line + 1)) {
      var empty = new Row(line, List.of());
      readers.forEach(reader -> reader.add(empty));
      rowOrder.add(empty);
      lines.add(line);
      emptySteps.set(line);
    }
    pendingEmptyLines.clear();
  }

  private void warnOfEmptySteps() {
    if (!emptySteps.isEmpty() && request.options().emptyRows() == null) {
      int others = emptySteps.cardinality() - 1;
      request
          .warn()
          .accept(
              "%s: this empty row%s is read as a step with nothing observed. To say so or not, give --empty-rows missing or skip"
                  .formatted(
                      origin.line(emptySteps.nextSetBit(0)),
                      others == 0 ? "" : ", like " + others + " more,"));
    }
  }

  /** Rows may all end in a spare separator. If only some do, a cell may have been split. */
  private void requireWidth(Row row) {
    boolean suits = header.suits(row);
    if (suits && (origin.isSheet() || firstRow == null || row.width() == firstRow.width())) {
      return;
    }
    boolean byFirst = suits && firstRow != null && firstRow.width() != header.width();
    int width = byFirst ? Objects.requireNonNull(firstRow).width() : header.width();
    throw origin.refusal(
        row.line(),
        "the row %s has %s, but %s has %s. %s. If the row is not data, give %s"
            .formatted(
                Wording.quote(String.join(",", row.cells())),
                Wording.count(row.width(), "cell"),
                byFirst ? "the first row" : "the header",
                width,
                row.width() > width
                    ? "Put quotes round a cell that has the separator in it"
                    : "A missing value needs an empty cell or NA",
                request.options().part().skipOption(row.line())));
  }
}
