package dev.statecraft.processor.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.StateProbabilities;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which transitions are taken for finite, and what is said of the others. */
class StructureTest {
  private record Miss(String body, String reason) {}

  private static final List<Miss> MISSES =
      List.of(
          new Miss(
              "return rng.poisson(p + k);", "5: this poisson draw can take infinitely many values"),
          new Miss("return rng.normal(0, 1) < p ? 1 : 0;", "5: this normal draw can take"),
          new Miss("return (int) rng.uniform(0, p);", "5: this uniform draw is used otherwise"),
          new Miss("return rng.uniform(0, 1) < rng.uniform(0, p) ? 1 : 0;", "5: this uniform draw"),
          new Miss("return rng.bernoulli(rng.beta(p, 1));", "5: this beta draw"),
          new Miss(
              "return rng.binomial(size, p);", "5: the n of this binomial draw is not a constant"),
          new Miss("return k + rng.bernoulli(p);", "4: the state can take more than 256 values"),
          new Miss(
              "return c + rng.bernoulli(p);", "4: the values that the state can take depend on c"),
          new Miss("return c > 9 ? rng.poisson(1) : rng.bernoulli(p);", "5: this poisson draw"),
          new Miss("return rng.binomial(200, p * (k + 1) / 201);", "4: it can make more than 4096"),
          new Miss("return Integer.parseInt(\"1\") * rng.bernoulli(p);", "5: "),
          new Miss("int j = 0; for (int i = 0; i < c; i++) j = rng.bernoulli(p); return j;", "5: "),
          new Miss(
              "return rng.markovJump(new double[][] {{0, p + k}, {1, 0}}, k, 1);", "5: the rates"));

  /**
   * With c = 0, 4, 2 and p = 0.25, each gives the probabilities of states 0 and 1 at the last row.
   */
  private static final Map<String, double[]> HITS =
      new TreeMap<>(
          Map.of(
              "return k > 5 ? rng.poisson(1) : rng.bernoulli(p);", new double[] {0.75, 0.25},
              "return (Math.floorMod(c, 3) + rng.bernoulli(p)) % 3;", new double[] {0.25, 0},
              "int[] map = {1, 1, 0, 1, 1}; return map[c] * rng.bernoulli(p);", new double[] {1, 0},
              "return rng.uniform(0, 1) < 8 * p ? 1 : 0;", new double[] {0, 1},
              "return rng.uniform(0, 1) < Math.sqrt(p - c) ? 1 : 0;", new double[] {1, 0},
              "double u = rng.uniform(0, c); return u < 1 && u > 2 * p ? 1 : 0;",
                  new double[] {0.75, 0.25},
              "double u = rng.uniform(0, 1); return u < p && u > 0.5 ? 1 : 0;", new double[] {1, 0},
              "return rng.multinomial(1, p, (1 - p) / 2, (1 - p) / 2)[0];",
                  new double[] {0.75, 0.25},
              "return rng.markovJump(new double[][] {{0, p}, {0, 0}}, k, 2);",
                  new double[] {Math.exp(-1), 1 - Math.exp(-1)}));

  private static final List<String> BODIES =
      Stream.concat(MISSES.stream().map(Miss::body), HITS.keySet().stream()).toList();

  private static final Compilation COMPILED =
      Javac.compile(BODIES.stream().map(StructureTest::source).toList()).succeeded();

  private static Source source(String body) {
    return Source.model(
        """
        @StateSpaceModel
        record M%s(@Prior.Beta(a = 1, b = 1) double p, @Fixed(3) int size) {
          @Initial int first() { return 0; }
          @Transition int next(int k, @Covariate int c, Rng rng) {
            %s
          }
          @Observation Continuous y(int k) { return normal(k, size); }
        }
        """
            .formatted(BODIES.indexOf(body), body));
  }

  static Stream<Arguments> misses() {
    return MISSES.stream().map(miss -> Arguments.of(miss.body(), miss.reason()));
  }

  static Set<String> hits() {
    return HITS.keySet();
  }

  @ParameterizedTest
  @MethodSource("misses")
  void aNearMissIsRefusedWithItsLine(String body, String reason) {
    String name = "M" + BODIES.indexOf(body);
    CompiledModel<Object> model = COMPILED.model(name);
    assertThat(model.finiteChain()).isEmpty();
    assertThat(COMPILED.generated(name)).doesNotContain("forward()");
    assertThatThrownBy(() -> model.capabilities().resolve(Capabilities.Kind.FILTER, "forward"))
        .hasMessageContainingAll(
            "needs a finite state (line " + reason, "Those that do: bootstrap");
  }

  @ParameterizedTest
  @MethodSource("hits")
  void aFiniteTransitionHasTheRightProbabilities(String body) {
    double[] blank = {Double.NaN, Double.NaN, Double.NaN};
    Problem problem =
        Problem.of(
            COMPILED.model("M" + BODIES.indexOf(body)),
            Map.of("c", new double[] {0, 4, 2}, "y", blank),
            0.25,
            3);
    StateProbabilities found = problem.forward().filtered(problem.parameters());
    assertThat(problem.model().capabilities().resolve(Capabilities.Kind.FILTER, "auto"))
        .isEqualTo("forward");
    assertThat(new double[] {found.probability("k", 0)[2], found.probability("k", 1)[2]})
        .containsExactly(HITS.get(body), within(1e-14));
  }

  @Test
  void onlyFewStatesAreUnrolled() {
    assertThat(Models.COMPILED.model("Regimes").finiteChain().orElseThrow().unrolled()).isPresent();
    CompiledModel<Object> queue = Models.COMPILED.model("Queue");
    assertThat(queue.finiteChain().orElseThrow().unrolled()).isEmpty();
    assertThat(queue.capabilities().lines())
        .anyMatch(line -> line.contains("40 states; 118 of 1600 moves"));
  }

  /** The estimate's standard error is about 0.004, so the false-alarm rate is far below 1e-5. */
  @Test
  void particleFiltersAgreeOnAContinuousTimeChain() {
    Case jumps = Case.jumps(5);
    Series series = jumps.problem().series();
    Map<String, double[]> columns = new HashMap<>();
    for (int c = 0; c < series.structure().columns().size(); c++) {
      double[] cells = new double[series.rows()];
      series.copy(c, 0, cells, cells.length);
      columns.put(series.structure().columns().get(c).name(), cells);
    }
    Problem asWritten =
        Problem.of(Javac.compileAsWritten(List.of(Models.JUMPS)).model("Jumps"), columns, 0.5, 0.7);
    for (Problem problem : List.of(jumps.problem(), asWritten)) {
      assertThat(
              Filters.bootstrap(problem.model(), problem.series())
                  .particles(200_000)
                  .seed(1)
                  .logLikelihood(problem.parameters()))
          .isCloseTo(jumps.reference().recurse(), within(0.03));
    }
  }
}
