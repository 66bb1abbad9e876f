package dev.statecraft.internal.smooth;

import dev.statecraft.DataException;
import dev.statecraft.internal.path.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How many distinct draws a particle smoother's summary rests on, and what to say about it. */
final class Coverage {
  private static final int ENOUGH = 100;

  /** A filter that averages fewer effective particles than this has lost the state. */
  private static final int LEAST_SIZE = 3;

  private final double[] draws;
  private final double[] sizes;
  private int runs;
  private int byAncestry;
  private int lost;
  private String whyLost = "";

  Coverage(int nodes) {
    draws = new double[nodes];
    sizes = new double[nodes];
  }

  void cover(int node, double distinct, double effectiveSize) {
    draws[node] += distinct;
    sizes[node] += effectiveSize;
  }

  void complete(boolean byAncestry) {
    runs++;
    this.byAncestry += byAncestry ? 1 : 0;
  }

  void lose(String why) {
    whyLost = lost++ == 0 ? why : whyLost;
  }

  void add(Coverage other) {
    for (int node = 0; node < draws.length; node++) {
      cover(node, other.draws[node], other.sizes[node]);
    }
    runs += other.runs;
    byAncestry += other.byAncestry;
    whyLost = lost == 0 ? other.whyLost : whyLost;
    lost += other.lost;
  }

  /** The draws at the node that has fewest. */
  double fewest() {
    return Arrays.stream(draws).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** Refuses a summary of nothing. */
  List<String> warnings(Timeline timeline) {
    if (runs == 0) {
      throw new DataException(
          whyLost + "\n  If the data are possible at these parameters, use more particles.");
    }
    List<String> warnings = new ArrayList<>();
    if (lost > 0) {
      warnings.add(
          "%s of %s runs of the filter are left out, which biases the result: %s. Use more particles."
              .formatted(lost, lost + runs, whyLost));
    }
    if (draws.length == 0) {
      return warnings;
    }
    int thinnest = least(draws);
    String support =
        "At time %s the summary rests on about %s distinct draws"
            .formatted(when(timeline, thinnest), Math.round(draws[thinnest]));
    // Every run brings a draw of its own, so many runs make up for ancestry that has collapsed.
    if (byAncestry > 0 && runs < ENOUGH) {
      warnings.add(
          "The transition has no density, so paths follow the particles' ancestors, of which few"
              + " are left at early times. "
              + support
              + (draws[thinnest] < ENOUGH ? ", which is too few. Use more particles." : "."));
    } else if (draws[thinnest] < ENOUGH) {
      warnings.add(support + ", which is too few. Use more particles.");
    } else if (sizes[least(sizes)] < LEAST_SIZE * runs) {
      warnings.add(
          "At time %s nearly all of the filter's weight fell on one or two particles, so the states near it may be biased. Use more particles."
              .formatted(when(timeline, least(sizes))));
    }
    return warnings;
  }

  private static String when(Timeline timeline, int node) {
    return timeline.series().formatTime(timeline.times()[node]);
  }

  private static int least(double[] values) {
    int least = 0;
    for (int i = 1; i < values.length; i++) {
      least = values[i] < values[least] ? i : least;
    }
    return least;
  }
}
