package dev.statecraft.processor.online;

import static dev.statecraft.processor.online.References.normal;
import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilteredStates;
import dev.statecraft.Forecast;
import dev.statecraft.Forecaster;
import dev.statecraft.Scores;
import dev.statecraft.TimeSummary;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.UncheckedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** A linear Gaussian model, against conditioning in the joint distribution of everything. */
class GaussianPredictionTest {
  private static final double PHI = 0.6;
  private static final String[] PAST = {
    "t=1 u=0.5 y=1.2 z=-0.3 w=2", "t=2 u=-1 z=0.8", "t=3", "t=6 u=2 y=5.5 w=1.5", "t=7 u=1 y=4 z=1"
  };
  private static final String[] FUTURE = {"t=8 u=3", "t=11 u=-2"};
  private static final Forecaster<UncheckedRow> FORECASTER =
      OnlineModels.at("Trend", OnlineModels.series("Trend", PAST), PHI);

  /** Each quantity as a constant and then its loading on each independent shock. */
  private final Map<String, RealVector> joint = new HashMap<>();

  private int shocks;

  GaussianPredictionTest() {
    RealVector level = shock(2).add(constant(1));
    RealVector slope = shock(1);
    for (int t = 0; t <= 11; t++) {
      level = level.add(slope).add(shock(0.3));
      slope = slope.mapMultiply(PHI).add(constant(t / 50.0)).add(shock(0.2));
      String prefix = "t=" + t + " ";
      double u =
          Stream.concat(Stream.of(PAST), Stream.of(FUTURE))
              .filter(row -> row.startsWith(prefix))
              .mapToDouble(row -> OnlineModels.cell(row, "u"))
              .sum();
      RealVector shared = shock(1);
      joint.put("level" + t, level);
      joint.put("slope" + t, slope);
      joint.put("y" + t, level.add(constant(u)).add(shared));
      joint.put("z" + t, slope.mapMultiply(u).add(shared.mapMultiply(0.6)).add(shock(0.8)));
      joint.put("w" + t, level.mapDivide(4).add(shock(0.5)));
    }
  }

  @Test
  void predictedAndFilteredStates() {
    FilteredStates states = FORECASTER.states();

    assertThat(states.predicted().kind()).isEqualTo(TimeSummary.Kind.PREDICTED);
    assertThat(states.filtered().times()).containsExactly(1, 2, 3, 6, 7);
    for (int row = 0; row < PAST.length; row++) {
      for (String name : List.of("level", "slope")) {
        assertNormal(states.predicted(), name, row, given(name, PAST[row], row));
        assertNormal(states.filtered(), name, row, given(name, PAST[row], row + 1));
      }
    }
  }

  @Test
  void forecastsOfStatesAndObservations() {
    Forecast forecast = FORECASTER.forecast(OnlineModels.rows("Trend", FUTURE));

    for (int row = 0; row < FUTURE.length; row++) {
      assertNormal(forecast.states(), "level", row, given("level", FUTURE[row], PAST.length));
      assertNormal(forecast.observations(), "y", row, given("y", FUTURE[row], PAST.length));
      assertNormal(forecast.observations(), "z", row, given("z", FUTURE[row], PAST.length));
      NormalDistribution log = given("w", FUTURE[row], PAST.length);
      double mean = Math.exp(log.getMean() + log.getNumericalVariance() / 2);
      assertThat(forecast.observations().mean("w")[row]).isCloseTo(mean, within(1e-9));
      assertThat(forecast.observations().sd("w")[row])
          .isCloseTo(mean * Math.sqrt(Math.expm1(log.getNumericalVariance())), within(1e-9));
      assertThat(forecast.observations().quantile("w", 0.99)[row])
          .isCloseTo(Math.exp(log.inverseCumulativeProbability(0.99)), within(1e-7));
    }
  }

  @Test
  void scoresOfEachColumnThatIsPresent() {
    Scores scores = FORECASTER.scores();

    for (int row = 0; row < PAST.length; row++) {
      for (String name : List.of("y", "z", "w")) {
        double observed = OnlineModels.cell(PAST[row], name);
        if (Double.isNaN(observed)) {
          assertThat(scores.pit(name)[row]).isNaN();
          assertThat(scores.crps(name)[row]).isNaN();
          continue;
        }
        NormalDistribution law = given(name, PAST[row], row);
        boolean logged = name.equals("w");
        double z = (measured(PAST[row], name) - law.getMean()) / law.getStandardDeviation();
        double crps =
            References.crps(
                x -> law.cumulativeProbability(logged ? Math.log(x) : x),
                observed,
                logged ? 0 : -40,
                logged ? 300 : 40);
        assertThat(scores.residuals(name)[row]).isCloseTo(z, within(1e-8));
        assertThat(scores.crps(name)[row]).isCloseTo(crps, within(1e-7));
      }
    }
    assertThat(scores.logScores()[1])
        .isCloseTo(given("z", PAST[1], 1).logDensity(0.8), within(1e-10));
    assertThat(scores.logScores()[2]).isNaN();
    assertThat(scores.totalLogScore())
        .isCloseTo(batch("Trend", OnlineModels.series("Trend", PAST), PHI), within(1e-10));
  }

  @Property(tries = 30, seed = "1")
  void atIrregularTimesTheLikelihoodIsThatOfTheWholeSeries(
      @ForAll @Size(max = 12) List<@DoubleRange(min = 0.01, max = 5) Double> gaps) {
    List<String> rows = new ArrayList<>();
    double time = 0;
    for (double gap : gaps) {
      time += gap;
      rows.add("t=" + time + (gap > 4 ? "" : " y=" + Math.sin(time)));
    }
    var filter = OnlineModels.online("Diffusing", 0.7);
    rows.forEach(row -> filter.observe(OnlineModels.row("Diffusing", row)));

    Series whole = OnlineModels.series("Diffusing", rows.toArray(String[]::new));
    assertThat(filter.logLikelihood()).isCloseTo(batch("Diffusing", whole, 0.7), within(1e-10));
  }

  private static double batch(String name, Series data, double... values) {
    return Filters.kalman(OnlineModels.named(name), data)
        .logLikelihood(OnlineModels.named(name).instantiate(values));
  }

  private static void assertNormal(
      TimeSummary found, String name, int row, NormalDistribution law) {
    assertThat(found.mean(name)[row]).isCloseTo(law.getMean(), within(1e-9));
    assertThat(found.sd(name)[row]).isCloseTo(law.getStandardDeviation(), within(1e-9));
    assertThat(found.quantile(name, 0.05)[row])
        .isCloseTo(law.inverseCumulativeProbability(0.05), within(1e-7));
  }

  /** A quantity at the time of a row, given so many of the first rows. */
  private NormalDistribution given(String name, String row, int rows) {
    RealVector wanted = at(name, row);
    List<double[]> loadings = new ArrayList<>();
    RealVector errors = new ArrayRealVector();
    for (String past : Arrays.copyOf(PAST, rows)) {
      for (String column : List.of("y", "z", "w")) {
        if (!Double.isNaN(OnlineModels.cell(past, column))) {
          loadings.add(noise(at(column, past)).toArray());
          errors = errors.append(measured(past, column) - at(column, past).getEntry(0));
        }
      }
    }
    double mean = wanted.getEntry(0);
    double variance = noise(wanted).dotProduct(noise(wanted));
    if (rows > 0) {
      RealMatrix data = createRealMatrix(loadings.toArray(double[][]::new));
      RealVector covariance = data.operate(noise(wanted));
      RealVector slopes =
          new LUDecomposition(data.multiply(data.transpose())).getSolver().solve(covariance);
      mean += slopes.dotProduct(errors);
      variance -= slopes.dotProduct(covariance);
    }
    return normal(mean, Math.sqrt(variance));
  }

  private static double measured(String row, String column) {
    return column.equals("w")
        ? Math.log(OnlineModels.cell(row, column))
        : OnlineModels.cell(row, column);
  }

  private RealVector at(String name, String row) {
    return joint.get(name + (int) OnlineModels.cell(row, "t"));
  }

  private static RealVector noise(RealVector quantity) {
    return quantity.getSubVector(1, quantity.getDimension() - 1);
  }

  private RealVector shock(double sd) {
    RealVector shock = constant(0);
    shock.setEntry(++shocks, sd);
    return shock;
  }

  private static RealVector constant(double value) {
    RealVector constant = new ArrayRealVector(70);
    constant.setEntry(0, value);
    return constant;
  }
}
