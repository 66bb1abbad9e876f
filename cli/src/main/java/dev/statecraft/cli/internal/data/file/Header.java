package dev.statecraft.cli.internal.data.file;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The row that names a file's columns, and where the model's are among them. */
public final class Header {
  private final Origin origin;
  private final ReadRequest request;
  private final Row row;
  private final List<Row> sample;
  private final int[] places;
  private final int idPlace;

  Header(HeaderSearch search, Origin origin) {
    this.origin = origin;
    this.request = search.request();
    this.row = search.header();
    this.sample = search.sample();
    this.places = request.targets().stream().mapToInt(this::place).toArray();
    this.idPlace = request.by() == null ? -1 : placeOfIds(request.by());
    for (Row above : search.above()) {
      if (isData(above)) {
        throw origin.refusal(
            above.line(),
            "this row looks like data, but the header is below it, on line %s. Move it, or give %s"
                .formatted(row.line(), request.options().part().skipOption(above.line())));
      }
    }
  }

  public Origin origin() {
    return origin;
  }

  public ReadRequest request() {
    return request;
  }

  /** The line on which the table starts. Unless there is no header, that is not data. */
  long line() {
    return row.line();
  }

  /** Whether a row is under it and is not skipped. One past the limit on lines is refused. */
  public boolean governs(Row other) {
    // A final line break leaves one more, empty, row.
    if (other.line() > Limits.LINES + (other.isEmpty() ? 1 : 0)) {
      throw new DataException(origin.name() + " has more lines than the limit of " + Limits.LINES);
    }
    return (other.line() > row.line() || (other.line() == row.line() && hasNoNames()))
        && !request.options().part().skipped().contains(other.line());
  }

  /** Whether spaces round cells are part of the file's layout. */
  public boolean isPadded() {
    return IntStream.range(0, width()).anyMatch(i -> !row.cell(i).equals(row.cells().get(i)));
  }

  /** The place of the ids of a long-format file, and otherwise -1. */
  public int idPlace() {
    return idPlace;
  }

  public boolean isBlankForModel(Row other) {
    for (int place : places) {
      if (!other.cell(place).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** A few rows of data. */
  public List<Row> sample() {
    return sample;
  }

  public String name(int place) {
    return hasNoNames() ? "" : row.cell(place);
  }

  public int width() {
    return row.width();
  }

  /** The place of each of the request's targets. */
  public int placeOf(int target) {
    return places[target];
  }

  public boolean reads(int place) {
    return Arrays.stream(places).anyMatch(used -> used == place);
  }

  /** The places of the columns that hold neither ids nor anything that the model reads. */
  public List<Integer> unused() {
    return IntStream.range(0, width())
        .filter(place -> !reads(place) && place != idPlace)
        .boxed()
        .toList();
  }

  /** Whether a row has a cell for each name, and nothing past the last. A sheet's always has. */
  public boolean suits(Row other) {
    return origin.isSheet()
        || (row.isEmptyFrom(other.width())
            && other.isEmptyFrom(width())
            && Arrays.stream(places).allMatch(place -> place < other.width()));
  }

  private boolean hasNoNames() {
    return request.options().noHeader();
  }

  private int place(ReadRequest.Target target) {
    int[] found = target.placesIn(row);
    if (hasNoNames() && (!target.isByPlace() || found.length == 0)) {
      throw refusal(
          "with --no-header, %s needs a place from 1 to %s, as in --column %s=@1"
              .formatted(target.name(), width(), target.name()));
    }
    if (found.length > 1) {
      throw refusal(
          "columns %s and %s are both called %s. Choose one, as in --column %s=@%s"
              .formatted(found[0] + 1, found[1] + 1, target.header(), target.name(), found[0] + 1));
    }
    if (!hasNoNames() && isValue(target, row.cell(found[0])) && allByPlace()) {
      throw refusal(
          "%s looks like a value of %s. Give --no-header, and if this row is a header, %s too"
              .formatted(
                  Wording.quote(row.cell(found[0])),
                  target.name(),
                  request.options().part().skipOption(row.line())));
    }
    return found[0];
  }

  private int placeOfIds(String by) {
    var ids = new ReadRequest.Target(-1, by, by, false);
    int[] found = ids.placesIn(row);
    if (hasNoNames() && (!ids.isByPlace() || found.length == 0)) {
      throw refusal(
          "with --no-header, --by needs a place from 1 to %s, as in --by @1".formatted(width()));
    }
    if (found.length == 0) {
      throw refusal(
          "--by names the column %s, but the header has only %s%s"
              .formatted(
                  Wording.quote(by),
                  Wording.list(row.filled().stream().map(Wording::quote).toList()),
                  Wording.didYouMean(by, row.filled())));
    }
    if (found.length > 1) {
      throw refusal(
          "columns %s and %s are both called %s. Choose one, as in --by @%s"
              .formatted(found[0] + 1, found[1] + 1, by, found[0] + 1));
    }
    for (int t = 0; t < places.length; t++) {
      ReadRequest.Target target = request.targets().get(t);
      if (places[t] == found[0] && (request.isTime(target) || request.isObserved(target))) {
        throw refusal(
            "--by names the column that the model reads as %s. Give the one with the id of each row's series"
                .formatted(target.name()));
      }
    }
    return found[0];
  }

  private boolean allByPlace() {
    return request.targets().stream().allMatch(ReadRequest.Target::isByPlace);
  }

  private boolean isValue(ReadRequest.Target target, String text) {
    return target.isByPlace()
        && (CellText.isNumberOrDate(text)
            || (!text.isEmpty() && CellText.isMissing(text, request.options().missing()))
            || CellText.isWordOf(request.typeOf(target), text));
  }

  private boolean isData(Row above) {
    return Arrays.stream(places).noneMatch(place -> above.cell(place).isEmpty())
        && above.filled().stream().allMatch(CellText::isNumberOrDate);
  }

  private DataException refusal(String cause) {
    return origin.refusal(row.line(), cause);
  }
}
