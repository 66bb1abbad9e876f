package dev.statecraft.cli.internal.data.spelling;

import dev.statecraft.cli.internal.data.options.ReadOptions.DateOrder;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as people write it. Its three numbers may not yet be known to be day, month or year. */
public record WrittenDate(Form form, int first, int second, int third, TimeOfDay clock) {
  /** What the spelling shows. */
  public enum Form {
    /** Year, month and day. */
    PLAIN,
    /** Year, month and 1, for a whole month or quarter. */
    PERIOD,
    /** Day and month in either order, and the year. */
    YEAR_LAST,
    /** Three short numbers in any order. */
    SHORT,
    /** A short year, a named month and a day, as in 31-Jan-24. */
    SHORT_NAMED,
    /** A short year, a month and 1, as in Jan-24, which might instead be a day in January. */
    SHORT_PERIOD
  }

  private static final int LONGEST = 64;

  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int PIVOT = 69;

  private static final List<String> MONTHS =
      Arrays.stream(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{4}|\\d\\d?)([-/]|\\. ?)(\\d\\d?)\\2(\\d{4}|\\d\\d?)\\.?");
  private static final Pattern PACKED =
      Pattern.compile(
          "(1[6-9]|20)\\d\\d(0[1-9]|1[0-2])((0[1-9]|[12]\\d|3[01])(([01]\\d|2[0-4])([0-5]\\d){0,2})?)?");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* ");
  private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)\\b");
  private static final Pattern PART = Pattern.compile("\\G[-/., ]*(\\d{1,4}(?!\\d)|[a-z]+)\\.?");

  public static @Nullable WrittenDate parse(String written) {
    if (written.length() > LONGEST || written.length() < 6) {
      return null;
    }
    if (isIso(written)) {
      return new WrittenDate(
          Form.PLAIN,
          Integer.parseInt(written, 0, 4, 10),
          Integer.parseInt(written, 5, 7, 10),
          Integer.parseInt(written, 8, 10, 10),
          TimeOfDay.MIDNIGHT);
    }
    String text = written;
    TimeOfDay clock = TimeOfDay.MIDNIGHT;
    if (text.indexOf(':') >= 0) {
      Matcher parts = TimeOfDay.AFTER_DATE.matcher(text);
      clock = parts.matches() ? TimeOfDay.of(parts) : null;
      if (clock == null) {
        return null;
      }
      text = parts.group("date");
    }
    Matcher numbers = NUMERIC.matcher(text);
    if (numbers.matches()) {
      return numeric(numbers.group(1), numbers.group(3), numbers.group(4), clock);
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return worded(ORDINAL.matcher(WEEKDAY.matcher(lower).replaceFirst("")).replaceAll(""), clock);
  }

  /** Whether a number has the digits of a likely date, as 20240131 has. */
  public static boolean looksPacked(String text) {
    return PACKED.matcher(text).matches();
  }

  /** Reads 202401, 20240131 or 202401311800, which only the user can tell from numbers. */
  public static @Nullable WrittenDate parsePacked(String text) {
    if (!text.matches("\\d{4}(\\d\\d){1,5}")) {
      return null;
    }
    var iso = new StringBuilder(text.substring(0, 4));
    for (int at = 4; at < text.length(); at += 2) {
      iso.append("--T::".charAt(at / 2 - 2)).append(text, at, at + 2);
    }
    boolean endsWithHour = iso.length() == "2024-01-31T18".length();
    return parse(endsWithHour ? iso + ":00" : iso.toString());
  }

  public boolean dependsOnOrder() {
    return form == Form.YEAR_LAST || form == Form.SHORT;
  }

  public boolean hasShortYear() {
    return form == Form.SHORT || form == Form.SHORT_NAMED || form == Form.SHORT_PERIOD;
  }

  /** Days from 1970-01-01 by the local clock, or NaN if there is no such date in this order. */
  public double days(@Nullable DateOrder order) {
    return clock.dayFraction()
        + switch (form) {
          case PLAIN, PERIOD -> day(first, second, third);
          case SHORT_NAMED ->
              order == DateOrder.YMD
                  ? day(century(third), second, first)
                  : day(century(first), second, third);
          case SHORT_PERIOD -> day(century(first), second, third);
          case YEAR_LAST -> yearLast(third, order);
          case SHORT ->
              order == DateOrder.YMD
                  ? day(century(first), second, third)
                  : yearLast(century(third), order);
        };
  }

  private double yearLast(int year, @Nullable DateOrder order) {
    if (order == DateOrder.DMY) {
      return day(year, second, first);
    }
    return order == DateOrder.MDY ? day(year, first, second) : Double.NaN;
  }

  private static double day(int year, int month, int day) {
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? (double) LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
  }

  /** The commonest spelling is told without a regular expression, for speed. */
  private static boolean isIso(String text) {
    boolean fits = text.length() == 10;
    for (int i = 0; fits && i < 10; i++) {
      char c = text.charAt(i);
      fits = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
    }
    return fits;
  }

  private static int century(int year) {
    return year + (year < PIVOT ? 2000 : 1900);
  }

  private static @Nullable WrittenDate numeric(String a, String b, String c, TimeOfDay clock) {
    if (a.length() == 4 ? c.length() == 4 : c.length() == 1) {
      return null;
    }
    Form yearLast = c.length() == 4 ? Form.YEAR_LAST : Form.SHORT;
    return new WrittenDate(
        a.length() == 4 ? Form.PLAIN : yearLast,
        Integer.parseInt(a),
        Integer.parseInt(b),
        Integer.parseInt(c),
        clock);
  }

  /** Gives each part a letter, and reads the date by the word that those spell. */
  private static @Nullable WrittenDate worded(String text, TimeOfDay clock) {
    var shape = new StringBuilder();
    int[] n = new int[3];
    int end = 0;
    for (Matcher part = PART.matcher(text); shape.length() < 3 && part.find(); end = part.end()) {
      String word = part.group(1);
      boolean isNumber = Character.isDigit(word.charAt(0));
      n[shape.length()] = isNumber ? Integer.parseInt(word) : month(word);
      shape.append(isNumber ? "nn?Y".charAt(word.length() - 1) : letter(word));
    }
    if (end < text.length() || !Character.isLetterOrDigit((text + " ").charAt(0))) {
      return null;
    }
    // 2024.01 and 1 2024 are not months.
    boolean dashed = text.contains("-") || text.contains("/");
    return switch (shape.toString()) {
      case "nMY" -> new WrittenDate(Form.PLAIN, n[2], n[1], n[0], clock);
      case "MnY" -> new WrittenDate(Form.PLAIN, n[2], n[0], n[1], clock);
      case "YMn" -> new WrittenDate(Form.PLAIN, n[0], n[1], n[2], clock);
      case "nMn" -> new WrittenDate(Form.SHORT_NAMED, n[2], n[1], n[0], clock);
      case "Mn" -> new WrittenDate(Form.SHORT_PERIOD, n[1], n[0], 1, clock);
      case "MY" -> period(n[1], n[0], clock);
      case "YM" -> period(n[0], n[1], clock);
      case "Yn" -> dashed ? period(n[0], n[1], clock) : null;
      case "nY" -> dashed ? period(n[1], n[0], clock) : null;
      case "Ymn" -> period(n[0], n[2], clock);
      case "Yqn" -> period(n[0], 3 * n[2] - 2, clock);
      case "qnY" -> period(n[2], 3 * n[1] - 2, clock);
      default -> null;
    };
  }

  private static WrittenDate period(int year, int month, TimeOfDay clock) {
    return new WrittenDate(Form.PERIOD, year, month, 1, clock);
  }

  private static char letter(String word) {
    if (month(word) > 0) {
      return 'M';
    }
    return word.equals("q") || word.equals("m") ? word.charAt(0) : '?';
  }

  private static int month(String word) {
    for (int month = 0; month < MONTHS.size(); month++) {
      if (word.length() >= 3 && MONTHS.get(month).startsWith(word)) {
        return month + 1;
      }
    }
    return 0;
  }
}
