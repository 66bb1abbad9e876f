package dev.statecraft.processor.kalman;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.KalmanFilter;
import dev.statecraft.StateMoments;
import dev.statecraft.processor.testing.Columns;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.KalmanSteps;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which results come from the generated steps. The loops give the same answers, so the steps are
 * made to overwrite theirs with a mark, which a silent return to the loops would lose.
 */
class GeneratedStepsTest {
  private static final double MARK = 1e100;
  private static final String ALL = "likelihood filtered smoothed path";

  @ParameterizedTest
  @CsvSource({
    "Returned, 0.8 0.7, " + ALL,
    "Trend, 1e6 0 0 0.01, " + ALL,
    "Trend, 3.3e9 0.3 0.1 0.5, " + ALL,
    "Shared, 0.9 0.6, " + ALL,
    "Arma, 0.7 0.4, " + ALL,
    "Correlated, 0.6, " + ALL,
    "Branching, 0.9 0.4, " + ALL,
    "Euler, 0.5 0.8, " + ALL,
    "Loose, 0.1 0.2 0.3 1 0.2 0.4 0.6 2 0 0 0.5 0 1 0 1, " + ALL,
    "Quarterly, 1e7 0.3 0.5, likelihood filtered path",
    "Trend, 1e11 0.3 0.1 0.5, ''",
    "Euler, 0.5 1e11, ''"
  })
  void theGeneratedStepsRunUnlessTheLoopsAreNeeded(String name, String values, String expected) {
    CompiledModel<Object> model = Models.withSteps(name, steps -> steps.map(this::marking));
    Object parameters = model.instantiate(Models.numbers(values));
    KalmanFilter<Object> kalman =
        Filters.kalman(model, Columns.series(model, new Cases(1).columns));
    String first = model.structure().state().get(0).name();

    List<String> marked = new ArrayList<>();
    if (kalman.logLikelihood(parameters) == MARK) {
      marked.add("likelihood");
    }
    if (isMarked(kalman.filtered(parameters), first)) {
      marked.add("filtered");
    }
    if (isMarked(kalman.smoothed(parameters), first)) {
      marked.add("smoothed");
    }
    if (kalman.samplePath(parameters, 1).state(first)[0] == MARK) {
      marked.add("path");
    }

    assertThat(String.join(" ", marked)).isEqualTo(expected);
  }

  private static boolean isMarked(StateMoments moments, String name) {
    return moments.mean(name)[0] == MARK && moments.covariance(name, name)[0] == MARK;
  }

  private KalmanSteps marking(KalmanSteps steps) {
    assertThat(steps.getClass().getName()).endsWith("Inference$UnrolledKalman");
    return (KalmanSteps)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            steps.getClass().getInterfaces(),
            (proxy, method, arguments) -> {
              Object result = method.invoke(steps, arguments);
              for (Object argument : arguments == null ? new Object[0] : arguments) {
                if (argument instanceof double[][] written) {
                  Stream.of(written).forEach(alongTime -> Arrays.fill(alongTime, MARK));
                }
              }
              return method.getName().equals("forward") ? MARK : result;
            });
  }
}
