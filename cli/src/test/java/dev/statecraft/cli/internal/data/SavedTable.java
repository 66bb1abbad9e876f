package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.*;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random table, and a random way to save it that leaves nothing in doubt. */
final class SavedTable {
  static final List<String> LEVELS = List.of("TRÈS_BAS", "HIGH");
  private static final List<String> DATES =
      List.of(
          "uuuu-MM-dd",
          "uuuu/M/d",
          "dd.MM.uuuu",
          "d/M/uuuu",
          "M/d/uuuu",
          "d-MMM-uu",
          "MMMM d, uuuu",
          "uuuu-MM-dd'T00:00:00Z'");

  /** Days, amounts, counts and levels, oldest first. */
  final double[][] columns;

  /** The line on which each of those rows was written. */
  final int[] lines;

  final byte[] bytes;
  String options = "";

  private final Random random;
  private final boolean isWorkbook;
  private final boolean storesDates;
  private final boolean from1904;
  private final boolean decimalComma;
  private final boolean grouped;
  private final String separator;
  private final DateTimeFormatter dates;

  SavedTable(long seed) {
    random = new Random(seed);
    isWorkbook = random.nextInt(4) == 0;
    storesDates = random.nextBoolean();
    from1904 = random.nextBoolean();
    decimalComma = random.nextBoolean();
    grouped = random.nextBoolean();
    separator = pick(List.of(",", ";", "\t", "|"));
    dates = DateTimeFormatter.ofPattern(pick(DATES), Locale.ENGLISH);
    lines = new int[3 + random.nextInt(12)];
    columns = new double[4][lines.length];
    // The first day is a 20th, which settles the order of day and month.
    columns[0][0] =
        (double) LocalDate.of(1975 + random.nextInt(50), 1 + random.nextInt(12), 20).toEpochDay();
    for (int row = 0; row < lines.length; row++) {
      columns[0][row] = row == 0 ? columns[0][0] : columns[0][row - 1] + 1 + random.nextInt(20);
      columns[1][row] = orMissing((random.nextInt(2_000_000) - 1_000_000) / 100.0);
      columns[2][row] = orMissing(random.nextInt(900));
      columns[3][row] = orMissing(random.nextInt(2));
    }
    List<List<Object>> rows = layOut();
    bytes = isWorkbook ? workbook(rows) : text(rows);
  }

  private List<List<Object>> layOut() {
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    boolean hasRowNames = random.nextBoolean();
    boolean newestFirst = random.nextBoolean();
    options = pick(List.of("", "--column y=Close"));
    List<String> names = List.of("t", options.isEmpty() ? "y" : "Close", "count", "level");
    List<List<Object>> rows = new ArrayList<>();
    sometimes(() -> rows.add(List.of("Débit; as measured, \"daily\"")));
    sometimes(() -> rows.add(List.of()));
    rows.add(row(hasRowNames, "", order.stream().map(c -> scruffy(names.get(c)))));
    for (int i = 0; i < lines.length; i++) {
      int row = newestFirst ? lines.length - 1 - i : i;
      sometimes(() -> rows.add(List.of("# checked")));
      rows.add(row(hasRowNames, "" + (i + 1), order.stream().map(c -> cell(c, columns[c][row]))));
      lines[row] = rows.size();
    }
    sometimes(() -> rows.add(List.of("", "", "", "")));
    sometimes(() -> rows.add(List.of()));
    return rows;
  }

  private static List<Object> row(boolean hasName, String name, Stream<?> cells) {
    return Stream.<Object>concat(Stream.of(name).limit(hasName ? 1 : 0), cells).toList();
  }

  private Object cell(int column, double value) {
    if (Double.isNaN(value)) {
      return pick(List.of("", "NA", "NaN", "#N/A", " ", "nan"));
    }
    boolean stored = isWorkbook && random.nextInt(4) > 0;
    char mark = decimalComma ? ',' : '.';
    return switch (column) {
      case 0 ->
          isWorkbook && storesDates
              ? Xlsx.number(value + (from1904 ? 24_107 : 25_569), Xlsx.DATE)
              : dates.format(LocalDate.ofEpochDay((long) value));
      case 1 ->
          stored
              ? value
              : String.format(
                  decimalComma ? Locale.GERMANY : Locale.US, grouped ? "%,.2f" : "%.2f", value);
      case 2 -> stored ? value : (int) value + pick(List.of("", mark + "0"));
      default -> scruffy(LEVELS.get((int) value).replace("_", pick(List.of("_", " "))));
    };
  }

  private byte[] workbook(List<List<Object>> rows) {
    Xlsx book = new Xlsx();
    book.settings = "<workbookPr date1904='" + from1904 + "'/>";
    sometimes(() -> book.sheet("About", List.of(List.of("Notes"))));
    return book.sheet("Data", rows).bytes();
  }

  private byte[] text(List<List<Object>> rows) {
    boolean quoteAll = random.nextInt(4) == 0;
    String end = pick(List.of("\n", "\r\n", "\r"));
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> quote(cell.toString(), quoteAll))
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining(end, "", pick(List.of("", end))));
    Charset charset = pick(List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252")));
    boolean marked = charset.name().startsWith("UTF") && random.nextBoolean();
    return ((marked ? "\uFEFF" : "") + text).getBytes(charset);
  }

  private String quote(String cell, boolean always) {
    return always || cell.contains(separator) || cell.contains("\"")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private String scruffy(String word) {
    List<String> spaces = List.of("", "", " ", "\u00a0");
    return pick(spaces)
        + pick(List.of(word, word.toUpperCase(Locale.ROOT), word.toLowerCase(Locale.ROOT)))
        + pick(spaces);
  }

  private double orMissing(double value) {
    return random.nextInt(6) == 0 ? NaN : value;
  }

  private void sometimes(Runnable change) {
    if (random.nextInt(4) == 0) {
      change.run();
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
