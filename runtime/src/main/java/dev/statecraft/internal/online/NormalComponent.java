package dev.statecraft.internal.online;

import dev.statecraft.internal.random.NormalTail;

/**
 * A normal part of a mixture, or a log-normal one.
 *
 * @param centre the mean of the value, or of its logarithm
 * @param sd on the same scale
 */
record NormalComponent(double centre, double sd, boolean logged, double weight) {
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  /** Beyond this many sds a tail is about to underflow, and its series is good to 12 digits. */
  private static final double FAR_TAIL = 36;

  /** The value at so many sds from the centre. */
  double at(double z) {
    return logged ? StrictMath.exp(centre + sd * z) : centre + sd * z;
  }

  double below(double y) {
    return logged && y <= 0 ? 0 : NormalTail.below((scaled(y) - centre) / sd);
  }

  /** The mean distance of a draw from a number, less a log-normal's own mean. */
  double excessTo(double y) {
    if (!logged) {
      return excessTo(new NormalComponent(y, 0, false, 1));
    }
    return y <= 0 ? -y : y + excessTo(new NormalComponent(scaled(y), 0, true, 1));
  }

  /**
   * The mean distance between a draw and one from another of the same kind, less both means if they
   * are log-normal. Those cancel in a ranked score, and can be large enough to round it away.
   */
  double excessTo(NormalComponent other) {
    double gap = centre - other.centre;
    double spread = Math.sqrt(sd * sd + other.sd * other.sd);
    if (logged) {
      return -2 * (meanWhereLesser(gap, spread) + other.meanWhereLesser(-gap, spread));
    }
    double z = gap / spread;
    return gap * (2 * NormalTail.below(z) - 1)
        + 2 * spread * StrictMath.exp(-z * z / 2) / ROOT_TWO_PI;
  }

  /** The part of a log-normal's mean from draws that are below those of another. */
  private double meanWhereLesser(double gap, double spread) {
    double logMean = centre + sd * sd / 2;
    double mean = StrictMath.exp(logMean);
    double z = (gap + sd * sd) / spread;
    // A wide one's mean overflows and its share underflows long before their product does.
    return Double.isFinite(mean) && z < FAR_TAIL
        ? mean * NormalTail.below(-z)
        : StrictMath.exp(logMean + logAbove(z));
  }

  /** The log of a standard normal's upper tail, far out by the series for Mills's ratio. */
  private static double logAbove(double z) {
    if (z < FAR_TAIL) {
      return StrictMath.log(NormalTail.below(-z));
    }
    double u = 1 / (z * z);
    double series = 1 - u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u)));
    return -z * z / 2 + StrictMath.log(series / (z * ROOT_TWO_PI));
  }

  private double scaled(double y) {
    return logged ? StrictMath.log(y) : y;
  }
}
