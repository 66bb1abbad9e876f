package dev.statecraft.cli.internal.report;

import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.cli.internal.report.Chart.Mark;
import dev.statecraft.cli.internal.report.Chart.Scale;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Numbers along time. A long series is cut into stretches, and one time stands for each. Averaging
 * would draw the data closer together than the bands that they are to be compared with.
 */
final class SeriesCharts {
  private final Series data;
  private final int most;

  /** Charts of at most so many times. */
  SeriesCharts(Series data, int most) {
    this.data = data;
    this.most = most;
  }

  static Axis timeAxis(Series data, double[] times) {
    OptionalInt column = data.structure().timeColumn();
    String label =
        column.isPresent() ? data.structure().columns().get(column.getAsInt()).name() : "Row";
    boolean whole = Arrays.stream(times).allMatch(time -> time == (int) time);
    return new Axis(label, data.timesAreDates() ? Scale.DATE : whole ? Scale.WHOLE : Scale.LINEAR);
  }

  static double[] cells(Series data, int column) {
    double[] cells = new double[data.rows()];
    data.copy(column, 0, cells, cells.length);
    return cells;
  }

  /** Adds ticks for the stretches in which a value is missing, and returns a sentence on them. */
  static String markMissing(double[] cells, int stride, double[] times, List<Layer> layers) {
    double[] ticks = new double[times.length];
    Arrays.fill(ticks, Double.NaN);
    int missing = 0;
    for (int row = 0; row < cells.length; row++) {
      if (Double.isNaN(cells[row])) {
        ticks[row / stride] = 0;
        missing++;
      }
    }
    if (missing == 0) {
      return "";
    }
    layers.add(
        new Layer(Mark.RUG, "missing", stride == 1 ? "Missing" : "Some missing", times, ticks));
    return " " + NumberText.count(missing, "value") + (missing == 1 ? " is" : " are") + " missing.";
  }

  Chart observed(int column, Optional<TimeSummary> predictive) {
    String name = data.structure().columns().get(column).name();
    double[] cells = cells(data, column);
    int stride = Thinning.stride(cells.length, most);
    int[] rows = firstObserved(cells, stride);
    double[] times = Arrays.stream(rows).mapToDouble(data::time).toArray();
    List<Layer> layers = new ArrayList<>();
    String note = "";
    if (stride > 1) {
      double[] least = extremes(cells, stride, Math::min);
      layers.add(
          new Layer(
              Mark.BAND,
              "extent",
              "Range of all rows",
              times,
              least,
              extremes(cells, stride, Math::max)));
      note = "One row in " + NumberText.grouped(stride) + " is drawn, over the range of them all.";
    }
    if (predictive.isPresent()) {
      double[] lower = predictive.get().quantile(name, 0.05);
      double[] upper = predictive.get().quantile(name, 0.95);
      layers.add(band("outer", "90% predictive", times, rows, lower, upper));
      addCentre(layers, predictive.get(), name, times, rows);
      note += coverage(cells, lower, upper);
    }
    layers.add(new Layer(Mark.POINTS, "data", "Observed", times, Thinning.pick(cells, rows)));
    note += markMissing(cells, stride, times, layers);
    return new Chart(
        Chart.Shape.WIDE,
        "Data: " + name,
        "The observations of " + name + " over time." + course("They run", cells, data::time),
        timeAxis(data, times),
        new Axis("", Scale.LINEAR),
        layers,
        note.strip());
  }

  Chart state(TimeSummary smoothed, String name) {
    double[] all = smoothed.times();
    int[] kept = Thinning.evenly(all.length, most);
    double[] times = Thinning.pick(all, kept);
    List<Layer> layers = new ArrayList<>();
    layers.add(
        band(
            "outer",
            "90%",
            times,
            kept,
            smoothed.quantile(name, 0.05),
            smoothed.quantile(name, 0.95)));
    double[] median = addCentre(layers, smoothed, name, times, kept);
    return new Chart(
        Chart.Shape.WIDE,
        "State: " + name,
        "The smoothed state "
            + name
            + " over time."
            + course("Its median runs", median, i -> all[i]),
        timeAxis(data, times),
        new Axis("", Scale.LINEAR),
        layers,
        kept.length < all.length
            ? "One time in " + NumberText.grouped(kept[1]) + " is drawn."
            : "");
  }

  /** Adds the middle half and the median, and returns the median at every time. */
  private static double[] addCentre(
      List<Layer> layers, TimeSummary summary, String name, double[] times, int[] kept) {
    layers.add(
        band(
            "inner",
            "50%",
            times,
            kept,
            summary.quantile(name, 0.25),
            summary.quantile(name, 0.75)));
    double[] median = summary.quantile(name, 0.5);
    layers.add(new Layer(Mark.LINE, "centre", "Median", times, Thinning.pick(median, kept)));
    return median;
  }

  private static Layer band(
      String ink, String label, double[] times, int[] kept, double[] lower, double[] upper) {
    return new Layer(
        Mark.BAND, ink, label, times, Thinning.pick(lower, kept), Thinning.pick(upper, kept));
  }

  /** In each stretch, the first row that has a value, or else its first row. */
  private static int[] firstObserved(double[] cells, int stride) {
    int[] rows = new int[(cells.length + stride - 1) / stride];
    Arrays.setAll(rows, stretch -> stretch * stride);
    for (int row = cells.length - 1; row >= 0; row--) {
      if (!Double.isNaN(cells[row])) {
        rows[row / stride] = row;
      }
    }
    return rows;
  }

  private static double[] extremes(double[] cells, int stride, DoubleBinaryOperator choose) {
    double[] extremes = Thinning.pick(cells, firstObserved(cells, stride));
    for (int row = 0; row < cells.length; row++) {
      if (!Double.isNaN(cells[row])) {
        extremes[row / stride] = choose.applyAsDouble(extremes[row / stride], cells[row]);
      }
    }
    return extremes;
  }

  private static String coverage(double[] cells, double[] lower, double[] upper) {
    long observed = Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).count();
    long inside =
        IntStream.range(0, cells.length)
            .filter(i -> lower[i] <= cells[i] && cells[i] <= upper[i])
            .count();
    return observed == 0
        ? ""
        : (" The 90% band holds " + NumberText.grouped(inside) + " of ")
            + (NumberText.count(observed, "observation")
                + " ("
                + NumberText.percent((double) inside / observed)
                + ").");
  }

  /** Where a series is lowest and highest, for those who cannot see it. */
  private String course(String subject, double[] values, IntToDoubleFunction time) {
    int lowest = -1;
    int highest = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        lowest = lowest < 0 || values[i] < values[lowest] ? i : lowest;
        highest = highest < 0 || values[i] > values[highest] ? i : highest;
      }
    }
    return lowest < 0
        ? ""
        : (" " + subject + " from a low of " + NumberText.of(values[lowest]))
            + (" at " + data.formatTime(time.applyAsDouble(lowest)))
            + (" to a high of " + NumberText.of(values[highest]))
            + (" at " + data.formatTime(time.applyAsDouble(highest)) + ".");
  }
}
