package dev.statecraft.processor.online;

import static dev.statecraft.processor.online.References.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.FilteredStates;
import dev.statecraft.Forecaster;
import dev.statecraft.Scores;
import dev.statecraft.TimeSummary;
import dev.statecraft.spi.UncheckedRow;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** A finite state with an enum, a count and real columns, against a sum over every path. */
class FinitePredictionTest {
  private static final String[] PAST = {
    "t=0 holiday=0 calls=3 wind=1.1",
    "t=1 holiday=1 calls=9 flag=1",
    "t=2",
    "t=5 wind=2.5 rain=0.4",
    "t=6 holiday=0 calls=4 wind=0.9 flag=1"
  };
  private static final double[][] MOVES = {{0.85, 0.15}, {0.4, 0.6}};
  private static final double[][] FLAGS = {{0.8, 0.2, 0}, {0, 0.5, 0.5}};
  private static final Forecaster<UncheckedRow> FORECASTER =
      OnlineModels.at("Weather", OnlineModels.series("Weather", PAST), 0.85);

  @Test
  void predictedAndFilteredProbabilities() {
    FilteredStates states = FORECASTER.states();

    for (int row = 0; row < PAST.length; row++) {
      assertThat(states.predicted().probability("sky", "STORMY")[row])
          .isCloseTo(stormy(time(row), row), within(1e-12));
      assertThat(states.filtered().probability("sky", "STORMY")[row])
          .isCloseTo(stormy(time(row), row + 1), within(1e-12));
    }
  }

  /** From over 5,000 effective particles the standard error is below 0.007. */
  @Test
  void aGuidedFilterFindsThemToo() {
    TimeSummary found = FORECASTER.filter(FilterKind.GUIDED).particles(20_000).states().filtered();

    for (int row = 0; row < PAST.length; row++) {
      assertThat(found.probability("sky", "STORMY")[row])
          .isCloseTo(stormy(time(row), row + 1), within(0.035));
    }
  }

  @Test
  void aForecastOfEachKindOfColumn() {
    TimeSummary found =
        FORECASTER
            .forecast(OnlineModels.rows("Weather", "t=7 holiday=0", "t=9 holiday=1"))
            .observations();
    double p = stormy(9, PAST.length);
    IntToDoubleFunction calls = callsBelow(p, 1);

    assertThat(found.probability("flag", "RED")[1]).isCloseTo(p / 2, within(1e-9));
    assertThat(found.mean("calls")[1]).isCloseTo(4 + 10 * p, within(1e-7));
    assertThat(found.quantile("calls", 0.9)[1])
        .isEqualTo(
            (double)
                IntStream.range(0, 99).filter(k -> calls.applyAsDouble(k) >= 0.9).min().orElse(-1));
    assertThat(windBelow(p).applyAsDouble(found.quantile("wind", 0.9)[1]))
        .isCloseTo(0.9, within(1e-8));
    // The one column that is drawn, 20,000 times: the standard error is 0.005.
    assertThat(found.mean("rain")[1]).isCloseTo(0.25 + 0.75 * p, within(0.025));
  }

  @Test
  void scoresOfEachKindOfColumn() {
    Scores scores = FORECASTER.scores();
    double p = stormy(6, 4);
    IntToDoubleFunction calls = callsBelow(p, 0);
    double ranked =
        IntStream.range(0, 99)
            .mapToDouble(k -> Math.pow(calls.applyAsDouble(k) - (k >= 4 ? 1 : 0), 2))
            .sum();

    assertThat(scores.logScores()[4])
        .isCloseTo(Math.log(mass(6, 5, -1) / mass(6, 4, -1)), within(1e-12));
    assertThat(scores.crps("calls")[4]).isCloseTo(ranked, within(1e-7));
    assertThat(scores.pit("calls")[4]).isBetween(calls.applyAsDouble(3), calls.applyAsDouble(4));
    assertThat(scores.pit("wind")[4]).isCloseTo(windBelow(p).applyAsDouble(0.9), within(1e-12));
    assertThat(scores.crps("wind")[4])
        .isCloseTo(References.crps(windBelow(p), 0.9, -20, 20), within(1e-8));
    assertThat(scores.pit("flag")[4]).isBetween(0.8 * (1 - p), 1 - p / 2);
    assertThat(scores.meanCrps("flag")).isNaN();
    assertThat(FORECASTER.scores().pit("calls")[4]).isEqualTo(scores.pit("calls")[4]);
    assertThat(FORECASTER.seed(2).scores().pit("calls")[4]).isNotEqualTo(scores.pit("calls")[4]);
  }

  private static IntToDoubleFunction callsBelow(double stormy, double holiday) {
    return k ->
        (1 - stormy) * calls(0, holiday).cumulativeProbability(k)
            + stormy * calls(1, holiday).cumulativeProbability(k);
  }

  private static DoubleUnaryOperator windBelow(double stormy) {
    return x ->
        (1 - stormy) * normal(0, 1).cumulativeProbability(x)
            + stormy * normal(3, 1).cumulativeProbability(x);
  }

  private static PoissonDistribution calls(int sky, double holiday) {
    return new PoissonDistribution(null, (2 + 5 * sky) * (1 + holiday), 1e-12, 10_000);
  }

  private static int time(int row) {
    return (int) OnlineModels.cell(PAST[row], "t");
  }

  private static double stormy(int time, int rows) {
    return mass(time, rows, 0) / mass(time, rows, -1);
  }

  /** The density of the first rows with all paths up to a time, but those that end in one sky. */
  private static double mass(int time, int rows, int excluded) {
    double total = 0;
    for (int path = 0; path < 2 << time; path++) {
      double density = path >> time == excluded ? 0 : path % 2 == 0 ? 0.7 : 0.3;
      for (int t = 1; t <= time; t++) {
        density *= MOVES[(path >> (t - 1)) % 2][(path >> t) % 2];
      }
      for (int row = 0; row < rows; row++) {
        density *= density(PAST[row], (path >> time(row)) % 2);
      }
      total += density;
    }
    return total;
  }

  private static double density(String row, int sky) {
    double rate = 4 - 3 * sky;
    return ifPresent(
            row, "calls", k -> calls(sky, OnlineModels.cell(row, "holiday")).probability((int) k))
        * ifPresent(row, "wind", normal(3 * sky, 1)::density)
        * ifPresent(row, "rain", x -> rate * Math.exp(-rate * x))
        * ifPresent(row, "flag", k -> FLAGS[sky][(int) k]);
  }

  private static double ifPresent(String row, String name, DoubleUnaryOperator density) {
    double value = OnlineModels.cell(row, name);
    return Double.isNaN(value) ? 1 : density.applyAsDouble(value);
  }
}
