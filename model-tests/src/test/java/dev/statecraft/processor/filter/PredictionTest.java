package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.FilteredStates;
import dev.statecraft.Forecast;
import dev.statecraft.Forecaster;
import dev.statecraft.Scores;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forecasters;
import dev.statecraft.spi.UncheckedRow;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * States, forecasts and scores by particles, against quadrature. Each mean of 16 runs must be
 * within 7 standard errors, which fails by chance 4 times in a million; 5 in 10,000 for all.
 */
class PredictionTest {
  private static final double[] TIMES = {0, 1, 2, 5, 6};
  private static final double[] COUNTS = {2, 0, NaN, 4, 1};
  private static final int RUNS = 16;

  private record Run(FilteredStates states, Scores scores, Forecast forecast) {}

  @ParameterizedTest
  @CsvSource({
    "Counts, AUTO, Counts",
    "EarlyCounts, IMPORTANCE, EarlyCounts",
    "Simulated, AUTO, WavyCounts",
    "Opaque, GUIDED, Counts",
    "Steered, AUXILIARY, Steered"
  })
  void agreeWithQuadrature(String name, FilterKind kind, String twin) {
    CompiledModel<Object> model = Models.named(name);
    Forecaster<UncheckedRow> forecaster =
        Forecasters.<Object, UncheckedRow>at(
                model,
                Models.series(model, TIMES, COUNTS),
                model.instantiate(new double[] {0.7}),
                row -> row)
            .filter(kind)
            .particles(2000);
    List<Run> runs =
        IntStream.range(0, RUNS)
            .mapToObj(forecaster::seed)
            .map(seeded -> new Run(seeded.states(), seeded.scores(), seeded.forecast(2)))
            .toList();
    Grid grid = Models.grid(twin, 0.7);
    int start = (int) model.structure().initialTime().orElse(0);

    for (int index = 0; index < TIMES.length; index++) {
      int row = index;
      Law before = new Law(grid, start, row, TIMES[row], NaN);
      Law after = new Law(grid, start, row, TIMES[row], COUNTS[row]);
      check(runs, run -> run.states.predicted().mean("x")[row], before.mean(x -> x));
      check(runs, run -> run.states.filtered().mean("x")[row], after.mean(x -> x));
      check(runs, run -> run.states.filtered().sd("x")[row], after.sd());
      if (!Double.isNaN(COUNTS[row])) {
        check(runs, run -> run.scores.logScores()[row], Math.log(after.mass() / before.mass()));
        check(runs, run -> run.scores.crps("y")[row], before.rankedScore(COUNTS[row]));
      }
    }
    Law ahead = new Law(grid, start, TIMES.length, 8, NaN);
    check(runs, run -> run.forecast.states().mean("x")[1], ahead.mean(x -> x));
    check(runs, run -> run.forecast.states().sd("x")[1], ahead.sd());
    check(runs, run -> run.forecast.observations().mean("y")[1], ahead.mean(Math::exp));
  }

  private static void check(List<Run> runs, ToDoubleFunction<Run> estimate, double exact) {
    SummaryStatistics estimates = new SummaryStatistics();
    runs.stream().mapToDouble(estimate).forEach(estimates::addValue);
    double error = estimates.getStandardDeviation() / Math.sqrt(RUNS);
    assertThat(error).isLessThan(0.1);
    assertThat(estimates.getMean()).isCloseTo(exact, within(7 * error));
  }

  /** The state at a time, given so many of the rows and then one more count. */
  private record Law(Grid grid, int start, int rows, double time, double count) {
    double mass() {
      return integral(x -> 1);
    }

    double mean(DoubleUnaryOperator function) {
      return integral(function) / mass();
    }

    double sd() {
      return Math.sqrt(mean(x -> x * x) - Math.pow(mean(x -> x), 2));
    }

    double rankedScore(double observed) {
      double sum = 0;
      double below = 0;
      for (int k = 0; k < 80; k++) {
        int value = k;
        below += mean(x -> Grid.poisson(x, value));
        sum += Math.pow(below - (k >= observed ? 1 : 0), 2);
      }
      return sum;
    }

    private double integral(DoubleUnaryOperator function) {
      double[] t = Arrays.copyOf(TIMES, rows + 1);
      double[] y = Arrays.copyOf(COUNTS, rows + 1);
      t[rows] = time;
      y[rows] = count;
      return grid.integral(t, y, (int) time - start, function);
    }
  }
}
