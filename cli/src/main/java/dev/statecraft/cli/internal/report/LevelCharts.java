package dev.statecraft.cli.internal.report;

import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.cli.internal.report.Chart.Mark;
import dev.statecraft.cli.internal.report.Chart.Scale;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Probabilities along time, for what takes a few values. Long series are averaged in stretches. */
final class LevelCharts {
  /** Observed shares are noisy, so their stretches are long. */
  private static final int MOST_SHARES = 120;

  private final Series data;
  private final int most;

  /** Charts of about as many numbers as bands at so many times have. */
  LevelCharts(Series data, int most) {
    this.data = data;
    this.most = most / 2;
  }

  Chart observed(int column, Optional<TimeSummary> predictive) {
    String name = data.structure().columns().get(column).name();
    ValueType type = data.structure().columns().get(column).type();
    int count = type.kind() == ValueType.Kind.BOOLEAN ? 2 : type.levels().size();
    double[] cells = SeriesCharts.cells(data, column);
    double[] totals = new double[count];
    Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).forEach(cell -> totals[(int) cell]++);
    int[] shown = count == 2 ? new int[] {1} : largest(totals, Chart.INKS);
    int stride = Thinning.stride(cells.length, MOST_SHARES);
    double[] times =
        Thinning.middles(
            IntStream.range(0, cells.length).mapToDouble(data::time).toArray(), stride);
    // Row by row, a dot for each level that was not seen would hide the others.
    double absent = stride == 1 && count > 2 ? Double.NaN : 0;
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < shown.length; i++) {
      int level = shown[i];
      String label = type.format(level);
      double[] seen =
          Arrays.stream(cells)
              .map(cell -> Double.isNaN(cell) ? cell : cell == level ? 1 : absent)
              .toArray();
      layers.add(
          new Layer(
              Mark.POINTS, Chart.ink(i), label + " observed", times, Thinning.means(seen, stride)));
      if (predictive.isPresent()) {
        double[] chances = Thinning.means(predictive.get().probability(name, label), stride);
        layers.add(new Layer(Mark.LINE, Chart.ink(i), label + " predictive", times, chances));
      }
    }
    String note =
        (stride > 1 ? "Each dot is the share among " + NumberText.count(stride, "row") + "." : "")
            + (count > Chart.INKS
                ? " These are the " + Chart.INKS + " commonest of " + count + " values."
                : "")
            + SeriesCharts.markMissing(cells, stride, times, layers);
    double observed = Arrays.stream(totals).sum();
    List<String> shares =
        Arrays.stream(shown)
            .mapToObj(l -> type.format(l) + " " + NumberText.percent(totals[l] / observed))
            .toList();
    return new Chart(
        Chart.Shape.WIDE,
        "Data: " + name,
        "The values of " + name + " over time. Their shares are " + Wording.list(shares) + ".",
        SeriesCharts.timeAxis(data, times),
        new Axis("", Scale.SHARE),
        layers,
        note.strip());
  }

  /** The probabilities, stacked. */
  Chart state(TimeSummary smoothed, String name) {
    List<String> levels = smoothed.levels(name);
    double[] all = smoothed.times();
    int stride = Thinning.stride(all.length, most);
    double[] times = Thinning.middles(all, stride);
    double[] averages =
        levels.stream()
            .mapToDouble(
                level -> Arrays.stream(smoothed.probability(name, level)).sum() / all.length)
            .toArray();
    boolean pooled = levels.size() > Chart.INKS;
    List<Layer> layers = new ArrayList<>();
    List<String> shares = new ArrayList<>();
    double[] floor = new double[times.length];
    for (int level : largest(averages, pooled ? Chart.INKS - 1 : Chart.INKS)) {
      double[] top = Thinning.means(smoothed.probability(name, levels.get(level)), stride);
      for (int i = 0; i < top.length; i++) {
        top[i] += floor[i];
      }
      layers.add(
          new Layer(
              Mark.BAND,
              Chart.ink(layers.size()),
              name + " = " + levels.get(level),
              times,
              floor,
              top));
      shares.add(levels.get(level) + " " + NumberText.percent(averages[level]));
      floor = top;
    }
    if (pooled) {
      double[] ceiling = Arrays.stream(floor).map(any -> 1).toArray();
      String label = "The other " + (levels.size() - layers.size());
      layers.add(new Layer(Mark.BAND, Chart.ink(layers.size()), label, times, floor, ceiling));
    }
    return new Chart(
        Chart.Shape.WIDE,
        "State: " + name,
        ("The smoothed probability of each value of " + name + " over time. On average they are ")
            + (Wording.list(shares) + "."),
        SeriesCharts.timeAxis(data, all),
        new Axis("", Scale.SHARE, 0, 1),
        layers,
        "The height of each colour is that value's probability"
            + (stride > 1 ? ", averaged over " + NumberText.count(stride, "time") + "." : "."));
  }

  /** The indices of the largest few, in order of index. */
  private static int[] largest(double[] sizes, int count) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -sizes[i]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }
}
