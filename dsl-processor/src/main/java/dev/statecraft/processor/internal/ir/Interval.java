package dev.statecraft.processor.internal.ir;

/** The numbers between two bounds, each of which may be left out. */
public record Interval(double lower, boolean lowerOpen, double upper, boolean upperOpen) {
  public static final Interval REALS = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval POSITIVE = open(0, Double.POSITIVE_INFINITY);
  public static final Interval NON_NEGATIVE = closed(0, Double.POSITIVE_INFINITY);
  public static final Interval UNIT = closed(0, 1);

  /** An infinite bound is always left out. */
  public Interval {
    lowerOpen |= Double.isInfinite(lower);
    upperOpen |= Double.isInfinite(upper);
  }

  public static Interval open(double lower, double upper) {
    return new Interval(lower, true, upper, true);
  }

  public static Interval closed(double lower, double upper) {
    return new Interval(lower, false, upper, false);
  }

  public boolean contains(double x) {
    return (lowerOpen ? lower < x : lower <= x) && (upperOpen ? x < upper : x <= upper);
  }

  /** The same without its bounds. */
  public Interval interior() {
    return open(lower, upper);
  }

  /** The smallest interval that holds both. */
  public Interval hull(Interval other) {
    double low = Math.min(lower, other.lower);
    double high = Math.max(upper, other.upper);
    return new Interval(
        low,
        !contains(low) && !other.contains(low),
        high,
        !contains(high) && !other.contains(high));
  }

  /** The condition that {@code x} lies within the finite bounds. It fails for NaN. */
  public Expr holds(Expr x) {
    Expr above = x.real(lower).apply(lowerOpen && Double.isFinite(lower) ? Op.LESS : Op.AT_MOST, x);
    return Double.isFinite(upper)
        ? above.and(x.apply(upperOpen ? Op.LESS : Op.AT_MOST, x.real(upper)))
        : above;
  }

  @Override
  public String toString() {
    return (lowerOpen ? "(" : "[")
        + Notation.of(lower)
        + ", "
        + Notation.of(upper)
        + (upperOpen ? ")" : "]");
  }
}
