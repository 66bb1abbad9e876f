package dev.statecraft.cli.internal.data.spelling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time of day that follows a date.
 *
 * @param offset how far the clock is ahead of UTC, in days; NaN if that is not said
 */
public record TimeOfDay(double dayFraction, double offset) {
  public static final TimeOfDay MIDNIGHT = new TimeOfDay(0, Double.NaN);

  static final Pattern AFTER_DATE =
      Pattern.compile(
          "(?i)(?<date>.+?)(?:T|,?\\h+)(?<hour>\\d\\d?):(?<minute>[0-5]\\d)"
              + "(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?\\h*(?<half>[ap]m)?\\h*(?<utc>Z|UTC|GMT)?"
              + "(?:(?<sign>[+-])(?<hours>[01]\\d)(?::?(?<minutes>[0-5]\\d))?)?");

  private static final double SECONDS_A_DAY = 86_400;
  private static final int WESTMOST_ZONE = -12;
  private static final int EASTMOST_ZONE = 14;

  /** Reads a match of {@link #AFTER_DATE}, unless no clock shows such a time. */
  static @Nullable TimeOfDay of(Matcher parts) {
    double hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null) {
      if (hour < 1 || hour > 12) {
        return null;
      }
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    double seconds = 3600 * hour + 60 * number(parts, "minute") + number(parts, "second");
    double ahead = 3600 * number(parts, "hours") + 60 * number(parts, "minutes");
    boolean hasZone = parts.group("utc") != null || parts.group("sign") != null;
    double offset = "-".equals(parts.group("sign")) ? -ahead : ahead;
    // 15:00-16:00 is a span of time, as no zone is that far from UTC.
    return seconds > SECONDS_A_DAY || offset < 3600 * WESTMOST_ZONE || offset > 3600 * EASTMOST_ZONE
        ? null
        : new TimeOfDay(seconds / SECONDS_A_DAY, hasZone ? offset / SECONDS_A_DAY : Double.NaN);
  }

  public boolean hasZone() {
    return !Double.isNaN(offset);
  }

  private static double number(Matcher parts, String name) {
    String text = parts.group(name);
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }
}
