package dev.statecraft.internal.summary;

/**
 * Blends two values on a scale that is linear near a distribution's centre and reciprocal far from
 * it. A plain mean would let one value from a heavy tail drag many others outwards.
 */
record TailInterpolation(double centre, double scale) {
  static final TailInterpolation NONE = new TailInterpolation(0, 0);

  /** The value a fraction of the way from one finite value to a greater one. */
  double between(double low, double high, double fraction) {
    if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
      return low + (high - low) * fraction;
    }
    double from = squeeze(low);
    double blend = from + (squeeze(high) - from) * fraction;
    return Math.max(low, Math.min(high, centre + scale * blend / (1 - Math.abs(blend))));
  }

  private double squeeze(double value) {
    return (value - centre) / (scale + Math.abs(value - centre));
  }
}
