package dev.statecraft.cli.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The row that names a file's columns, and where the model's are among them. */
final class Header {
  private final Origin origin;
  private final Request request;
  private final Row row;
  private final List<Row> sample;
  private final int[] places;

  Header(Top top, Origin origin) {
    this.origin = origin;
    this.request = top.request();
    this.row = top.header();
    this.sample = top.sample();
    this.places = request.targets().stream().mapToInt(this::place).toArray();
    for (Row above : top.above()) {
      if (isData(above)) {
        throw origin.refusal(
            above.line(),
            "this row looks like data, but the header is below it, on line %s. Move it, or give %s"
                .formatted(row.line(), request.options().part().skipOption(above.line())));
      }
    }
  }

  Origin origin() {
    return origin;
  }

  /** The line on which the table starts. Unless there is no header, that is not data. */
  long line() {
    return row.line();
  }

  boolean isAbove(Row other) {
    return other.line() > row.line() || (other.line() == row.line() && hasNoNames());
  }

  /** A few rows of data. */
  List<Row> sample() {
    return sample;
  }

  String name(int place) {
    return hasNoNames() ? "" : row.cell(place);
  }

  int width() {
    return row.width();
  }

  /** The place of each of the request's targets. */
  int placeOf(int target) {
    return places[target];
  }

  boolean reads(int place) {
    return Arrays.stream(places).anyMatch(used -> used == place);
  }

  /** The places of the columns that the model does not read. */
  List<Integer> unused() {
    return IntStream.range(0, width()).filter(place -> !reads(place)).boxed().toList();
  }

  /** Whether a row has a cell for each name, and nothing past the last. A sheet's always has. */
  boolean suits(Row other) {
    return origin.isSheet()
        || (row.isEmptyFrom(other.width())
            && other.isEmptyFrom(width())
            && Arrays.stream(places).allMatch(place -> place < other.width()));
  }

  private boolean hasNoNames() {
    return request.options().noHeader();
  }

  private int place(Request.Target target) {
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

  private boolean allByPlace() {
    return request.targets().stream().allMatch(Request.Target::isByPlace);
  }

  private boolean isValue(Request.Target target, String text) {
    return target.isByPlace()
        && (Words.isNumberOrDate(text)
            || (!text.isEmpty() && Words.isMissing(text, request.options().missing()))
            || WordColumn.isWord(request.structure().columns().get(target.column()).type(), text));
  }

  private boolean isData(Row above) {
    return Arrays.stream(places).noneMatch(place -> above.cell(place).isEmpty())
        && above.filled().stream().allMatch(Words::isNumberOrDate);
  }

  private DataException refusal(String cause) {
    return origin.refusal(row.line(), cause);
  }
}
