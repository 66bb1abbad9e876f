package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import dev.statecraft.internal.kalman.GaussianFilter;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.latent.WeightedPaths;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.latent.LatentModels.Family;
import dev.statecraft.processor.latent.LatentModels.State;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LaplaceTest {
  /** A normal z-score exceeds this with probability 7e-6. */
  private static final double LIMIT = 4.5;

  /** Each density on a grid is multiplied by this, so that their product does not underflow. */
  private static final double SCALE = 8;

  private static final Compilation GAUSSIAN =
      Javac.compile(
              List.of(
                  Source.model(
                      """
                      @StateSpaceModel(time = "t")
                      record Level(@Prior.HalfNormal(sd = 1) double q, @Prior.HalfNormal(sd = 1) double r) {
                        @Initial(time = -2) Continuous start() { return normal(1e6, 100); }
                        @Transition Continuous next(double x, @Time double t) { return normal(x + Math.sin(t), q); }
                        @Observation Continuous y(double x) { return normal(x, r); }
                      }
                      """),
                  Source.model(
                      """
                      @StateSpaceModel(time = "t")
                      record Trend(@Prior.HalfNormal(sd = 1) double q, @Prior.HalfNormal(sd = 1) double r) {
                        record S(double level, double slope, double wave) {}
                        @Initial(time = -2) S start(Rng rng) { return new S(rng.normal(1e6, 100), rng.normal(0, 1), 0); }
                        @Transition S next(S x, Rng rng) {
                          return new S(x.level() + x.slope(), rng.normal(x.slope(), q), rng.normal(-0.8 * x.wave(), 1));
                        }
                        @Observation Continuous y(S x) { return normal(x.level() + x.wave(), r); }
                      }
                      """)))
          .clean();

  @Property(tries = 30, seed = "1")
  void itIsExactForGaussianDataWithGaps(
      @ForAll boolean vector,
      @ForAll @IntRange(min = 1, max = 700) int rows,
      @ForAll @IntRange(min = -3, max = 2) int logQ,
      @ForAll @IntRange(min = -1, max = 2) int logR) {
    CompiledModel<Object> compiled = GAUSSIAN.model(vector ? "Trend" : "Level");
    RandomStream rng = Streams.of(rows);
    int timeColumn = compiled.structure().timeColumn().orElseThrow();
    Timeline timeline =
        new Timeline(
            Series.builder(compiled.structure())
                .cells(
                    timeColumn,
                    IntStream.range(0, rows).mapToDouble(i -> i + Math.floorDiv(i, 7)).toArray())
                .cells(
                    1 - timeColumn,
                    IntStream.range(0, rows)
                        .mapToDouble(i -> i % 5 == 3 ? Double.NaN : rng.normal(1e6, 2))
                        .toArray())
                .build());
    Object model = compiled.instantiate(new double[] {Math.pow(10, logQ), Math.pow(10, logR)});
    double exact = new GaussianFilter<>(compiled, timeline).logLikelihood(model, rng);
    Laplace<Object> laplace = new Laplace<>(compiled, timeline);

    assertThat(laplace.logLikelihood(model, rng)).isCloseTo(exact, within(1e-3));
    assertThat(new WeightedPaths<>(laplace, 3).logLikelihood(model, rng))
        .isCloseTo(exact, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(State.class)
  void aFitDoesNotDependOnThoseBefore(State state) {
    Subject subject = LatentModels.of(state, Family.OUTLIERS);
    Laplace<Object> laplace = laplace(subject, Family.OUTLIERS.data());
    for (int frozen = 0; frozen < 2; frozen++) {
      laplace.fit(at(subject, 0.8, 0.3));
      Path first = laplace.mean().copy();
      double normaliser = laplace.logNormaliser();
      laplace.fit(at(subject, 1.2, -9));
      laplace.fit(at(subject, 0.8, 0.3));
      assertThat(laplace.mean().component(0)).containsExactly(first.component(0));
      assertThat(laplace.logNormaliser()).isEqualTo(normaliser);
      laplace.freezeReference();
    }
  }

  @ParameterizedTest
  @EnumSource(State.class)
  void theNoiseOfAPathGivesItBack(State state) {
    Subject subject = LatentModels.of(state, Family.COUNTS);
    Subject.Draw draw = subject.draw(20, Streams.of(1));
    Laplace<Object> laplace = new Laplace<>(subject.compiled(), draw.path().timeline());
    laplace.fit(draw.parameters());
    double[] noise = laplace.newNoise();
    laplace.noiseOf(draw.path(), noise, Streams.of(2));
    Path again = new Path(draw.path().timeline());
    laplace.draw(noise, again);
    for (int c = 0; c < again.dimension(); c++) {
      assertThat(again.component(c)).containsExactly(draw.path().component(c), within(1e-10));
    }
  }

  /** At the mode, the slope of the prior cancels that of the data, both worked out by hand. */
  @ParameterizedTest
  @CsvSource({
    "COUNTS, 0, 2000000, 0", "COUNTS, 60, 3, 1", "COUNTS, -300, 3, 1", "RETURNS, 0, 0, 0",
    "RETURNS, 0, 1e8, 0", "RETURNS, -40, 1, 1e-9", "OUTLIERS, 0, 1e6, 0", "OUTLIERS, 0, 9, 8"
  })
  void itFindsTheModeFarFromThePrior(Family family, double b, double odd, double usual) {
    Subject subject = LatentModels.of(State.SCALAR, family);
    double[] y = {usual, usual, odd, usual, usual};
    Laplace<Object> laplace = laplace(subject, y);
    laplace.fit(at(subject, 1, b));
    double[] x = laplace.mean().component(0);
    for (int t = 0; t < y.length; t++) {
      double prior = t == 0 ? 0.2 - x[0] : 0.1 + 0.7 * x[t - 1] - x[t];
      prior += t + 1 < y.length ? 0.7 * (x[t + 1] - 0.1 - 0.7 * x[t]) : 0;
      double s = x[t] + b;
      double data =
          switch (family) {
            case COUNTS -> y[t] - Math.exp(s);
            case RETURNS -> (y[t] * y[t] * Math.exp(-s) - 1) / 2;
            default -> 4 * (y[t] - s) / (3 * 0.49 + (y[t] - s) * (y[t] - s));
          };
      double sd = 1 / Math.sqrt(1 + laplace.pseudoObservations().curvature(0, 0)[t]);
      assertThat((prior + data) * sd).as("node %d", t).isCloseTo(0, within(0.15));
    }
  }

  /** The series is long enough for paths to be resampled, with long stretches and with short. */
  @ParameterizedTest
  @CsvSource({"COUNTS, 5, 300", "RETURNS, 4, 300", "TRIALS, 17, 70", "OUTLIERS, 32, 70"})
  void weightedPathsAreUnbiasedForTheLikelihoodAndThePath(Family family, int count, int rows) {
    Subject subject = LatentModels.of(State.SCALAR, family);
    Series series = subject.draw(rows, Streams.of(1)).series();
    double[] y = IntStream.range(0, rows).mapToDouble(row -> series.value(0, row)).toArray();
    // The missing second row marks the node whose square is wanted.
    double[] marked = y.clone();
    marked[1] = Double.POSITIVE_INFINITY;
    double likelihood = onGrid(family, y);
    double square = onGrid(family, marked) / likelihood;
    WeightedPaths<Object> paths = new WeightedPaths<>(laplace(subject, y), count);
    RandomStream rng = Streams.of(2);
    SummaryStatistics ratios = new SummaryStatistics();
    SummaryStatistics squares = new SummaryStatistics();
    for (int repeat = 0; repeat < 8000; repeat++) {
      double ratio =
          Math.exp(
              paths.logLikelihood(at(subject, 0.5, 0.3), rng)
                  - Math.log(likelihood)
                  + (rows - 1) * Math.log(SCALE));
      ratios.addValue(ratio);
      double x = ((Path) paths.lastPath().get()).component(0)[1];
      squares.addValue(ratio * (x * x - square));
    }
    assertThat(ratios.getMean()).isCloseTo(1, within(LIMIT * error(ratios)));
    assertThat(error(ratios)).isLessThan(0.05);
    assertThat(squares.getMean()).isCloseTo(0, within(LIMIT * error(squares)));
  }

  @Test
  void aKeptPathIsWholeAndGoesWithItsParameters() {
    Subject subject = LatentModels.of(State.SINGULAR, Family.COUNTS);
    Series series = subject.draw(70, Streams.of(1)).series();
    Posterior<Object> posterior =
        Samplers.joint(subject.compiled(), series)
            .particles(18)
            .keepPaths(20)
            .chains(1)
            .draws(100)
            .seed(1)
            .sample();
    assertThat(posterior.paths()).hasSize(20);
    for (PathDraw<Object> draw : posterior.paths()) {
      double a = subject.compiled().valuesOf(draw.parameters())[0];
      double[] u = draw.path().state(draw.path().stateNames().get(0));
      double[] v = draw.path().state(draw.path().stateNames().get(1));
      for (int t = 1; t < u.length; t++) {
        assertThat(v[t]).isCloseTo(a * u[t - 1], within(1e-12));
      }
    }
  }

  private static double onGrid(Family family, double[] y) {
    return LatentGrid.scalar(
        LatentGrid.points(-7, 8, 0.1),
        0.1,
        x -> LatentGrid.normal(x, 0.2, 1),
        (from, to) -> LatentGrid.normal(to, 0.1 + 0.7 * from, 0.5),
        (value, x) -> Double.isInfinite(value) ? x * x : SCALE * family.density(value, x + 0.3),
        y);
  }

  private static double error(SummaryStatistics statistics) {
    return Math.sqrt(statistics.getVariance() / (double) statistics.getN());
  }

  private static Laplace<Object> laplace(Subject subject, double[] y) {
    return new Laplace<>(subject.compiled(), new Timeline(subject.series(y)));
  }

  private static Object at(Subject subject, double a, double b) {
    return subject.compiled().instantiate(new double[] {a, b});
  }
}
