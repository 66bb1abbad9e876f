package dev.statecraft.cli.internal.data;

import java.util.regex.Pattern;

/** Notices times such as 20240131, between which the gaps would be wrong as numbers. */
final class PackedDates {
  private static final Pattern PACKED =
      Pattern.compile("(1[6-9]|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])?");

  private boolean allPacked = true;
  private String firstPeriod = "";
  private boolean crossesPeriods;

  static boolean isPacked(String time) {
    return PACKED.matcher(time).matches();
  }

  void add(String time) {
    if (allPacked) {
      allPacked = isPacked(time);
      // The gaps are right within one month of days, or one year of months.
      String period = time.substring(0, Math.max(0, time.length() - 2));
      firstPeriod = firstPeriod.isEmpty() ? period : firstPeriod;
      crossesPeriods |= !period.equals(firstPeriod);
    }
  }

  boolean found() {
    return allPacked && crossesPeriods;
  }
}
