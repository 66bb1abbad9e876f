package dev.statecraft.internal.prior;

import dev.statecraft.spi.PriorSpec;

/** One number that is sampled. */
public final class Element {
  /** Within this many doubles of a bound, much of a density may lie where no double does. */
  private static final int CROWDED_ULPS = 1000;

  /** A method's support may vary. These, with zero, are the bounds at which densities pile up. */
  private static final Interval USUAL_BOUNDS = new Interval(-1, 1);

  private final String parameter;
  private final String name;
  private final int index;
  private final boolean surelyProper;
  private final Interval bounds;

  Element(PriorSource<?> source, int element) {
    parameter = source.row().parameter().name();
    name = source.row().elementName(element);
    index = source.row().offset() + element;
    surelyProper =
        source.row().parameter().prior() instanceof PriorSpec.Standard<?> annotation
            && AnnotationPriors.isProper(annotation.family());
    if (source instanceof PriorSource.Annotation<?> known) {
      bounds =
          known.constant().transform() instanceof IntervalTransform box
              ? box.support(element)
              : Interval.REAL;
    } else {
      bounds = USUAL_BOUNDS;
    }
  }

  private Element(Element ofOne, String name, int index) {
    this.parameter = ofOne.parameter;
    this.name = name;
    this.index = index;
    this.surelyProper = ofOne.surelyProper;
    this.bounds = ofOne.bounds;
  }

  /**
   * The same number in one series of a panel, as in {@code rate[north,2]}, so many values further
   * on.
   */
  public Element inSeries(String id, int offset) {
    String rest = name.equals(parameter) ? "]" : "," + name.substring(parameter.length() + 1);
    return new Element(this, parameter + "[" + id + rest, index + offset);
  }

  /** The name of the parameter that it is part of. */
  public String parameter() {
    return parameter;
  }

  /** Its printed name. */
  public String name() {
    return name;
  }

  /** Its place among all the model's values. */
  public int index() {
    return index;
  }

  /** Whether its prior is an annotation that integrates to one. */
  public boolean surelyProper() {
    return surelyProper;
  }

  /**
   * Whether a value is so large, or so close to zero or to a bound, that it shows a chain adrift.
   * Under a proper prior, that takes one near the end of the range of a double.
   */
  public boolean isExtreme(double value) {
    double limit = surelyProper ? 1e250 : 1e50;
    double room = Math.min(Math.abs(value - bounds.lower()), Math.abs(bounds.upper() - value));
    return Math.abs(value) > limit
        || (value != 0 && Math.abs(value) < 1 / limit)
        || room < CROWDED_ULPS * Math.ulp(value);
  }
}
