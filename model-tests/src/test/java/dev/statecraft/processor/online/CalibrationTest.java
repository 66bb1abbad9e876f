package dev.statecraft.processor.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.Forecast;
import dev.statecraft.Scores;
import dev.statecraft.Simulation;
import dev.statecraft.TimeSummary;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On simulated data. Each check of the true model fails by chance once in 10,000 times. */
class CalibrationTest {
  private static final double FALSE_ALARM = 1e-4;

  @ParameterizedTest
  @CsvSource({
    "Level, y, 0.1 0.8, 0.1 0.3",
    "Weather, calls, 0.9, 0.3",
    "Weather, flag, 0.9, 0.3",
    "Herd, seen, 6, 4",
    "Herd, tagged, 6, 4"
  })
  void pitsAreUniformUnderTheTrueModelAlone(
      String name, String column, String truth, String wrong) {
    Series data = observed(name, simulate(name, truth, 1000, 1), 1000, column);
    Scores right = OnlineModels.at(name, data, numbers(truth)).particles(300).scores();
    Scores misled = OnlineModels.at(name, data, numbers(wrong)).particles(300).scores();

    assertThat(uniformity(right.pit(column))).isGreaterThan(FALSE_ALARM);
    assertThat(uniformity(misled.pit(column))).isLessThan(FALSE_ALARM);
    assertThat(right.totalLogScore()).isGreaterThan(misled.totalLogScore());
  }

  /** Independent series, each with the 80% interval three steps on. */
  @ParameterizedTest
  @CsvSource({"AUTO", "BOOTSTRAP"})
  void intervalsCoverAsOftenAsTheySay(FilterKind kind) {
    int series = 500;
    double states = 0;
    double observations = 0;
    for (int seed = 0; seed < series; seed++) {
      Simulation truth = simulate("Level", "0.1 0.8", 7, seed);
      Forecast forecast =
          OnlineModels.at("Level", observed("Level", truth, 4, "y"), 0.1, 0.8)
              .filter(kind)
              .particles(400)
              .seed(seed)
              .forecast(3);
      states += covers(forecast.states(), "x", truth.state("x")[6]);
      observations += covers(forecast.observations(), "y", truth.observation("y")[6]);
    }
    double allowed = 3.9 * Math.sqrt(0.8 * 0.2 / series);

    assertThat(states / series).isCloseTo(0.8, within(allowed));
    assertThat(observations / series).isCloseTo(0.8, within(allowed));
  }

  @Test
  void aRowWhoseDrawsOverflowKeepsItsLogScore() {
    Scores scores =
        OnlineModels.at("Vague", OnlineModels.series("Vague", "y=3", "y=4"), 0.5).scores();

    assertThat(scores.logScores()[0]).isFinite();
    assertThat(scores.pit("y")[0]).isNaN();
    assertThat(scores.pit("y")[1]).isBetween(0.0, 1.0);
    assertThat(scores.warnings()).anyMatch(text -> text.startsWith("1 row has no CRPS or PIT"));
  }

  private static int covers(TimeSummary summary, String name, double value) {
    return summary.quantile(name, 0.1)[2] < value && value < summary.quantile(name, 0.9)[2] ? 1 : 0;
  }

  private static double uniformity(double[] pits) {
    long[] counts = new long[10];
    Arrays.stream(pits).forEach(pit -> counts[Math.min(9, (int) (10 * pit))]++);
    double[] even = new double[10];
    Arrays.fill(even, pits.length / 10.0);
    return new ChiSquareTest().chiSquareTest(even, counts);
  }

  private static Simulation simulate(String name, String values, int rows, int seed) {
    CompiledModel<Object> model = OnlineModels.named(name);
    Series design =
        OnlineModels.series(
            name, IntStream.range(0, rows).mapToObj(CalibrationTest::given).toArray(String[]::new));
    return Simulations.simulate(model, design, model.instantiate(numbers(values)), seed);
  }

  /** The first rows of one column, with any that it takes as a covariate. */
  private static Series observed(String name, Simulation drawn, int rows, String column) {
    String[] cells =
        IntStream.range(0, rows).mapToObj(CalibrationTest::given).toArray(String[]::new);
    for (String kept : drawn.observationNames()) {
      double[] values = drawn.observation(kept);
      if (kept.equals(column) || kept.equals("seen")) {
        Arrays.setAll(cells, row -> cells[row] + " " + kept + "=" + values[row]);
      }
    }
    return OnlineModels.series(name, cells);
  }

  private static String given(int row) {
    return "t=" + row + " holiday=" + (row % 7 == 0 ? 1 : 0);
  }

  private static double[] numbers(String spaced) {
    return Stream.of(spaced.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
