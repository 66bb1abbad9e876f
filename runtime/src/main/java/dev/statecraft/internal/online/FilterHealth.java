package dev.statecraft.internal.online;

import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What has gone badly so far.
 *
 * @param draws how many parameter draws there were at the start
 * @param lostDraws those whose filter died at a row that they were fitted to
 * @param thinRows the rows that left few effective particles
 * @param firstThinRow where the first of them came from
 */
record FilterHealth(int draws, int lostDraws, long thinRows, String firstThinRow) {
  private static final int FEW_PARTICLES = 10;
  private static final int ENOUGH_DRAWS = 100;

  static FilterHealth of(int draws) {
    return new FilterHealth(draws, 0, 0, "");
  }

  /** Some warnings, after one about the rows that a posterior was fitted to if there are any. */
  static List<String> withInSample(List<String> warnings, int rows, String consequence) {
    List<String> all = new ArrayList<>(warnings);
    if (rows > 0) {
      all.add(
          0,
          "%s in sample: the parameters were fitted to later data too, so %s"
              .formatted(rows == 1 ? "1 row is" : rows + " rows are", consequence));
    }
    return List.copyOf(all);
  }

  FilterHealth after(Series row, double effectiveParticles, int lost) {
    boolean thin = effectiveParticles < FEW_PARTICLES;
    return new FilterHealth(
        draws,
        lostDraws + lost,
        thinRows + (thin ? 1 : 0),
        thin && thinRows == 0 ? row.locate(0) : firstThinRow);
  }

  /** The effective number of draws is NaN if no row has reweighted them. */
  List<String> warnings(double effectiveDraws) {
    List<String> warnings = new ArrayList<>();
    if (thinRows > 0) {
      warnings.add(
          "%s left fewer than %s effective particles, first at %s. Use more particles"
              .formatted(
                  thinRows == 1 ? "1 row" : thinRows + " rows", FEW_PARTICLES, firstThinRow));
    }
    if (lostDraws > 0) {
      warnings.add(
          ("%s of %s parameter draws were dropped, since their filters found a fitted row"
                  + " impossible. Use more particles, and check that these are the fitted data")
              .formatted(lostDraws, draws));
    }
    if (effectiveDraws < Math.min(ENOUGH_DRAWS, draws / 4.0)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the rows since the fit leave %.1f effective parameter draws of %s. Use more draws,"
                  + " or fit again",
              effectiveDraws,
              draws));
    }
    return warnings;
  }
}
