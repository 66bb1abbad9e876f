package dev.statecraft.processor.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.Forecaster;
import dev.statecraft.OnlineFilter;
import dev.statecraft.Scores;
import dev.statecraft.TimeSummary;
import dev.statecraft.spi.UncheckedRow;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * With its unknown drift as part of the state, a model's exact filter integrates over the posterior
 * at every row. Draws are 400 quantiles of that posterior, so the tolerances are those of a
 * quadrature rule, and the differences that they must tell apart are asserted to be far larger.
 */
class OverPosteriorTest {
  private static final String[] ROWS =
      Stream.of(0.3, 0.1, 1.2, 1.0, 1.9, 2.8, 3.1, 4.2).map(y -> "y=" + y).toArray(String[]::new);
  private static final int FITTED = 4;
  private static final double NOISE = 0.6;
  private static final Forecaster<UncheckedRow> EXACT =
      OnlineModels.at("LevelAndDrift", OnlineModels.series("LevelAndDrift", ROWS), NOISE);

  private static double[][] posterior(int rows) {
    TimeSummary known = EXACT.states().filtered();
    var drift = References.normal(known.mean("drift")[rows - 1], known.sd("drift")[rows - 1]);
    return Arrays.stream(OnlineModels.midpoints(400))
        .mapToObj(p -> new double[] {drift.inverseCumulativeProbability(p), NOISE})
        .toArray(double[][]::new);
  }

  private static Forecaster<UncheckedRow> fittedTo(int rows) {
    return OnlineModels.over("Level", OnlineModels.series("Level", ROWS), posterior(rows))
        .fittedRows(rows);
  }

  @Test
  void aForecastIncludesTheUncertaintyOfTheParameters() {
    TimeSummary found = fittedTo(ROWS.length).forecast(20).observations();
    TimeSummary exact = EXACT.forecast(20).observations();
    TimeSummary plugged =
        OnlineModels.at("Level", OnlineModels.series("Level", ROWS), posterior(ROWS.length)[200])
            .forecast(20)
            .observations();

    assertThat(found.mean("y")).containsExactly(exact.mean("y"), within(1e-6));
    assertThat(found.sd("y")).containsExactly(exact.sd("y"), within(0.01));
    assertThat(found.quantile("y", 0.95)).containsExactly(exact.quantile("y", 0.95), within(0.03));
    assertThat(plugged.sd("y")[19]).isLessThan(exact.sd("y")[19] - 1);
  }

  @Test
  void rowsAfterTheFitAreScoredAndFilteredAsIfItWereRepeatedAtEach() {
    Scores found = fittedTo(FITTED).scores().slice(FITTED, ROWS.length);
    Scores exact = EXACT.scores().slice(FITTED, ROWS.length);
    double[] level = fittedTo(FITTED).states().filtered().mean("x");

    assertThat(found.fittedRows()).isZero();
    assertThat(found.warnings()).isEmpty();
    assertThat(found.logScores()).containsExactly(exact.logScores(), within(2e-3));
    assertThat(found.crps("y")).containsExactly(exact.crps("y"), within(2e-3));
    assertThat(found.pit("y")).containsExactly(exact.pit("y"), within(2e-3));
    assertThat(level[7]).isCloseTo(EXACT.states().filtered().mean("x")[7], within(2e-3));
  }

  @Test
  void fittedRowsAreSaidToBeInSampleSinceTheyFlatter() {
    Scores scores = fittedTo(ROWS.length).scores();

    assertThat(scores.fittedRows()).isEqualTo(ROWS.length);
    assertThat(scores.totalLogScore()).isGreaterThan(EXACT.scores().totalLogScore() + 0.3);
    assertThat(scores.warnings().get(0)).contains("8 rows are in sample");
    assertThat(fittedTo(FITTED).states().filtered().warnings().get(0))
        .contains("4 rows are in sample");
  }

  @Test
  void anOnlineFilterGoesOnLearningTheParameters() {
    OnlineFilter<UncheckedRow> filter =
        OnlineModels.over(
                "Level",
                OnlineModels.series("Level", Arrays.copyOf(ROWS, FITTED)),
                posterior(FITTED))
            .online();
    assertThat(filter.effectiveDraws()).isCloseTo(400, within(1e-6));

    OnlineModels.rows("Level", Arrays.copyOfRange(ROWS, FITTED, ROWS.length))
        .forEach(filter::observe);

    assertThat(filter.logLikelihood())
        .isCloseTo(EXACT.scores().slice(FITTED, ROWS.length).totalLogScore(), within(2e-3));
    assertThat(filter.forecast(5).states().mean("x"))
        .containsExactly(EXACT.forecast(5).states().mean("x"), within(0.01));
    assertThat(filter.state().warnings()).isEmpty();
    filter.observe(OnlineModels.row("Level", "y=60"));
    assertThat(filter.state().warnings().get(0)).contains("effective parameter draws of 400");
  }

  /** From 20,000 points and 400 filters, the standard errors are below 0.02. */
  @Test
  void particlesAgreeOnAnyNumberOfThreads() {
    Forecaster<UncheckedRow> sampled = fittedTo(FITTED).filter(FilterKind.BOOTSTRAP).particles(200);
    TimeSummary found = sampled.threads(3).forecast(3).observations();
    TimeSummary exact = EXACT.forecast(3).observations();

    assertThat(found.mean("y")).containsExactly(exact.mean("y"), within(0.1));
    assertThat(found.sd("y")).containsExactly(exact.sd("y"), within(0.1));
    assertThat(sampled.threads(1).forecast(3).observations().quantile("y", 0.1))
        .containsExactly(found.quantile("y", 0.1));
  }

  @Test
  void manyDrawsDoNotHideAFittedRowAtWhichEachFilterCollapses() {
    Forecaster<UncheckedRow> exact =
        OnlineModels.over(
            "Level", OnlineModels.series("Level", "y=0.3", "y=0.1", "y=30"), posterior(FITTED));
    TimeSummary found =
        exact.filter(FilterKind.BOOTSTRAP).particles(200).forecast(1).observations();

    assertThat(found.mean("y")[0]).isLessThan(exact.forecast(1).observations().mean("y")[0] - 1);
    assertThat(found.warnings())
        .singleElement()
        .asString()
        .startsWith("1 row left fewer than 10 effective particles");
    assertThat(
            fittedTo(FITTED)
                .filter(FilterKind.BOOTSTRAP)
                .particles(200)
                .online()
                .state()
                .warnings())
        .isEmpty();
  }

  @Test
  void aDrawThatARowRulesOutIsDropped() {
    var data = OnlineModels.series("Weather", "t=0 flag=0", "t=1 flag=2");
    Forecaster<UncheckedRow> forecaster =
        OnlineModels.over("Weather", data, new double[][] {{1}, {0.5}});

    assertThat(forecaster.fittedRows(1).online().logLikelihood())
        .isCloseTo(Math.log(0.5 * 0.5 * 0.5), within(1e-12));
    assertThat(
            forecaster.forecast(OnlineModels.rows("Weather", "t=2 holiday=0")).states().warnings())
        .singleElement()
        .asString()
        .startsWith("1 of 2 parameter draws were dropped");
    assertThatThrownBy(() -> forecaster.fittedRows(3)).hasMessageContaining("from 0 to the 2");
  }
}
