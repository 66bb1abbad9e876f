package dev.statecraft.processor.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterResult;
import dev.statecraft.KalmanFilter;
import dev.statecraft.ModelException;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.kalman.GaussianFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Columns;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the Kalman filter does when the model fails, or has no density. */
class FaultsTest {
  private static final CompiledModel<Object> MODEL = Models.named("Fragile", false);
  private static final List<String> NAMES =
      List.of("first", "step", "noise", "root", "limit", "phi");

  private static final Series DATA =
      series(new double[] {1, 2, 5}, new double[] {0.5, Double.NaN, 2}, new double[] {1, -1, 1});

  @ParameterizedTest
  @CsvSource({
    "first=-1, the sd of normal must be zero or more",
    "step=-1, the sd of normal must be zero or more",
    "noise=-1, the sd of normal must be zero or more",
    "root=-1, the mean of normal must be a number",
    "limit=3, too late"
  })
  void aFaultIsTheParticleFiltersWithAnotherState(String settings, String problem) {
    Object parameters = parameters(settings);
    Throwable expected = catchThrowable(() -> Filters.bootstrap(MODEL, DATA).run(parameters));
    Timeline timeline = new Timeline(DATA);
    GaussianFilter<Object> filter = new GaussianFilter<>(MODEL, timeline);
    List<Runnable> uses =
        List.of(
            () -> filter.prepare(parameters),
            () -> Filters.kalman(MODEL, DATA).run(parameters),
            () -> Filters.kalman(MODEL, DATA).smoothed(parameters),
            () -> filter.sweepSites(parameters, new Path(timeline), Streams.of(1)),
            () -> filter.logJoint(parameters, new Path(timeline)));

    assertThat(expected).isInstanceOf(ModelException.class).hasMessageContaining(problem);
    for (Runnable use : uses) {
      Throwable thrown = catchThrowable(use::run);
      assertThat(thrown).isInstanceOf(ModelException.class);
      assertThat(withoutState(thrown)).isEqualTo(withoutState(expected));
    }
  }

  @Test
  void aMethodThatIsNeverCalledCannotFail() {
    Series oneRow = series(new double[] {1}, new double[] {0}, new double[] {1});
    Series unobserved = series(new double[] {1}, new double[] {Double.NaN}, new double[] {1});
    Series empty = series(new double[0], new double[0], new double[0]);

    assertThat(Filters.kalman(MODEL, oneRow).logLikelihood(parameters("step=-1")))
        .isCloseTo(-0.5 * Math.log(4 * Math.PI), within(1e-14));
    assertThat(Filters.kalman(MODEL, unobserved).logLikelihood(parameters("noise=-1"))).isZero();
    assertThat(Filters.kalman(MODEL, empty).logLikelihood(parameters("first=-1"))).isZero();
    assertThat(Filters.kalman(MODEL, empty).smoothed(parameters("phi=1")).times()).isEmpty();
    assertThat(Filters.kalman(MODEL, empty).samplePath(parameters("phi=1"), 1).times()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"first=0 noise=0, row 1, y = 0.5", "phi=1e200, row 3, y = 2"})
  void aLikelihoodOfZeroNamesItsRow(String settings, String row, String cell) {
    KalmanFilter<Object> kalman = Filters.kalman(MODEL, DATA);
    FilterResult result = kalman.run(parameters(settings));

    assertThat(result.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(result.whyImpossible().orElseThrow()).startsWith(row).contains(cell);
    assertThatThrownBy(() -> kalman.samplePath(parameters(settings), 1))
        .isInstanceOf(StatecraftException.class)
        .hasMessage(result.whyImpossible().orElseThrow());
    assertThat(kalman.logLikelihood(parameters("phi=1"))).isFinite();
  }

  @ParameterizedTest
  @CsvSource({"step=0 root=0, x has no noise of its own", "noise=0, an observation has no noise"})
  void aPathWithoutADensityIsRefused(String settings, String cause) {
    Timeline timeline = new Timeline(DATA);

    assertThatThrownBy(
            () ->
                new GaussianFilter<>(MODEL, timeline)
                    .logJoint(parameters(settings), new Path(timeline)))
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSingularCovarianceOfObservationsIsAFault() {
    CompiledModel<Object> model = Models.named("Correlated", false);
    double[] ones = {1, 1};
    Series data = Columns.series(model, Map.of("u", ones, "y", ones, "z", ones, "w", ones));

    assertThatThrownBy(() -> Filters.kalman(model, data).run(model.instantiate(new double[] {1})))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("singular");
    assertThatThrownBy(() -> Filters.kalman(model, data).run(model.instantiate(new double[] {2})))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("positive semi-definite");
  }

  @Test
  void aParameterThatIsNaNIsRefused() {
    assertThatThrownBy(() -> Filters.kalman(MODEL, DATA).run(parameters("phi=NaN")))
        .hasMessage("the parameter phi is NaN");
  }

  @Test
  void anInterruptStopsARun() {
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(() -> Filters.kalman(MODEL, DATA).run(parameters("phi=1")));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  private static String withoutState(Throwable thrown) {
    return thrown.getMessage().replaceAll("state x = [-0-9.E]+", "state");
  }

  private static Series series(double[] t, double[] y, double[] u) {
    return Columns.series(MODEL, Map.of("t", t, "y", y, "u", u));
  }

  private static Object parameters(String settings) {
    double[] values = {1, 1, 1, 1, 9, 0.5};
    Matcher setting = Pattern.compile("(\\w+)=(\\S+)").matcher(settings);
    while (setting.find()) {
      values[NAMES.indexOf(setting.group(1))] = Double.parseDouble(setting.group(2));
    }
    return MODEL.instantiate(values);
  }
}
