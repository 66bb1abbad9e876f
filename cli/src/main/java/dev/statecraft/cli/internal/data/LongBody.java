package dev.statecraft.cli.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.ReadOptions.Separator;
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
final class LongBody implements RowSink<List<NamedSeries>> {
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]");
  private static final int MOST_TWINS = 5;

  private final Header header;
  private final Request request;
  private final @Nullable Separator separator;
  private final BiFunction<Table, Request, Series> complete;
  private final Comments comments;
  private final boolean isPadded;
  private final Conventions conventions = new Conventions();
  private final Map<String, Part> parts = new LinkedHashMap<>();

  /** {@code complete} makes a series of a table, or refuses it. */
  LongBody(
      Header header, @Nullable Separator separator, BiFunction<Table, Request, Series> complete) {
    this.header = header;
    this.request = header.request();
    this.separator = separator;
    this.complete = complete;
    this.comments = new Comments(header, request.options());
    this.isPadded = header.isPadded();
  }

  @Override
  public void accept(Row row) {
    if (!header.governs(row) || row.isEmpty() || comments.isComment(row)) {
      return;
    }
    String trimmed = row.cell(header.idPlace());
    if (!trimmed.isEmpty() && !trimmed.equals(Words.UNCALCULATED)) {
      String id = isPadded ? trimmed : row.cells().get(header.idPlace());
      parts.computeIfAbsent(id, unused -> new Part(id, row.line())).add(row);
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
    if (parts.isEmpty()) {
      throw new DataException(header.origin().name() + " has no rows under its header");
    }
    warnOfTwins();
    return parts.values().stream().map(Part::finish).toList();
  }

  /** A slip of the hand splits a series in two, and each half would be fitted without complaint. */
  private void warnOfTwins() {
    Map<String, Part> firstSpellings = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Part part : parts.values()) {
      String composed = Normalizer.normalize(part.id, Normalizer.Form.NFKC);
      String folded = UNSEEN.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
      Part twin = firstSpellings.putIfAbsent(folded, part);
      if (twin != null) {
        warnings.add(
            "%s: the id %s is like %s on line %s but for spaces, letter case or Unicode form, and is read as another series"
                .formatted(
                    header.origin().line(part.firstLine),
                    Wording.quote(part.id),
                    Wording.quote(twin.id),
                    twin.firstLine));
      }
    }
    Wording.firstOf(warnings, MOST_TWINS).forEach(request.warn());
  }

  private final class Part {
    private final String id;
    private final long firstLine;
    private final List<String> warnings = new ArrayList<>();
    private final Request own = request.warning(warnings::add);
    private @Nullable Body body = new Body(header, own, separator, conventions);
    private String fault = "";
    private boolean hasWholeRow;

    Part(String id, long firstLine) {
      this.id = id;
      this.firstLine = firstLine;
    }

    void add(Row row) {
      hasWholeRow |= header.suits(row);
      try {
        if (body != null) {
          body.take(row);
        }
      } catch (DataException refusal) {
        fault = String.valueOf(refusal.getMessage());
        body = null;
      }
    }

    NamedSeries finish() {
      // Its "id" may be any other cell, and then some real series has lost a row.
      if (!hasWholeRow) {
        throw new DataException(fault);
      }
      Series data = null;
      try {
        data = body == null ? null : complete.apply(body.finish(), own);
      } catch (DataException refusal) {
        fault = String.valueOf(refusal.getMessage());
      }
      body = null;
      return new NamedSeries(id, data, fault, List.copyOf(warnings));
    }
  }
}
