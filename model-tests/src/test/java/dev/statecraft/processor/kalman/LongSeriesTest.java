package dev.statecraft.processor.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.StateMoments;
import dev.statecraft.StatePath;
import dev.statecraft.internal.kalman.GaussianFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Columns;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** 100,000 rows, on the generated steps and on the loops. */
class LongSeriesTest {
  private static final int ROWS = 100_000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] y =
      DoubleStream.generate(() -> random.nextInt(10) == 0 ? Double.NaN : random.nextGaussian())
          .limit(ROWS)
          .toArray();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSeriesWithGapsAgreesWithTheTextbookRecursions(boolean looped) {
    // Some gaps are longer than a block.
    double[] t = random.ints(ROWS, 0, 5000).mapToDouble(k -> k == 0 ? 700 : 1 + k % 2).toArray();
    Arrays.parallelPrefix(t, Double::sum);
    int nodes = (int) t[ROWS - 1] + 1;
    double[] byNode = new double[nodes];
    Arrays.fill(byNode, Double.NaN);
    for (int row = 0; row < ROWS; row++) {
      y[row] += t[row] / 1.8;
      byNode[(int) t[row]] = y[row];
    }
    Textbook exact = new Textbook(byNode, 0.8, 0.7);
    CompiledModel<Object> model = Models.named("Returned", looped);
    Object parameters = model.instantiate(new double[] {0.8, 0.7});
    Timeline timeline = new Timeline(Columns.series(model, Map.of("t", t, "y", y)));
    GaussianFilter<Object> filter = new GaussianFilter<>(model, timeline);

    assertThat(filter.prepare(parameters)).isCloseTo(exact.logLikelihood, within(1e-6));
    StateMoments smoothed = Filters.kalman(model, timeline.series()).smoothed(parameters);
    assertThat(largestGap(smoothed.mean("x"), exact.mean)).isLessThan(1e-9);
    assertThat(largestGap(smoothed.covariance("x", "x"), exact.variance)).isLessThan(1e-12);
    StateMoments filtered = Filters.kalman(model, timeline.series()).filtered(parameters);
    assertThat(largestGap(filtered.mean("x"), exact.filteredMean)).isLessThan(1e-9);
    assertThat(largestGap(filtered.covariance("x", "x"), exact.filteredVariance)).isLessThan(1e-12);
    Path path = new Path(timeline);
    filter.drawPath(path, new Scripted().unit(-1));
    assertThat(largestGap(path.component(0), exact.mean)).isLessThan(1e-9);

    // Twice the fall from the mode is chi-squared. Five sds, twice: a false alarm in 900,000.
    double atMode = filter.logJoint(parameters, path);
    filter.drawPath(path, Streams.of(1));
    assertThat(2 * (atMode - filter.logJoint(parameters, path)))
        .isCloseTo(nodes, within(5 * Math.sqrt(2.0 * nodes)));
    filter.sweepSites(parameters, path, Streams.of(2));
    assertThat(2 * (atMode - filter.logJoint(parameters, path)))
        .isCloseTo(nodes, within(5 * Math.sqrt(2.0 * nodes)));
  }

  /** Without noise in the state this is a regression on time, whose sums can be done exactly. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStraightLineFromAVagueStartIsTheLeastSquaresLine(boolean looped) {
    double[] blank = new double[ROWS];
    Arrays.fill(blank, Double.NaN);
    Arrays.setAll(y, row -> 5 + 0.001 * row + 0.01 * y[row]);
    BigDecimal[] sums = new BigDecimal[6];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int row = 0; row < ROWS; row++) {
      if (!Double.isNaN(y[row])) {
        BigDecimal t = BigDecimal.valueOf(row);
        BigDecimal v = new BigDecimal(y[row]);
        BigDecimal[] terms = {BigDecimal.ONE, t, t.pow(2), v, t.multiply(v), v.pow(2)};
        Arrays.setAll(sums, k -> sums[k].add(terms[k]));
      }
    }
    // The prior adds 1e-16 to the diagonal, which changes nothing at these tolerances.
    MathContext digits = new MathContext(40);
    BigDecimal det = sums[0].multiply(sums[2]).subtract(sums[1].pow(2));
    BigDecimal slope =
        sums[0].multiply(sums[4]).subtract(sums[1].multiply(sums[3])).divide(det, digits);
    BigDecimal level = sums[3].subtract(slope.multiply(sums[1])).divide(sums[0], digits);
    BigDecimal misfit = sums[5].subtract(level.multiply(sums[3])).subtract(slope.multiply(sums[4]));
    double count = sums[0].doubleValue();
    double slopeVariance = 1e-4 * count / det.doubleValue();
    CompiledModel<Object> model = Models.named("Trend", looped);
    Object parameters = model.instantiate(new double[] {1e6, 0, 0, 0.01});
    var kalman = Filters.kalman(model, Columns.series(model, Map.of("y", y, "z", blank)));

    assertThat(-2 * kalman.logLikelihood(parameters))
        .isCloseTo(
            count * Math.log(2 * Math.PI * 1e-4)
                + Math.log(det.doubleValue() * 1e32)
                + misfit.doubleValue() / 1e-4,
            within(1e-5));
    StateMoments smoothed = kalman.smoothed(parameters);
    assertThat(smoothed.mean("level")[0]).isCloseTo(level.doubleValue(), within(1e-9));
    assertThat(smoothed.covariance("slope", "slope")[0] / slopeVariance).isCloseTo(1, within(1e-6));
    StatePath path = kalman.samplePath(parameters, 1);
    double[] levels = path.state("level");
    double[] slopes = path.state("slope");
    assertThat(largest(row -> levels[row] - levels[row - 1] - slopes[row - 1])).isLessThan(1e-9);
    assertThat(largest(row -> slopes[row] - slopes[row - 1])).isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPathAndTheSmootherKeepTheRelationsThatASharedShockImposes(boolean looped) {
    CompiledModel<Object> model = Models.named("Shared", looped);
    Object parameters = model.instantiate(new double[] {0.9, 0.6});
    var kalman = Filters.kalman(model, Columns.series(model, Map.of("y", y)));
    StatePath path = kalman.samplePath(parameters, 1);
    double[] p = path.state("p");
    double[] q = path.state("q");
    double[] r = path.state("r");

    assertThat(largest(row -> p[row])).isGreaterThan(0.5);
    assertThat(largest(row -> q[row] - 3 * p[row])).isLessThan(1e-13);
    assertThat(largest(row -> r[row] - p[row - 1] - 0.5 * r[row - 1])).isLessThan(1e-13);

    StateMoments smoothed = kalman.smoothed(parameters);
    double[] ofP = smoothed.covariance("p", "p");
    double[] ofQ = smoothed.covariance("q", "q");
    assertThat(largest(row -> ofQ[row] / ofP[row] - 9)).isLessThan(1e-12);
  }

  /** In the first a variance decays until it underflows. The second has rows in proportion. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.6 0.1 0.2 0 0.2 0.4 0.1 1 0 0 0.5 0 1 0.3 1",
        "0.1 0.2 0.3 1 0.03 0.06 0.09 0.3 0.2 0.1 0.5 0.7 1 0.3 1"
      })
  void bothKindsOfStepsAgreeWhereTheCovarianceIsSingular(String values) {
    double[] u = random.doubles(ROWS, -1, 1).toArray();
    double[] z = random.doubles(ROWS, -1, 3).map(v -> v < 0 ? Double.NaN : v).toArray();
    CompiledModel<Object> model = Models.named("Loose", false);
    Object parameters = model.instantiate(Models.numbers(values));
    Timeline timeline = new Timeline(Columns.series(model, Map.of("u", u, "y", y, "z", z)));
    var generated = Filters.kalman(model, timeline.series());
    var looped = Filters.kalman(Models.named("Loose", true), timeline.series());
    GaussianFilter<Object> filter = new GaussianFilter<>(model, timeline);

    assertThat(filter.prepare(parameters) / looped.logLikelihood(parameters))
        .isCloseTo(1, within(1e-12));
    Path centre = new Path(timeline);
    filter.drawPath(centre, new Scripted().unit(-1));
    StateMoments found = generated.smoothed(parameters);
    StateMoments expected = looped.smoothed(parameters);
    for (String name : expected.stateNames()) {
      assertThat(largestGap(found.mean(name), expected.mean(name))).isLessThan(1e-11);
      assertThat(largestGap(centre.state(name), expected.mean(name))).isLessThan(1e-11);
      assertThat(largestGap(found.covariance(name, name), expected.covariance(name, name)))
          .isLessThan(1e-11);
    }
  }

  @Test
  void aSeasonalLikelihoodTakesLessThanAByteARow() {
    CompiledModel<Object> model = Models.named("Seasonal", false);
    Object parameters = model.instantiate(new double[] {1e6, 0.01, 1});
    Filters.kalman(model, Columns.series(model, Map.of("y", new double[2]))).run(parameters);
    var kalman = Filters.kalman(model, Columns.series(model, Map.of("y", y)));
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(kalman.logLikelihood(parameters)).isFinite();
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(ROWS);
  }

  private static double largest(IntToDoubleFunction byRow) {
    return IntStream.range(1, ROWS).mapToDouble(byRow).map(Math::abs).max().orElseThrow();
  }

  private static double largestGap(double[] a, double[] b) {
    return Arrays.stream(Scripted.difference(a, b)).map(Math::abs).max().orElseThrow();
  }

  /** The covariance filter and the Rauch-Tung-Striebel smoother, for the model Returned. */
  private static final class Textbook {
    final double[] mean;
    final double[] variance;
    final double[] filteredMean;
    final double[] filteredVariance;
    final double logLikelihood;

    Textbook(double[] y, double phi, double s) {
      mean = new double[y.length];
      variance = new double[y.length];
      double[] terms = new double[y.length];
      for (int t = 0; t < y.length; t++) {
        mean[t] = t == 0 ? 1 : t / 9.0 + phi * mean[t - 1];
        variance[t] = t == 0 ? 4 : phi * phi * variance[t - 1] + s * s;
        if (!Double.isNaN(y[t])) {
          double total = variance[t] + 0.25;
          double error = y[t] - mean[t];
          terms[t] = -0.5 * (Math.log(2 * Math.PI * total) + error * error / total);
          mean[t] += variance[t] / total * error;
          variance[t] -= variance[t] * variance[t] / total;
        }
      }
      logLikelihood = Arrays.stream(terms).sum();
      filteredMean = mean.clone();
      filteredVariance = variance.clone();
      for (int t = y.length - 2; t >= 0; t--) {
        double predicted = phi * phi * variance[t] + s * s;
        double gain = phi * variance[t] / predicted;
        mean[t] += gain * (mean[t + 1] - (t + 1) / 9.0 - phi * mean[t]);
        variance[t] += gain * gain * (variance[t + 1] - predicted);
      }
    }
  }
}
