package dev.statecraft.processor.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.KalmanFilter;
import dev.statecraft.StateMoments;
import dev.statecraft.internal.kalman.GaussianFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.kalman.Cases.Case;
import dev.statecraft.processor.kalman.Dense.Posterior;
import dev.statecraft.processor.testing.Columns;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both kinds of steps against the dense joint distribution. Nothing here is left to chance. */
class DenseGaussianTest {
  private static final Cases CASES = new Cases(1);

  static List<Case> cases() {
    return CASES.all();
  }

  static Stream<Case> casesWithDensity() {
    return cases().stream().filter(Case::hasDensity);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLikelihoodAndTheSmoothedMomentsAreRight(Case given) {
    Posterior exact = given.dense().given(Integer.MAX_VALUE);
    for (Run run : Run.both(CASES, given)) {
      run.assertLogDensity(run.kalman.logLikelihood(run.parameters), exact.logDensity());
      StateMoments smoothed = run.kalman.smoothed(run.parameters);
      assertThat(smoothed.times()).hasSize(given.dense().nodes());
      for (int node = 0; node < given.dense().nodes(); node++) {
        run.assertMoments(smoothed, node, exact);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theFilteredMomentsAreRight(Case given) {
    List<Run> runs = Run.both(CASES, given);
    for (int node : new int[] {0, 2, 9, given.dense().nodes() - 1}) {
      Posterior exact = given.dense().given(node);
      runs.forEach(run -> run.assertMoments(run.kalman.filtered(run.parameters), node, exact));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aDrawnPathHasTheMeanAndCovarianceOfTheWholePosterior(Case given) {
    Posterior exact = given.dense().given(Integer.MAX_VALUE);
    for (Run run : Run.both(CASES, given)) {
      run.assertLogDensity(run.filter.prepare(run.parameters), exact.logDensity());
      // What was prepared must outlast a likelihood at other parameters.
      run.filter.logLikelihood(run.at(value -> value / 2), Streams.of(0));
      Function<RandomStream, double[]> draw =
          rng -> run.change(exact.mean(), path -> run.filter.drawPath(path, rng));
      Scripted script = new Scripted();
      run.assertDistribution(draw.apply(script.unit(-1)), script.effects(draw), exact);
    }
  }

  @ParameterizedTest
  @MethodSource("casesWithDensity")
  void theJointDensityIsRight(Case given) {
    Run run = new Run(CASES, given, false);
    double[] values = new SplittableRandom(2).doubles(run.size()).toArray();
    run.assertLogDensity(
        run.filter.logJoint(run.parameters, run.path(values)), given.dense().logJoint(values));
  }

  @ParameterizedTest
  @MethodSource("casesWithDensity")
  void aSweepOfSingleSitesKeepsThePosteriorAndForgetsTheFirstNode(Case given) {
    Posterior exact = given.dense().given(Integer.MAX_VALUE);
    Run run = new Run(CASES, given, false);
    Scripted script = new Scripted();
    BiFunction<double[], RandomStream, double[]> sweep =
        (from, rng) -> run.change(from, path -> run.filter.sweepSites(run.parameters, path, rng));
    double[] centre = sweep.apply(exact.mean(), script.unit(-1));
    double[][] root =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(exact.covariance()), 0, 0)
            .getLT()
            .getData();
    Stream<double[]> inherited =
        Stream.of(root)
            .map(column -> sweep.apply(Scripted.difference(exact.mean(), column), script.unit(-1)))
            .map(swept -> Scripted.difference(swept, centre));
    double[][] fresh = script.effects(rng -> sweep.apply(exact.mean(), rng));

    run.assertDistribution(
        centre, Stream.concat(inherited, Stream.of(fresh)).toArray(double[][]::new), exact);
    double[] moved = exact.mean().clone();
    moved[0] += 1;
    assertThat(sweep.apply(moved, script.unit(-1))).isEqualTo(centre);
  }

  @Property(tries = 15, seed = "1")
  void theLikelihoodIsRightForAnyDataAndParameters(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -0.95, max = 0.95) double a,
      @ForAll @DoubleRange(min = 0.01, max = 3) double s) {
    Cases cases = new Cases(seed);
    for (Case given :
        List.of(cases.correlated(a), cases.shared(a, s), cases.branching(a, s), cases.arma(s, a))) {
      double exact = given.dense().given(Integer.MAX_VALUE).logDensity();
      for (Run run : Run.both(cases, given)) {
        run.assertLogDensity(run.kalman.logLikelihood(run.parameters), exact);
      }
    }
  }

  @Property(tries = 10, seed = "2")
  void aCovarianceMayLoseRankAtParticularValues(@ForAll long seed) {
    Case given = CASES.loose(Cases.degenerate(seed));
    theLikelihoodAndTheSmoothedMomentsAreRight(given);
    aDrawnPathHasTheMeanAndCovarianceOfTheWholePosterior(given);
  }

  /** One case on one kind of steps. Paths are flat arrays, node by node. */
  private static final class Run {
    final Case given;
    final CompiledModel<Object> model;
    final Object parameters;
    final Timeline timeline;
    final KalmanFilter<Object> kalman;
    final GaussianFilter<Object> filter;
    final int n;

    Run(Cases cases, Case given, boolean looped) {
      this.given = given;
      model = Models.named(given.name(), looped);
      parameters = at(value -> value);
      timeline = new Timeline(Columns.series(model, cases.columns));
      kalman = Filters.kalman(model, timeline.series());
      filter = new GaussianFilter<>(model, timeline);
      n = model.structure().state().size();
    }

    static List<Run> both(Cases cases, Case given) {
      return List.of(new Run(cases, given, false), new Run(cases, given, true));
    }

    Object at(DoubleUnaryOperator change) {
      return model.instantiate(given.values().stream().mapToDouble(v -> v).map(change).toArray());
    }

    int size() {
      return n * timeline.nodes();
    }

    Path path(double[] values) {
      Path path = new Path(timeline);
      for (int i = 0; i < values.length; i++) {
        path.component(i % n)[i / n] = values[i];
      }
      return path;
    }

    double[] change(double[] values, Consumer<Path> update) {
      Path path = path(values);
      update.accept(path);
      return IntStream.range(0, size()).mapToDouble(i -> path.component(i % n)[i / n]).toArray();
    }

    void assertLogDensity(double actual, double exact) {
      assertThat(actual).isCloseTo(exact, within(given.tolerance() * (1 + Math.abs(exact) / 100)));
    }

    void assertMoments(StateMoments moments, int node, Posterior exact) {
      List<String> names = moments.stateNames();
      for (int a = 0; a < n; a++) {
        assertMean(moments.mean(names.get(a))[node], node * n + a, exact);
        for (int b = 0; b < n; b++) {
          double actual = moments.covariance(names.get(a), names.get(b))[node];
          assertCovariance(actual, node * n + a, node * n + b, exact);
        }
      }
    }

    void assertDistribution(double[] mean, double[][] effects, Posterior exact) {
      for (int i = 0; i < size(); i++) {
        assertMean(mean[i], i, exact);
        for (int j = 0; j <= i; j++) {
          assertCovariance(Scripted.covariance(effects, i, j), i, j, exact);
        }
      }
    }

    private void assertMean(double actual, int i, Posterior exact) {
      assertThat(actual).isCloseTo(exact.mean()[i], within(given.tolerance() * scale(i, exact)));
    }

    private void assertCovariance(double actual, int i, int j, Posterior exact) {
      assertThat(actual)
          .isCloseTo(
              exact.covariance()[i][j],
              within(given.tolerance() * scale(i, exact) * scale(j, exact)));
    }

    /** The sd, with a floor for components that the data fix exactly. */
    private static double scale(int i, Posterior exact) {
      return Math.sqrt(Math.max(exact.covariance()[i][i], 1e-6));
    }
  }
}
