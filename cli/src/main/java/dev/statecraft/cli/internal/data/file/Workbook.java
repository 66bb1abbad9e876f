package dev.statecraft.cli.internal.data.file;

import dev.statecraft.DataException;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.text.Wording;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads a table from an xlsx workbook: from the one sheet that has the model's columns. */
final class Workbook {
  private final String name;
  private final ReadRequest request;
  private final List<Sheet> sheets;
  private final SheetCells cells;
  private long firstHiddenRow;

  private Workbook(String name, ReadRequest request, List<Sheet> sheets, SheetCells cells) {
    this.name = name;
    this.request = request;
    this.sheets = sheets;
    this.cells = cells;
  }

  static <T> T read(Path file, String name, ReadRequest request, RowSink.Factory<T> sink)
      throws IOException {
    try {
      WorkbookArchive archive = WorkbookArchive.inspect(file, name);
      try (var book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(archive.hasStyles(), false))) {
        var cells = new SheetCells(book.isDate1904(), archive.awaitsCalculation());
        return new Workbook(name, request, book.getSheets().toList(), cells).read(sink);
      }
    } catch (StatecraftException refusal) {
      throw refusal;
    } catch (ZipException | EOFException | RuntimeException fault) {
      // The library meets what it does not expect with any unchecked exception.
      throw new StatecraftException(
          name
              + " is damaged, or is a kind of workbook that cannot be read. Save it again as"
              + " plain xlsx or CSV",
          fault);
    }
  }

  private <T> T read(RowSink.Factory<T> sink) throws IOException {
    Map<Sheet, HeaderSearch> searches = new LinkedHashMap<>();
    for (Sheet sheet : candidates()) {
      List<Row> rows = new ArrayList<>();
      read(sheet, Limits.LINES_TO_HEADER, rows::add);
      var search = new HeaderSearch(rows, request);
      if (!search.rows().isEmpty()) {
        searches.put(sheet, search);
      }
    }
    Sheet sheet = choose(searches);
    HeaderSearch search = Objects.requireNonNull(searches.get(sheet));
    if (!search.hasHeader()) {
      throw MissingHeader.refusal(List.of(search), origin(sheet), request);
    }
    RowSink<T> rowSink = sink.under(new Header(search, origin(sheet)), null);
    read(sheet, Long.MAX_VALUE, rowSink::accept);
    if (firstHiddenRow > 0) {
      request
          .warn()
          .accept(origin(sheet).line(firstHiddenRow) + ": hidden rows such as this are read too");
    }
    return rowSink.finish();
  }

  private List<Sheet> candidates() {
    String said = request.options().part().sheet();
    if (said == null) {
      return sheets.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    }
    return Stream.concat(
            sheets.stream().filter(sheet -> said.strip().equalsIgnoreCase(sheet.getName().strip())),
            sheets.stream().filter(sheet -> said.equals(String.valueOf(sheet.getIndex() + 1))))
        .findFirst()
        .map(List::of)
        .orElseThrow(
            () ->
                new DataException(
                    "%s has no sheet %s, only %s"
                        .formatted(name, Wording.quote(said), list(sheets))));
  }

  private Sheet choose(Map<Sheet, HeaderSearch> searches) {
    List<Sheet> filled = List.copyOf(searches.keySet());
    List<Sheet> fitting =
        searches.entrySet().stream()
            .filter(e -> e.getValue().hasHeader())
            .map(Map.Entry::getKey)
            .toList();
    if (fitting.size() == 1 || filled.size() == 1) {
      return fitting.isEmpty() ? filled.get(0) : fitting.get(0);
    }
    String option = request.options().part().sheetOption();
    if (filled.isEmpty()) {
      throw new DataException(
          sheets.size() == 1
              ? name + " is empty"
              : "%s: the sheets read are empty. Choose among %s with %s"
                  .formatted(name, list(sheets), option));
    }
    if (fitting.isEmpty()) {
      throw new DataException(
          "%s: none of the sheets %s has a header with %s. Give %s, and --column for other names"
              .formatted(
                  name,
                  list(filled),
                  Wording.list(request.targets().stream().map(ReadRequest.Target::header).toList()),
                  option));
    }
    throw new DataException(
        "%s: the sheets %s each have the model's columns. Choose one with %s"
            .formatted(name, list(fitting), option));
  }

  /** Hands over each row up to a line. A sheet leaves out empty rows, so they are put back. */
  private void read(Sheet sheet, long lastLine, Consumer<Row> rows) throws IOException {
    firstHiddenRow = 0;
    try (var stream = sheet.openStream()) {
      long line = 0;
      for (Iterator<org.dhatim.fastexcel.reader.Row> stored = stream.iterator();
          line < lastLine && stored.hasNext(); ) {
        var next = stored.next();
        long number = Math.max(line + 1, next.getRowNum());
        // Past the limit, the empty rows would only delay the refusal.
        line = number > Limits.LINES ? Math.min(number, lastLine) - 1 : line;
        while (++line < Math.min(number, lastLine)) {
          rows.accept(new Row(line, List.of()));
        }
        if (line == number) {
          Row row = cells.row(line, next);
          if (firstHiddenRow == 0 && next.isHidden() && !row.isEmpty()) {
            firstHiddenRow = line;
          }
          rows.accept(row);
        }
      }
    }
  }

  private Origin origin(Sheet sheet) {
    return new Origin(name + "[" + sheet.getName().replaceAll("\\p{Cc}", " ") + "]", true);
  }

  private static String list(List<Sheet> sheets) {
    return Wording.list(sheets.stream().map(sheet -> Wording.quote(sheet.getName())).toList());
  }
}
