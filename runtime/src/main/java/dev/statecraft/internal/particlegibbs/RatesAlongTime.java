package dev.statecraft.internal.particlegibbs;

import static java.util.stream.Collectors.joining;

import dev.statecraft.UpdateRates;
import dev.statecraft.internal.path.Timeline;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Update rates, whose {@code toString} is the line that a summary prints. */
final class RatesAlongTime implements UpdateRates {
  private static final int PRINTED = 10;

  private final Timeline timeline;
  private final double[] rates;

  RatesAlongTime(Timeline timeline, double[] rates) {
    this.timeline = timeline;
    this.rates = rates;
  }

  /** The means of so many stretches of nearly equal length, or the rates if they are fewer. */
  static double[] stretches(double[] rates, int most) {
    long count = Math.min(most, rates.length);
    return LongStream.range(0, count)
        .mapToDouble(
            k ->
                Arrays.stream(
                        rates,
                        (int) (k * rates.length / count),
                        (int) ((k + 1) * rates.length / count))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  static String percent(double rate) {
    return Math.round(100 * rate) + "%";
  }

  @Override
  public double[] times() {
    return timeline.times();
  }

  @Override
  public double[] rates() {
    return rates.clone();
  }

  /** The first node with the lowest rate. */
  int lowest() {
    int lowest = 0;
    for (int node = 1; node < rates.length; node++) {
      lowest = rates[node] < rates[lowest] ? node : lowest;
    }
    return lowest;
  }

  @Override
  public String toString() {
    return Arrays.stream(stretches(rates, PRINTED))
        .mapToObj(RatesAlongTime::percent)
        .collect(joining(" ", "Update rate of the path, from first to last: ", ""));
  }
}
