package dev.statecraft.cli.internal.data.file;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.spelling.CellText;
import dev.statecraft.cli.internal.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Explains why no row names the model's columns. */
final class MissingHeader {
  /** A row, and the signs that it was meant as the header, the strongest first. */
  private record Guess(Row row, int found, boolean headsTable, long words) {}

  private MissingHeader() {}

  /** Finds the row most like a header, in any of the ways to split the file. */
  static DataException refusal(List<HeaderSearch> searches, Origin origin, ReadRequest request) {
    List<Guess> guesses = new ArrayList<>();
    for (HeaderSearch search : searches) {
      List<Row> rows = search.rows().stream().filter(row -> !row.startsWithHash()).toList();
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        boolean alike = i + 1 == rows.size() || rows.get(i + 1).width() == row.width();
        long words = row.filled().stream().filter(MissingHeader::isWord).count();
        int found = request.targets().size() - absent(row, request).size();
        guesses.add(new Guess(row, found, words > 1 && alike && rows.size() > i + 1, words));
      }
    }
    return guesses.stream()
        .max(
            Comparator.comparingInt(Guess::found)
                .thenComparing(Guess::headsTable)
                .thenComparingLong(Guess::words)
                .thenComparingLong(guess -> -guess.row().line()))
        .map(guess -> origin.refusal(guess.row().line(), cause(guess, request)))
        .orElseGet(() -> new DataException(origin.name() + " " + emptiness(searches)));
  }

  private static boolean isWord(String cell) {
    return cell.codePoints().anyMatch(Character::isLetter) && !CellText.isNumberOrDate(cell);
  }

  private static String emptiness(List<HeaderSearch> searches) {
    return searches.stream().allMatch(search -> search.rows().isEmpty() && !search.isCutShort())
        ? "is empty"
        : "has only comments or empty rows in its first " + Limits.LINES_TO_HEADER + " lines";
  }

  private static List<ReadRequest.Target> absent(Row row, ReadRequest request) {
    return request.targets().stream().filter(target -> target.placesIn(row).length == 0).toList();
  }

  private static String cause(Guess guess, ReadRequest request) {
    Row row = guess.row();
    List<ReadRequest.Target> absent = absent(row, request);
    if (absent.isEmpty()) {
      return "this row may be the header, but with columns given by place it must come first. Give "
          + (request.options().part().skipOption(1) + "-" + (row.line() - 1));
    }
    String needs =
        "%s needs the %s %s"
            .formatted(
                request.structure().name(),
                absent.size() == 1 ? "column" : "columns",
                Wording.list(absent.stream().map(MissingHeader::describe).toList()));
    if (guess.words() == 0) {
      return "%s, but no row names the columns. Add a header, or give --no-header --column %s=@1"
          .formatted(needs, absent.get(0).name());
    }
    List<String> spare =
        row.filled().stream()
            .filter(
                name ->
                    request.targets().stream().noneMatch(t -> name.equalsIgnoreCase(t.header())))
            .toList();
    return "%s, but the header has only %s. %s"
        .formatted(
            needs,
            Wording.list(row.filled().stream().map(Wording::quote).toList()),
            advice(absent, spare));
  }

  private static String describe(ReadRequest.Target target) {
    return target.header().equals(target.name())
        ? target.name()
        : Wording.quote(target.header()) + " for " + target.name();
  }

  private static String advice(List<ReadRequest.Target> absent, List<String> spare) {
    for (ReadRequest.Target target : absent) {
      Optional<String> near = Wording.nearest(target.header(), spare);
      if (near.isPresent()) {
        return "If that is it, give --column " + target.name() + "=" + Wording.quote(near.get());
      }
    }
    return "Say which to read with --column " + absent.get(0).name() + "=HEADER";
  }
}
