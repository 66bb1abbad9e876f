package dev.statecraft.cli.internal.data.file;

import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a table from text. Its separator is the one at which a row names the model's columns. */
final class CsvFile {
  private final RereadableText text;
  private final Origin origin;
  private final ReadRequest request;
  private final Map<Separator, HeaderSearch> searches = new EnumMap<>(Separator.class);
  private final List<CsvRows.Fault> faults = new ArrayList<>();

  private CsvFile(RereadableText text, Origin origin, ReadRequest request) {
    this.text = text;
    this.origin = origin;
    this.request = request;
  }

  static <T> T read(Reader reader, String name, ReadRequest request, RowSink.Factory<T> sink)
      throws IOException {
    return new CsvFile(new RereadableText(reader), new Origin(name, false), request).read(sink);
  }

  private <T> T read(RowSink.Factory<T> sink) {
    Separator separator = separator();
    HeaderSearch search = search(separator);
    var header = new Header(search, origin);
    if (search.hasBareRowNames()
        && !(search.sample().get(0).startsQuoted() && search.countsRows())) {
      warnOfRowNames(separator, search);
    }
    RowSink<T> rowSink = sink.under(header, header.width() > 1 ? separator : null);
    var dittos = new DittoMarks(separator.character, origin, request.warn());
    Optional<CsvRows.Fault> fault =
        new CsvRows(separator)
            .read(text.allFrom(header.line()), header.line(), dittos.andThen(rowSink::accept))
            .filter(found -> !request.options().part().skipped().containsAllFrom(found.line()));
    if (fault.isPresent()) {
      throw origin.refusal(fault.get().line(), fault.get().cause());
    }
    return rowSink.finish();
  }

  private Separator separator() {
    Separator said = request.options().separator();
    List<Separator> marks =
        said != null
            ? List.of(said)
            : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA).stream()
                .filter(mark -> mark == Separator.COMMA || text.startHas(mark.character))
                .toList();
    List<Separator> fitting = marks.stream().filter(mark -> search(mark).hasHeader()).toList();
    // Without names to find, any separator fits. A comma is the likeliest to be inside a cell.
    Comparator<Separator> byWidth =
        Comparator.comparingInt(
            mark -> request.options().noHeader() ? Math.min(2, width(mark)) : width(mark));
    Optional<Separator> widest =
        fitting.stream().max(byWidth.thenComparing(Comparator.reverseOrder()));
    if (widest.isPresent() && (said != null || splitsCells(widest.get()))) {
      return widest.get();
    }
    if (said == null && text.startHas(' ') && isSpaced()) {
      return Separator.SPACE;
    }
    if (widest.isPresent()) {
      return forOneColumn(widest.get());
    }
    boolean hasRows = marks.stream().anyMatch(mark -> !search(mark).rows().isEmpty());
    for (CsvRows.Fault fault : faults) {
      if (fault.isTooLarge() || !hasRows) {
        throw origin.refusal(fault.line(), fault.cause());
      }
    }
    throw MissingHeader.refusal(marks.stream().map(this::search).toList(), origin, request);
  }

  private int width(Separator separator) {
    return search(separator).header().width();
  }

  /** Under a single name, 1,5 may be a row name and a value, or one number. */
  private boolean splitsCells(Separator separator) {
    HeaderSearch search = search(separator);
    if (separator == Separator.COMMA && commasMayBeInNumbers(search)) {
      boolean oneName = search.hasBareRowNames() && width(separator) == 2;
      boolean said = request.options().decimal() == ReadOptions.Mark.COMMA;
      return width(separator) > 1 && !oneName && !(request.options().noHeader() && said);
    }
    return width(separator) > 1;
  }

  private static boolean commasMayBeInNumbers(HeaderSearch search) {
    return search.sample().stream()
        .filter(row -> row.width() > 1)
        .allMatch(
            row ->
                !row.startsQuoted()
                    && !row.cell(1).isEmpty()
                    && WrittenNumber.parse(String.join(",", row.cells()).strip()) != null);
  }

  /** Any title has spaces, so they count only if the rows below agree. */
  private boolean isSpaced() {
    HeaderSearch search = search(Separator.SPACE);
    if (!search.hasHeader() || search.sample().isEmpty()) {
      return false;
    }
    int width = width(Separator.SPACE);
    return width > 1 && search.sample().stream().allMatch(row -> row.width() == width);
  }

  /** Commas in a file of one column belong to its numbers, unless they might follow labels. */
  private Separator forOneColumn(Separator fitting) {
    HeaderSearch search = search(Separator.COMMA);
    if (!search.hasHeader() || !commasMayBeInNumbers(search)) {
      return search.hasHeader() && fitting != Separator.COMMA ? Separator.COMMA : fitting;
    }
    List<Row> rows = search.sample();
    boolean allSplit = !rows.isEmpty() && rows.stream().allMatch(row -> row.width() == 2);
    if (allSplit && request.options().decimal() == null && areLabels(rows)) {
      throw origin.refusal(
          rows.get(0).line(),
          "%s may be one number or two cells, and the header has one name. Give --decimal comma, or name both columns"
              .formatted(Wording.quote(String.join(",", rows.get(0).cells()))));
    }
    return search(Separator.SEMICOLON).hasHeader() ? Separator.SEMICOLON : fitting;
  }

  private static boolean areLabels(List<Row> rows) {
    double[] labels =
        rows.stream().mapToDouble(row -> Numbers.parse(row.cell(0)).orElse(Double.NaN)).toArray();
    return IntStream.range(1, labels.length).allMatch(i -> labels[i] > labels[i - 1])
        || IntStream.range(1, labels.length).allMatch(i -> labels[i] < labels[i - 1]);
  }

  /** Rows with one cell too many are also what bare decimal commas look like. */
  private void warnOfRowNames(Separator separator, HeaderSearch search) {
    long line = search.sample().get(0).line();
    String cause = "each row has one cell more than the header";
    if (separator == Separator.COMMA
        && search.sample().stream().allMatch(CsvFile::mayHaveSplitNumber)) {
      throw origin.refusal(
          line,
          cause
              + ". If the first is a row name, start the header with a comma. If numbers have"
              + " commas, put quotes round them");
    }
    request
        .warn()
        .accept(origin.line(line) + ": " + cause + ", so the first is read as a row name");
  }

  private static boolean mayHaveSplitNumber(Row row) {
    return IntStream.range(1, row.width())
        .anyMatch(
            i ->
                row.cell(i).matches("\\d.*")
                    && row.cell(i - 1).matches("[+-]?\\d+")
                    && (i > 1 || !row.cell(i).contains(".")));
  }

  private HeaderSearch search(Separator separator) {
    return searches.computeIfAbsent(separator, this::split);
  }

  /** A title need not be valid CSV, so this goes on from the line after a fault. */
  private HeaderSearch split(Separator separator) {
    List<Row> rows = new ArrayList<>();
    long line = 1;
    while (line <= text.topLines()) {
      Optional<CsvRows.Fault> fault =
          new CsvRows(separator).read(text.topFrom(line), line, rows::add);
      fault.ifPresent(faults::add);
      line = fault.map(found -> found.line() + 1).orElse(Long.MAX_VALUE);
    }
    return new HeaderSearch(rows, request);
  }
}
