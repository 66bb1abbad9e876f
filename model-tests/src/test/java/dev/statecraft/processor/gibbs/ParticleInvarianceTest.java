package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.PathUpdate;
import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.particlegibbs.ParticleGibbsRun;
import dev.statecraft.internal.particlegibbs.ParticleScheme;
import dev.statecraft.internal.particlegibbs.ResamplingRule;
import dev.statecraft.internal.path.Ancestry;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Draws from an exact posterior, applies one conditional filter, and counts the results in cells.
 * Each chi-square test has a false-alarm rate of about 1e-6, and there are fewer than 100.
 */
class ParticleInvarianceTest {
  private static final double ALARM = 1e-6;
  private static final int DRAWS = 30_000;
  private static final double NA = Double.NaN;

  private static final double[][] MOVES = {{0.6, 0.4, 0}, {0.1, 0.5, 0.4}, {0.7, 0.1, 0.2}};
  private static final double[] HITS = {0, 0.5, 0.9};

  /** Rows of time, y and z. The state starts at time 0, so some have a gap before the first. */
  private static final List<double[][]> COUNTS =
      List.of(
          new double[][] {},
          new double[][] {{0, 0, 1}},
          new double[][] {{0, 0, 0}, {1, 1, NA}},
          new double[][] {{1, 0, 1}, {3, 1, 0}},
          new double[][] {{0, 0, 0}, {1, NA, NA}, {2, 0, 0}, {3, 1, 1}});

  /** Rows of time and y. */
  private static final List<double[][]> REALS =
      List.of(
          new double[][] {},
          new double[][] {{1, 1.2}},
          new double[][] {{1, -0.8}, {2, 1.5}},
          new double[][] {{1, 0.9}, {2, NA}, {4, -0.5}});

  static Stream<Arguments> finiteCases() {
    return cases(COUNTS.size(), "plain", "ancestor", "backward", "augmented");
  }

  static Stream<Arguments> realCases() {
    return cases(REALS.size(), "exchangeable", "exchangeable-plain", "augmented");
  }

  @ParameterizedTest
  @MethodSource("finiteCases")
  void aFiniteChainKeepsItsPosterior(String kernel, int particles, int data) {
    Ring ring = new Ring(COUNTS.get(data));
    assertThat(ring.significance(pass(ring.chain, kernel, particles))).isGreaterThan(ALARM);
  }

  @ParameterizedTest
  @CsvSource({
    "plain, MULTINOMIAL, 1",
    "ancestor, MULTINOMIAL, 0.8",
    "backward, MULTINOMIAL, 1",
    "ancestor, SYSTEMATIC, 1",
    "plain, SYSTEMATIC, 0"
  })
  void soDoesOneThatResamplesByAnotherRule(String kernel, Resampling scheme, double below) {
    Ring ring = new Ring(COUNTS.get(4));
    assertThat(ring.significance(pass(ring.chain, kernel, 3, new ResamplingRule(scheme, below))))
        .isGreaterThan(ALARM);
  }

  @Test
  void theTestCatchesAFilterWithoutAReference() {
    Ring ring = new Ring(COUNTS.get(4));
    Path path = ring.chain.path();
    FilterLoop<Object> filter =
        FilterLoop.bootstrap(
            ring.chain.compiled(), path.timeline().series(), 3, Resampling.SYSTEMATIC, 1);
    Ancestry ancestry = new Ancestry(ring.chain.compiled().structure(), 3);
    Consumer<RandomStream> unconditional =
        rng -> {
          if (filter.logLikelihood(ring.chain.point().model(), rng, ancestry)
              > Double.NEGATIVE_INFINITY) {
            ancestry.trace(filter.weights().draw(rng), path);
          }
        };
    assertThat(ring.significance(unconditional)).isLessThan(ALARM);
  }

  /** The parameter and the path are jointly normal. Whitened, they fall evenly into cells. */
  @ParameterizedTest
  @MethodSource("realCases")
  void aGaussianChainKeepsItsPosterior(String kernel, int particles, int data) {
    ChainState<Object> chain = chain("Drift", REALS.get(data), 1, "t", "y");
    int d = chain.path().timeline().nodes() + 1;
    RealMatrix precision = MatrixUtils.createRealMatrix(d, d);
    double[] linear = new double[d];
    precision.addToEntry(0, 0, 1);
    for (int t = 1; t < d; t++) {
      double[] residual = new double[d];
      residual[t] = t == 1 ? 1 : 1 / 0.7;
      if (t > 1) {
        residual[t - 1] = -0.8 / 0.7;
        residual[0] = -t / 0.7;
      }
      RealMatrix column = MatrixUtils.createColumnRealMatrix(residual);
      precision = precision.add(column.multiply(column.transpose()));
    }
    for (double[] row : REALS.get(data)) {
      if (!Double.isNaN(row[1])) {
        precision.addToEntry((int) row[0], (int) row[0], 1 / 0.16);
        linear[(int) row[0]] = row[1] / 0.16;
      }
    }
    double[] mean = MatrixUtils.inverse(precision).operate(linear);
    RealMatrix whiten = new CholeskyDecomposition(precision).getLT();
    RealMatrix colour = MatrixUtils.inverse(whiten);
    double tercile = new NormalDistribution().inverseCumulativeProbability(2 / 3.0);

    Consumer<RandomStream> pass = pass(chain, kernel, particles);
    RandomStream rng = Streams.of(1);
    double[] path = chain.path().component(0);
    long[] counts = new long[(int) Math.pow(3, d)];
    int moved = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] noise = new double[d];
      rng.standardNormals(noise, d);
      double[] before = colour.operate(noise);
      chain.moveTo(chain.prior().at(new double[] {mean[0] + before[0]}));
      Arrays.setAll(path, t -> mean[t + 1] + before[t + 1]);
      pass.accept(rng);
      double[] after = new double[d];
      Arrays.setAll(after, j -> (j == 0 ? chain.point().values()[0] : path[j - 1]) - mean[j]);
      int watched = kernel.equals("augmented") ? 0 : Math.min(1, d - 1);
      moved += Math.abs(after[watched] - before[watched]) > 1e-9 ? 1 : 0;
      int cell = 0;
      for (double z : whiten.operate(after)) {
        cell = 3 * cell + (z < -tercile ? 0 : z < tercile ? 1 : 2);
      }
      counts[cell]++;
    }
    double[] even = new double[counts.length];
    Arrays.fill(even, 1);
    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isGreaterThan(ALARM);
    if (d > 1 || kernel.equals("augmented")) {
      assertThat(moved).isGreaterThan(DRAWS / 50);
    }
  }

  /** With a pull of 10 the particles land on the last row, and with none they never come near. */
  @Test
  void aChainThatMovesDoesNotHideOneThatIsStuck() {
    double[][] rows = {{1, NA}, {2, 20}};
    ChainState<Object> moving = chain("Drift", rows, 10, "t", "y");
    ChainState<Object> stuck = chain("Drift", rows, 0, "t", "y");
    ParticleScheme<Object> scheme =
        new ParticleScheme<>(
            moving.compiled(),
            moving.path().timeline(),
            PathUpdate.ANCESTOR,
            OptionalInt.of(16),
            Set.of());
    ParticleGibbsRun run = new ParticleGibbsRun(null, scheme, moving.compiled().capabilities());
    RandomStream rng = Streams.of(1);
    for (ChainState<Object> chain : List.of(moving, stuck)) {
      assertThat(run.failures()).isEmpty();
      chain.path().component(0)[1] = 20;
      Update pass = scheme.updates(chain, List.of()).get(0);
      IntStream.range(0, 400).forEach(sweep -> pass.apply(rng));
    }
    assertThat(run.updateRates().orElseThrow().rates()[1]).isGreaterThan(0.3);
    assertThat(run.failures())
        .singleElement()
        .asString()
        .contains("The path of one chain is stuck at the first 2 of its 2 times");
  }

  /** The cells are the side of 0.6 on which the parameter lies, and then each state. */
  private static final class Ring {
    final ChainState<Object> chain;
    final double[][] rows;
    final int nodes;
    final double[] chances;

    Ring(double[][] rows) {
      this.rows = rows;
      this.chain = chain("Ring", rows, 0.5, "t", "y", "z");
      this.nodes = chain.path().timeline().nodes();
      double[] joint =
          IntStream.range(0, 2 * (int) Math.pow(3, nodes)).mapToDouble(this::joint).toArray();
      double total = Arrays.stream(joint).sum();
      this.chances = Arrays.stream(joint).map(p -> p / total).toArray();
    }

    double joint(int cell) {
      int side = cell % 2;
      double p = side == 0 ? 0.36 : 0.64;
      for (int t = 0; t < nodes; t++) {
        p *=
            t == 0
                ? new double[] {0.2, 0.3, 0.5}[state(cell, 0)]
                : MOVES[(state(cell, t - 1) + t + side) % 3][state(cell, t)];
      }
      for (double[] row : rows) {
        int k = state(cell, (int) row[0]);
        p *= Double.isNaN(row[1]) ? 1 : row[1] == 1 ? HITS[k] : 1 - HITS[k];
        if (!Double.isNaN(row[2])) {
          double q = side == 0 ? 0.2 : 0.7;
          double trials = k - row[1];
          p *=
              row[2] > trials
                  ? 0
                  : row[2] == 0
                      ? Math.pow(1 - q, trials)
                      : trials * q * Math.pow(1 - q, trials - 1);
        }
      }
      return p;
    }

    static int state(int cell, int node) {
      return cell / 2 / (int) Math.pow(3, node) % 3;
    }

    /** Cells that are expected fewer than 20 times are pooled with the likeliest. */
    double significance(Consumer<RandomStream> pass) {
      RandomStream rng = Streams.of(1);
      double[] path = chain.path().component(0);
      long[] counts = new long[chances.length];
      int moved = 0;
      for (int draw = 0; draw < DRAWS; draw++) {
        int before = rng.categorical(chances);
        double p = Math.sqrt(before % 2 == 0 ? rng.uniform(0, 0.36) : rng.uniform(0.36, 1));
        chain.moveTo(chain.prior().at(new double[] {p}));
        Arrays.setAll(path, t -> state(before, t));
        pass.accept(rng);
        int cell = 0;
        for (int t = nodes - 1; t >= 0; t--) {
          cell = 3 * cell + (int) path[t];
        }
        cell = 2 * cell + (chain.point().values()[0] < 0.6 ? 0 : 1);
        assertThat(chances[cell]).isPositive();
        counts[cell]++;
        moved += cell == before ? 0 : 1;
      }
      assertThat(moved).isGreaterThanOrEqualTo(nodes == 0 ? 0 : DRAWS / 50);
      int likeliest =
          IntStream.range(0, counts.length)
              .boxed()
              .max(Comparator.comparing(c -> chances[c]))
              .orElseThrow();
      double[] expected = chances.clone();
      for (int cell = 0; cell < counts.length; cell++) {
        if (chances[cell] * DRAWS < 20) {
          expected[likeliest] += chances[cell];
          counts[likeliest] += counts[cell];
        }
      }
      int[] kept =
          IntStream.range(0, counts.length).filter(c -> chances[c] * DRAWS >= 20).toArray();
      return new ChiSquareTest()
          .chiSquareTest(
              IntStream.of(kept).mapToDouble(c -> expected[c]).toArray(),
              IntStream.of(kept).mapToLong(c -> counts[c]).toArray());
    }
  }

  private static Stream<Arguments> cases(int dataSets, String... kernels) {
    return Stream.of(kernels)
        .flatMap(
            kernel ->
                IntStream.range(0, 2 * dataSets)
                    .mapToObj(i -> Arguments.of(kernel, 2 + i % 2, i / 2)));
  }

  private static ChainState<Object> chain(
      String model, double[][] rows, double value, String... columns) {
    Subject subject = ParticleSubjects.named(model);
    Structure structure = subject.compiled().structure();
    Series.Builder series = Series.builder(structure);
    for (int c = 0; c < columns.length; c++) {
      int given = List.of(columns).indexOf(structure.columns().get(c).name());
      series.cells(c, Stream.of(rows).mapToDouble(row -> row[given]).toArray());
    }
    return new ChainState<>(
        subject.compiled(),
        subject.space().valuePrior(),
        new Timeline(series.build()),
        new double[] {value});
  }

  private static Consumer<RandomStream> pass(
      ChainState<Object> chain, String kernel, int particles) {
    return pass(chain, kernel, particles, ResamplingRule.USUAL);
  }

  /** The augmented pass is tuned first, on a run of its own, so that its steps are not tiny. */
  private static Consumer<RandomStream> pass(
      ChainState<Object> chain, String kernel, int particles, ResamplingRule rule) {
    boolean augmented = kernel.equals("augmented");
    ParticleScheme<Object> scheme =
        new ParticleScheme<>(
            chain.compiled(),
            chain.path().timeline(),
            augmented ? PathUpdate.PLAIN : ParticleSubjects.update(kernel),
            OptionalInt.of(particles),
            augmented ? Set.of(0) : Set.of(),
            rule);
    RandomStream rng = Streams.of(2);
    assertThat(scheme.start(chain, rng)).isTrue();
    List<Update> updates = scheme.updates(chain, List.of());
    assertThat(updates).hasSize(1);
    for (int sweep = 1; augmented && sweep <= 3000; sweep++) {
      updates.get(0).apply(rng);
      if (sweep % 1000 == 0) {
        updates.get(0).adapt();
      }
    }
    return updates.get(0)::apply;
  }
}
