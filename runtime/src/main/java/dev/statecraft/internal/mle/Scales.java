package dev.statecraft.internal.mle;

import java.util.Arrays;

/** Finds how far each coordinate can move alone before the objective falls by about a half. */
final class Scales {
  /** The most for a logarithm or a logit, along which nothing is quadratic for long. */
  static final double WIDEST = 1;

  private static final double WIDEST_LINEAR = 1e6;
  private static final int MOST_TRIALS = 40;

  private Scales() {}

  /** First guesses for {@link #measure}. */
  static double[] guess(SearchPoint point) {
    double[] scales = new double[point.position().length];
    Arrays.setAll(
        scales, j -> point.linear()[j] ? 0.1 * Math.max(1, Math.abs(point.position()[j])) : 0.3);
    return scales;
  }

  /**
   * The scale of each free coordinate; the others keep their guesses.
   *
   * @param difference the second difference to aim for, which must stand clear of any noise
   */
  static double[] measure(
      Objective objective, SearchPoint point, double[] guesses, double difference) {
    double here = objective.at(point.position());
    double[] scales = guesses.clone();
    for (int j : point.free()) {
      scales[j] = along(objective, point, j, here, guesses[j], difference);
    }
    return scales;
  }

  private static double along(
      Objective objective, SearchPoint point, int j, double here, double guess, double difference) {
    double size = Math.abs(point.position()[j]);
    double widest = point.linear()[j] ? WIDEST_LINEAR * Math.max(1, size) : WIDEST;
    double narrowest = 16 * Math.ulp(point.linear()[j] ? size + 1e-100 : Math.max(1, size));
    double root = Math.sqrt(difference);
    double tooNarrow = 0;
    double tooWide = Double.POSITIVE_INFINITY;
    double scale = Math.max(narrowest, Math.min(widest, guess));
    for (int trial = 0; trial < MOST_TRIALS && tooWide > 1.5 * tooNarrow; trial++) {
      double found = secondDifference(objective, point.position(), j, here, root * scale);
      double factor = Math.max(0.03, Math.min(30, Math.sqrt(difference / found)));
      double next = Math.max(narrowest, Math.min(widest, factor * scale));
      if (next >= scale / 2 && next <= 2 * scale) {
        return next;
      }
      tooNarrow = next > scale ? scale : tooNarrow;
      tooWide = next < scale ? scale : tooWide;
      scale = next > tooNarrow && next < tooWide ? next : Math.sqrt(tooNarrow * tooWide);
    }
    return scale;
  }

  /** Its size. Beside a wall, the open side stands for both. */
  private static double secondDifference(
      Objective objective, double[] position, int j, double here, double step) {
    double above = objective.beside(position, j, step);
    double below = objective.beside(position, j, -step);
    double sum = Double.isFinite(above + below) ? above + below : 2 * Math.max(above, below);
    return Double.isFinite(sum - here) ? Math.abs(2 * here - sum) : Double.POSITIVE_INFINITY;
  }
}
