package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.spelling.WrittenDate;

/** Notices times such as 20240131, between which the gaps would be wrong as numbers. */
final class PackedDates {

  private boolean allPacked = true;
  private String firstPeriod = "";
  private boolean crossesPeriods;

  void add(String time) {
    if (allPacked) {
      allPacked = WrittenDate.looksPacked(time);
      // The gaps are right while only the last two digits change, as within one month of days.
      String period = time.substring(0, Math.max(0, time.length() - 2));
      firstPeriod = firstPeriod.isEmpty() ? period : firstPeriod;
      crossesPeriods |= !period.equals(firstPeriod);
    }
  }

  boolean found() {
    return allPacked && crossesPeriods;
  }
}
