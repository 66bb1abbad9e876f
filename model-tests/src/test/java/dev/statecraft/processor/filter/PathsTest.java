package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.PathDraw;
import dev.statecraft.Pmmh;
import dev.statecraft.Resampling;
import dev.statecraft.StatePath;
import dev.statecraft.internal.filter.AdaptiveResampling;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.mcmc.pmmh.FilterLikelihood;
import dev.statecraft.internal.path.Ancestry;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paths that particle filters give. */
class PathsTest {
  private static final int BATCHES = 40;

  /** A function of the parameter and of the state at a node. */
  private record Moment(int node, DoubleBinaryOperator of) {}

  /**
   * With two particles a path from any other run than the accepted one would be far off. Thirty
   * comparisons at five standard errors of 40 batches raise a false alarm once in 2,500.
   */
  @ParameterizedTest
  @CsvSource({
    "Counts, BOOTSTRAP, 3",
    "Counts, IMPORTANCE, 3",
    "Steered, AUXILIARY, 3",
    "Wave, GUIDED, 3",
    "EarlyCounts, TWISTED, 12"
  })
  void pmmhDrawsPathsAndParametersFromTheirJointPosterior(String name, FilterKind kind, int rows) {
    double[] t = Arrays.copyOf(new double[] {1, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13, 14}, rows);
    double[] y = Arrays.copyOf(new double[] {4, 0, 3, 1, NaN, 0, 0, 5, 6, 1, 0, 2}, rows);
    CompiledModel<Object> model = Models.named(name);
    List<PathDraw<Object>> draws =
        Samplers.pmmh(model, Models.series(model, t, y))
            .filter(kind)
            .particles(2)
            .chains(1)
            .draws(kind == FilterKind.AUXILIARY ? 160_000 : 32_000)
            .keepPaths(4_000)
            .seed(1)
            .sample()
            .paths();
    int last = draws.get(0).path().times().length - 1;
    List<Moment> moments =
        List.of(
            new Moment(0, (s, x) -> s),
            new Moment(0, (s, x) -> x),
            new Moment(1, (s, x) -> x),
            new Moment(1, (s, x) -> s * x),
            new Moment(last - 3, (s, x) -> x),
            new Moment(last, (s, x) -> x));
    for (Moment moment : moments) {
      SummaryStatistics batches = new SummaryStatistics();
      for (int size = draws.size() / BATCHES, b = 0; b < BATCHES; b++) {
        batches.addValue(
            draws.subList(b * size, (b + 1) * size).stream()
                .mapToDouble(
                    draw ->
                        moment
                            .of()
                            .applyAsDouble(
                                model.valuesOf(draw.parameters())[0],
                                draw.path().state("x")[moment.node()]))
                .average()
                .orElseThrow());
      }
      double error = batches.getStandardDeviation() / Math.sqrt(BATCHES);
      assertThat(error).isLessThan(0.05);
      assertThat(batches.getMean()).isCloseTo(exact(name, t, y, moment), within(5 * error));
    }
  }

  private static double exact(String name, double[] t, double[] y, Moment moment) {
    double total = 0;
    double mass = 0;
    for (int k = 0; k < 16; k++) {
      double s = 0.425 + 0.05 * k;
      Grid grid = Models.grid(name, s);
      total += grid.integral(t, y, moment.node(), x -> moment.of().applyAsDouble(s, x));
      mass += grid.likelihood(t, y);
    }
    return total / mass;
  }

  @Test
  void askingForPathsLeavesTheDrawsAlone() {
    CompiledModel<Object> model = Models.named("Steered");
    Series series = Models.series(model, new double[] {1, 3}, new double[] {4, 0});
    Pmmh<Object> sampler = Samplers.pmmh(model, series).particles(4).chains(1).draws(200).seed(2);
    assertThat(sampler.keepPaths(50).sample().draws("s"))
        .isDeepEqualTo(sampler.sample().draws("s"));
  }

  /** A repeat that strays is an error. Only a repeat visits every row of a twisted stretch. */
  @ParameterizedTest
  @CsvSource({"EarlyCounts, TWISTED", "Wave, AUXILIARY", "Counts, AUXILIARY"})
  void aLongRunWithGapsIsRepeatedExactly(String name, FilterKind kind) {
    CompiledModel<Object> model = Models.named(name);
    double[] t = IntStream.range(0, 600).mapToDouble(row -> row + row / 7).toArray();
    double[] y = IntStream.range(0, 600).mapToDouble(row -> row % 5 == 3 ? NaN : row % 4).toArray();
    Series series = Models.series(model, t, y);
    FilterLoop<Object> filter =
        new FilterLoop<>(
            model,
            series,
            5,
            Guides.forChain(kind),
            n -> new AdaptiveResampling(n, Resampling.SYSTEMATIC, Guides.resampleBelow(kind)));
    FilterLikelihood<Object> likelihood = new FilterLikelihood<>(filter, series, 5);
    RandomStream rng = Streams.of(1);
    List<Supplier<StatePath>> paths = new ArrayList<>();
    for (double s : new double[] {0.7, 0.1, 1.2, 0.4}) {
      assertThat(likelihood.logLikelihood(model.instantiate(new double[] {s}), rng)).isFinite();
      paths.add(likelihood.lastPath());
    }
    for (Supplier<StatePath> path : paths) {
      assertThat(path.get().state("x")).doesNotHaveDuplicates();
    }
  }

  /** With little noise, each state is close to 0.7 times its own parent's, and to no other's. */
  @Test
  void lineagesCrossBlocks() {
    CompiledModel<Object> model = Models.named("Counts");
    Series series = Models.series(model, new double[] {1, 2, 3, 4}, new double[] {3, 0, 2, 1});
    FilterLoop<Object> filter = FilterLoop.bootstrap(model, series, 5000, Resampling.SYSTEMATIC, 1);
    filter.useThreads(3);
    Ancestry tree = new Ancestry(model.structure(), 5000);
    double estimate =
        filter.logLikelihood(model.instantiate(new double[] {1e-9}), Streams.of(1), tree);

    assertThat(filter.weights().logMean()).isCloseTo(estimate, within(1e-12));
    Path path = new Path(new Timeline(series));
    for (int particle = 0; particle < 5000; particle++) {
      tree.trace(particle, path);
      double[] x = path.component(0);
      assertThat(x[3]).isCloseTo(0.7 * 0.7 * 0.7 * x[0], within(1e-7));
    }
  }

  @Test
  void theTreeIsSmallAndHoldsEveryParticlesLineage() {
    int rows = 4000;
    int n = 64;
    CompiledModel<Object> model = Models.named("Counts");
    Series series =
        Models.series(
            model,
            IntStream.range(0, rows).mapToDouble(row -> row + row / 50).toArray(),
            IntStream.range(0, rows).mapToDouble(row -> row % 4).toArray());
    FilterLoop<Object> filter = FilterLoop.bootstrap(model, series, n, Resampling.MULTINOMIAL, 0.7);
    Object parameters = model.instantiate(new double[] {0.7});
    Ancestry tree = new Ancestry(model.structure(), n);
    Lineages whole = new Lineages(n);
    filter.logLikelihood(parameters, Streams.of(1), tree);
    filter.logLikelihood(parameters, Streams.of(1), whole);

    Path path = new Path(new Timeline(series));
    for (int particle = 0; particle < n; particle++) {
      tree.trace(particle, path);
      assertThat(path.component(0)).isEqualTo(whole.path(particle, path.timeline().nodes()));
    }
    assertThat((double) tree.capacity()).isLessThan(2.5 * rows + 30 * n * Math.log(n));
  }

  /** Keeps each particle's states as a linked list. */
  private static final class Lineages implements Recorder {
    private record Link(double state, Link before) {}

    private Link[] ends;

    Lineages(int n) {
      ends = new Link[n];
    }

    @Override
    public void drawn(int node, Particles states) {
      Arrays.setAll(ends, i -> new Link(states.get(0, i), ends[i]));
    }

    @Override
    public void selected(int[] ancestors) {
      ends = IntStream.range(0, ends.length).mapToObj(i -> ends[ancestors[i]]).toArray(Link[]::new);
    }

    double[] path(int particle, int nodes) {
      double[] path = new double[nodes];
      Link link = ends[particle];
      for (int node = nodes - 1; node >= 0; node--, link = link.before()) {
        path[node] = link.state();
      }
      return path;
    }
  }
}
