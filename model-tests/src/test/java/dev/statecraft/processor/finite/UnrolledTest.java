package dev.statecraft.processor.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ForwardFilter;
import dev.statecraft.StateProbabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.FiniteSteps;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated recursions are what runs, and they hand over to the loops without a trace. */
class UnrolledTest {
  private static final int ROWS = 300;

  /** These have no state that dies away, and observations that the compiler understands. */
  static Stream<Case> ordinary() {
    Set<String> names = Set.of("Regimes", "Flips", "Thresholds", "Seasons", "Dense", "Ladder");
    return cases().filter(given -> names.contains(given.toString()));
  }

  static Stream<Case> cases() {
    return Stream.concat(Case.all(ROWS).stream(), Case.largestUnrolled(ROWS).stream());
  }

  @ParameterizedTest
  @MethodSource("ordinary")
  void generatedCodeTakesEveryStep(Case given) {
    Problem problem = given.problem();
    FiniteSteps generated = problem.model().finiteChain().orElseThrow().unrolled().orElseThrow();
    Map<String, Integer> taken = new HashMap<>();
    FiniteSteps counting =
        proxy(
            FiniteSteps.class,
            (self, method, args) -> {
              int stopped = (int) method.invoke(generated, args);
              int from = (int) args[args.length - 2];
              taken.merge(method.getName(), Math.abs(stopped - from), Integer::sum);
              return stopped;
            });
    ForwardFilter<Object> forward = with(problem, Optional.of(counting));
    forward.smoothed(problem.parameters());
    forward.samplePath(problem.parameters(), 1);
    forward.viterbi(problem.parameters());
    int steps = given.reference().nodes() - 1;
    assertThat(taken)
        .containsAllEntriesOf(Map.of("smooth", steps, "draw", steps, "maximise", steps));
    assertThat(taken.get("advance")).isGreaterThanOrEqualTo(steps);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLoopsAgree(Case given) {
    assertLoopsAgree(given);
  }

  @Property(tries = 100, seed = "2")
  void theLoopsAgreeWhereOnlySomeStepsNeedLogs(@ForAll long seed) {
    assertLoopsAgree(Case.extreme(IntStream.range(0, 2 * ROWS).asDoubleStream().toArray(), seed));
  }

  private static void assertLoopsAgree(Case given) {
    Object parameters = given.problem().parameters();
    Reference reference = given.reference();
    ForwardFilter<Object> unrolled = given.problem().forward();
    ForwardFilter<Object> looped = with(given.problem(), Optional.empty());
    StateProbabilities found = unrolled.smoothed(parameters);
    StateProbabilities expected = looped.smoothed(parameters);
    double worst = 0;
    for (int node = 0; node < reference.nodes(); node++) {
      for (int k = 0; k < reference.size(); k++) {
        double p = expected.at(node)[k];
        worst = Math.max(worst, Math.abs(found.at(node)[k] - p) / Math.max(p, 1e-250));
      }
    }
    assertThat(worst).as("the relative error").isLessThan(1e-9);
    assertThat(reference.read(unrolled.samplePath(parameters, 1)))
        .isEqualTo(reference.read(looped.samplePath(parameters, 1)));
    int[] best = reference.read(unrolled.viterbi(parameters));
    assertThat(best).isEqualTo(reference.read(looped.viterbi(parameters)));
    double highest = reference.highest();
    assertThat(reference.logJoint(best)).isCloseTo(highest, within(1e-12 * Math.abs(highest)));
  }

  @SuppressWarnings("unchecked") // A proxy has no type arguments.
  private static ForwardFilter<Object> with(Problem problem, Optional<FiniteSteps> steps) {
    FiniteChain own = problem.model().finiteChain().orElseThrow();
    FiniteChain changed =
        new FiniteChain(
            own.states(),
            own.successors(),
            own.initial(),
            own.moves(),
            own.emissions(),
            own.soleColumn(),
            steps);
    CompiledModel<Object> model =
        proxy(
            CompiledModel.class,
            (self, method, args) ->
                method.getName().equals("finiteChain")
                    ? Optional.of(changed)
                    : method.invoke(problem.model(), args));
    return Filters.forward(model, problem.series());
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
