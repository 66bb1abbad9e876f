package dev.statecraft.cli.internal.data.file;

import dev.statecraft.cli.internal.data.options.LineRanges;
import dev.statecraft.cli.internal.data.spelling.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The first rows of a sheet, or of a text split in one way, and which of them is the header. */
final class HeaderSearch {
  private static final int SAMPLE = 20;

  private final ReadRequest request;
  private final List<Row> rows;
  private final int index;
  private final boolean isCutShort;

  HeaderSearch(List<Row> firstRows, ReadRequest request) {
    LineRanges skipped = request.options().part().skipped();
    this.rows =
        new ArrayList<>(
            firstRows.stream().filter(r -> !r.isEmpty() && !skipped.contains(r.line())).toList());
    this.request = request.extras().isEmpty() ? request : request.settledBy(rows);
    this.index = findHeader();
    this.isCutShort = firstRows.size() >= Limits.LINES_TO_HEADER;
  }

  /** What is asked of the file, now that its header shows which extras it has. */
  ReadRequest request() {
    return request;
  }

  /** The rows that have something in them. */
  List<Row> rows() {
    return rows;
  }

  /** Whether the file may go on past these rows. */
  boolean isCutShort() {
    return isCutShort;
  }

  boolean hasHeader() {
    return index >= 0;
  }

  /** The header, with an empty name for the row names of R if it leaves that out. */
  Row header() {
    Row header = rows.get(index);
    if (!hasBareRowNames()) {
      return header;
    }
    List<String> names = new ArrayList<>(header.cells());
    names.add(0, "");
    return new Row(header.line(), names);
  }

  List<Row> above() {
    return rows.subList(0, index);
  }

  /** A few rows of data. Those that start with # are taken for comments, unless all do. */
  List<Row> sample() {
    List<Row> below = rows.subList(request.options().noHeader() ? index : index + 1, rows.size());
    boolean allDo = below.stream().allMatch(Row::startsWithHash);
    return below.stream().filter(row -> allDo || !row.startsWithHash()).limit(SAMPLE).toList();
  }

  /** Whether each row starts with a name that has no cell in the header, as by write.table. */
  boolean hasBareRowNames() {
    List<Row> sample = sample();
    int width = rows.get(index).width();
    if (sample.isEmpty()
        || sample.stream().anyMatch(row -> row.width() != width + 1 || row.storedNumbers() != null)
        || sample.stream().allMatch(row -> row.isEmptyFrom(width))) {
      return false;
    }
    return countsRows() || sample.stream().allMatch(Row::startsQuoted);
  }

  /** Whether the first column runs 1, 2, 3. */
  boolean countsRows() {
    List<Row> sample = sample();
    return IntStream.range(0, sample.size())
        .allMatch(i -> sample.get(i).cell(0).equals(String.valueOf(i + 1)));
  }

  private int findHeader() {
    boolean byName =
        !request.options().noHeader()
            && !request.targets().stream().allMatch(ReadRequest.Target::isByPlace);
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).startsWithHash()) {
        if (!byName) {
          return request.options().noHeader() || request.isNamedBy(rows.get(i)) ? i : -1;
        }
        if (request.isNamedBy(rows.get(i))) {
          return pastTitles(i);
        }
      }
    }
    return byName ? commentedHeader() : -1;
  }

  /** A title may be no more than a column's name. Then a better header comes before any data. */
  private int pastTitles(int first) {
    int best = first;
    boolean adjacent = true;
    for (int i = first + 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.startsWithHash() && !CellText.isMissing(row.cell(0), List.of())) {
        continue;
      }
      if (row.filled().stream().anyMatch(CellText::isNumberOrDate)
          || hasWordUnder(rows.get(best), row)) {
        break;
      }
      int gain = row.filled().size() - rows.get(best).filled().size();
      adjacent = (gain > 0 || (gain == 0 && adjacent)) && request.isNamedBy(row);
      best = adjacent ? i : best;
    }
    return best;
  }

  /** Whether a row is data by its words, which may be a column's own name: y, under y, is true. */
  private boolean hasWordUnder(Row header, Row row) {
    int named = header.width();
    while (header.cell(named - 1).isEmpty()) {
      named--;
    }
    return row.isEmptyFrom(named)
        && request.targets().stream()
            .anyMatch(
                target ->
                    CellText.isWordOf(
                        request.typeOf(target), row.cell(target.placesIn(header)[0])));
  }

  /** NumPy and gnuplot put a # before the header, and some tables call a column #. */
  private int commentedHeader() {
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row row = rows.get(i);
      Row next = rows.get(i + 1);
      if (!row.startsWithHash() || next.filled().stream().noneMatch(CellText::isNumberOrDate)) {
        continue;
      }
      List<String> names = new ArrayList<>(row.cells());
      names.set(0, row.cell(0).substring(1));
      if (names.get(0).isEmpty() && names.size() > next.width()) {
        names.remove(0);
      }
      for (Row header : List.of(new Row(row.line(), names), row)) {
        if (header.width() == next.width() && request.isNamedBy(header)) {
          rows.set(i, header);
          return i;
        }
      }
    }
    return -1;
  }
}
