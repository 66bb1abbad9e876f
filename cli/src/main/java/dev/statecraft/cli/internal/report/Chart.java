package dev.statecraft.cli.internal.report;

import java.util.List;

/**
 * What one chart shows.
 *
 * @param description what a screen reader says in place of the picture
 * @param note printed under it, unless empty
 */
record Chart(
    Shape shape,
    String title,
    String description,
    Axis x,
    Axis y,
    List<Layer> layers,
    String note) {

  /** How much room it takes. */
  enum Shape {
    /** The page's width, with a key. */
    WIDE,
    /** One of several in a row, which share a key. */
    SMALL,
    /** The same, but taller. */
    SQUARE
  }

  /** How an axis is labelled. */
  enum Scale {
    LINEAR,
    /** Ticks fall on whole numbers. */
    WHOLE,
    /** The values are logarithms to base 10, and the labels are not. */
    LOG,
    /** Days from 1970-01-01. */
    DATE,
    /** Shares of 1, labelled in per cent. */
    SHARE,
    /** Without labels. */
    BARE
  }

  /** An axis that covers the values, unless a bound is given: one that is not NaN. */
  record Axis(String label, Scale scale, double from, double to) {
    Axis(String label, Scale scale) {
      this(label, scale, Double.NaN, Double.NaN);
    }
  }

  /** How values are drawn. */
  enum Mark {
    LINE,
    THIN,
    DASHED,
    POINTS,
    /** A histogram, whose x are the edges of its bins. */
    BINS,
    /** The area between y and upper. */
    BAND,
    /** Ticks along the foot of the chart, wherever y is not NaN. */
    RUG
  }

  /**
   * Values that are drawn alike. NaN leaves a gap.
   *
   * @param ink the name of a colour in the style sheet
   */
  @SuppressWarnings("ArrayRecordComponent") // Layers share arrays, which are then written once.
  record Layer(Mark mark, String ink, String label, double[] x, double[] y, double[] upper) {
    Layer(Mark mark, String ink, String label, double[] x, double[] y) {
      this(mark, ink, label, x, y, y);
    }
  }

  /** The number of colours that tell chains or levels apart. */
  static final int INKS = 8;

  static String ink(int index) {
    return "c" + (index % INKS + 1);
  }
}
