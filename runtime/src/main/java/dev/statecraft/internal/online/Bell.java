package dev.statecraft.internal.online;

import dev.statecraft.internal.random.NormalTail;
import org.apache.commons.math3.special.Erf;

/**
 * A normal part of a mixture, or a log-normal one.
 *
 * @param centre the mean of the value, or of its logarithm
 * @param sd on the same scale
 */
record Bell(double centre, double sd, boolean logged, double weight) {
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  static double standardQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** The value at so many sds from the centre. */
  double at(double z) {
    return logged ? StrictMath.exp(centre + sd * z) : centre + sd * z;
  }

  double below(double y) {
    return logged && y <= 0 ? 0 : NormalTail.below((scaled(y) - centre) / sd);
  }

  /** The mean distance of a draw from a number. */
  double distanceTo(double y) {
    return logged && y <= 0 ? mean() - y : distanceTo(new Bell(scaled(y), 0, logged, 1));
  }

  /** The mean distance between a draw and one from another of the same kind. */
  double distanceTo(Bell other) {
    double gap = centre - other.centre;
    double spread = Math.sqrt(sd * sd + other.sd * other.sd);
    if (logged) {
      return mean() * signed((gap + sd * sd) / spread)
          + other.mean() * signed((other.sd * other.sd - gap) / spread);
    }
    double z = gap / spread;
    return gap * signed(z) + 2 * spread * StrictMath.exp(-z * z / 2) / ROOT_TWO_PI;
  }

  private double mean() {
    return logged ? StrictMath.exp(centre + sd * sd / 2) : centre;
  }

  private double scaled(double y) {
    return logged ? StrictMath.log(y) : y;
  }

  private static double signed(double z) {
    return 2 * NormalTail.below(z) - 1;
  }
}
