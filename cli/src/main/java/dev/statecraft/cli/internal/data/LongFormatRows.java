package dev.statecraft.cli.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.column.Conventions;
import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.file.RowSink;
import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Series;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Deals the rows of a long-format file out to its series. A fault in one leaves the others whole.
 */
final class LongFormatRows implements RowSink<List<NamedSeries>> {
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]");
  private static final int MOST_TWINS = 5;

  private final Header header;
  private final ReadRequest request;
  private final @Nullable Separator separator;
  private final BiFunction<ValueTable, ReadRequest, Series> complete;
  private final CommentRows comments;
  private final boolean isPadded;
  private final Conventions conventions = new Conventions();
  private final Map<String, PendingSeries> byId = new LinkedHashMap<>();

  /** {@code complete} makes a series of a table, or refuses it. */
  LongFormatRows(
      Header header,
      @Nullable Separator separator,
      BiFunction<ValueTable, ReadRequest, Series> complete) {
    this.header = header;
    this.request = header.request();
    this.separator = separator;
    this.complete = complete;
    this.comments = new CommentRows(header, request.options());
    this.isPadded = header.isPadded();
  }

  @Override
  public void accept(Row row) {
    if (!header.governs(row) || row.isEmpty() || comments.isComment(row)) {
      return;
    }
    String trimmed = row.cell(header.idPlace());
    if (!trimmed.isEmpty() && !trimmed.equals(CellText.UNCALCULATED)) {
      String id = isPadded ? trimmed : row.cells().get(header.idPlace());
      byId.computeIfAbsent(id, unused -> new PendingSeries(id, row.line())).add(row);
    } else if (!request.hasTimes() || !header.isBlankForModel(row)) {
      throw new DataException(
          "%s: %s is %s, but every row needs the id of its series. If the row is not data, give %s"
              .formatted(
                  header.origin().cell(row, header.idPlace()),
                  request.by(),
                  trimmed.isEmpty() ? "blank" : "a formula whose result the workbook does not hold",
                  request.options().part().skipOption(row.line())));
    }
  }

  /** The series, in the order in which they first appear. */
  @Override
  public List<NamedSeries> finish() {
    if (byId.isEmpty()) {
      throw new DataException(header.origin().name() + " has no rows under its header");
    }
    warnOfLostCharacters();
    warnOfTwins();
    return byId.values().stream().map(PendingSeries::finish).toList();
  }

  /** A decoder puts one mark for all the bytes that it cannot read, which may join two series. */
  private void warnOfLostCharacters() {
    byId.values().stream()
        .filter(series -> series.id.contains("\uFFFD"))
        .findFirst()
        .map(
            series ->
                "%s: the id %s has a character that could not be decoded, and ids that differ only there are read as one series. Check the file's encoding"
                    .formatted(header.origin().line(series.firstLine), Wording.quote(series.id)))
        .ifPresent(request.warn());
  }

  /** A slip of the hand splits a series in two, and each half would be fitted without complaint. */
  private void warnOfTwins() {
    Map<String, PendingSeries> firstSpellings = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (PendingSeries series : byId.values()) {
      String composed = Normalizer.normalize(series.id, Normalizer.Form.NFKC);
      String folded = UNSEEN.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
      PendingSeries twin = firstSpellings.putIfAbsent(folded, series);
      if (twin != null) {
        warnings.add(
            "%s: the id %s is like %s on line %s but for spaces, letter case or Unicode form, and is read as another series"
                .formatted(
                    header.origin().line(series.firstLine),
                    Wording.quote(series.id),
                    Wording.quote(twin.id),
                    twin.firstLine));
      }
    }
    Wording.firstOf(warnings, MOST_TWINS).forEach(request.warn());
  }

  private final class PendingSeries {
    private final String id;
    private final long firstLine;
    private final List<String> warnings = new ArrayList<>();
    private final ReadRequest own = request.withListener(warnings::add);
    private @Nullable SeriesRows rows = new SeriesRows(header, own, separator, conventions);
    private String fault = "";
    private boolean hasWholeRow;

    PendingSeries(String id, long firstLine) {
      this.id = id;
      this.firstLine = firstLine;
    }

    void add(Row row) {
      hasWholeRow |= header.suits(row);
      try {
        if (rows != null) {
          rows.take(row);
        }
      } catch (DataException refusal) {
        fault = String.valueOf(refusal.getMessage());
        rows = null;
      }
    }

    NamedSeries finish() {
      // Its "id" may be any other cell, and then some real series has lost a row.
      if (!hasWholeRow) {
        throw new DataException(fault);
      }
      Series data = null;
      try {
        data = rows == null ? null : complete.apply(rows.finish(), own);
      } catch (DataException refusal) {
        fault = String.valueOf(refusal.getMessage());
      }
      rows = null;
      return new NamedSeries(id, data, fault, List.copyOf(warnings));
    }
  }
}
