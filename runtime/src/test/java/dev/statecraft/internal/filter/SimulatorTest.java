package dev.statecraft.internal.filter;

import static dev.statecraft.internal.filter.Toy.cells;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ModelException;
import dev.statecraft.Simulation;
import dev.statecraft.dist.Distributions;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import dev.statecraft.spi.Step;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
  private static final Theta HALF = new Theta(0.5);

  private final Toy walk = new Toy(Shape.counted());

  /** Two tests of a mean for each kind of time: a false-alarm rate below 3e-6 in all. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pathsHaveTheModelsMomentsAcrossGaps(boolean elapsed) {
    Toy model = new Toy(elapsed ? Shape.timed().takingElapsed() : Shape.timed());
    int rows = 50_000;
    double[] times = IntStream.range(0, rows).mapToDouble(row -> 3 * row).toArray();
    Simulation path = Simulations.simulate(model, model.series(new double[rows], times), HALF, 1);

    double[] x = path.state("x");
    double[] y = path.observation("y");
    var moves = new SummaryStatistics();
    var errors = new SummaryStatistics();
    for (int row = 1; row < rows; row++) {
      moves.addValue(Math.pow(x[row] - x[row - 1], 2));
      errors.addValue(Math.pow(y[row] - x[row], 2));
    }
    Means.assertMean(3 * 0.25, moves);
    Means.assertMean(1, errors);
    assertThat(path.times()).isEqualTo(times);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aShorterPathBeginsALongerOneOfTheSameSeed(int rows) {
    assertThat(simulate(walk, rows, 1).observation("y"))
        .isEqualTo(Arrays.copyOf(simulate(walk, 5, 1).observation("y"), rows));
  }

  @Test
  void aFilterWithTheSameSeedDoesNotRetraceThePath() {
    Simulation path = simulate(walk, 1, 1);
    double[] y = path.observation("y");
    assertThat(walk.filter(y).particles(1).logLikelihood(HALF))
        .isNotCloseTo(Distributions.normal(path.state("x")[0], 1).logDensity(y[0]), within(1e-9));
  }

  @Test
  void anObservedCovariateIsDrawnBeforeItsUse() {
    Toy model =
        new Toy(new Shape("a", "b", "dose").observing("b", "a").observing("a", "dose")) {
          @Override
          double draw(int observation, double x, Step step, Rng rng) {
            return observation == 0 ? step.value(0) + 1 : 10 * step.value(2);
          }
        };
    Series design = model.series(cells(7, NaN), cells(NaN, NaN), cells(1, 2));
    Simulation path = Simulations.simulate(model, design, HALF, 1);
    assertThat(path.observation("a")).containsExactly(10, 20);
    assertThat(path.observation("b")).containsExactly(11, 21);

    Series blank = model.series(cells(7, NaN), cells(NaN, NaN), cells(1, NaN));
    assertThatThrownBy(() -> Simulations.simulate(model, blank, HALF, 1))
        .hasMessage("toy.csv:3: dose is blank, but a() needs it as a covariate");
  }

  @Test
  void aCovariateThatCannotBeDrawnFirstIsRefused() {
    Toy cycle = new Toy(new Shape("a", "b").observing("a", "b").observing("b", "a"));
    assertThatThrownBy(() -> simulate(cycle, 1, 1))
        .hasMessage(
            "Model.java:%s: Toy cannot be simulated: a() takes the covariate b, which cannot be drawn"
                + " before it",
            Shape.OBSERVATION_LINE);
    Toy feedback = new Toy(Shape.counted().movingWith("y"));
    assertThatThrownBy(() -> simulate(feedback, 1, 1))
        .hasMessageStartingWith(
            "Model.java:%s: Toy cannot be simulated: next()", Shape.TRANSITION_LINE);
  }

  @Test
  void aNaNDrawIsNotPassedOffAsMissing() {
    Toy model =
        new Toy(Shape.counted()) {
          @Override
          double draw(int observation, double x, Step step, Rng rng) {
            return step.time() == 2 ? NaN : x;
          }
        };
    assertThatThrownBy(() -> simulate(model, 3, 1))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("the value drawn for y is NaN\n  in y(), at row 2");
  }

  @Test
  void readersGetCopiesAndAreToldTheNames() {
    Simulation path = simulate(walk, 1, 1);
    path.state("x")[0] = NaN;
    assertThat(path.state("x")[0]).isFinite();
    assertThatThrownBy(() -> path.observation("z"))
        .hasMessage("there is no observation called z; the names are y");
  }

  private static Simulation simulate(Toy model, int rows, long seed) {
    return Simulations.simulate(model, Series.blank(model.structure(), rows), HALF, seed);
  }
}
