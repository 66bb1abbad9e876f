package dev.statecraft.processor.kalman;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the compiler proves, and the near misses that it must not take for linear and Gaussian. */
class StructureTest {
  private static final String STEP = "return rng.normal(a * x, s);";
  private static final String SEEN = "return normal(x, s);";

  /** A statement that spoils the transition, or one that spoils the observation. */
  private record Miss(String step, String seen, String reason) {}

  private static final List<Miss> MISSES =
      List.of(
          step("return rng.normal(x > 0 ? a * x : x, s);", "it branches on the state"),
          step("if (x != 0) { x *= a; } " + STEP, "it branches on the state"),
          step("return rng.normal(0, 1) > a ? x : -x;", "it branches on a random draw"),
          step("return rng.normal(a * x, Math.abs(x));", "the sd depends on the state"),
          step("return x + x * rng.normal(0, s);", "it multiplies the state by a random draw"),
          step(
              "double e = rng.normal(0, s); return x + e * e;",
              "it multiplies a random draw by a random draw"),
          step("return rng.normal(a * x * x, s);", "it multiplies the state by the state"),
          step("return rng.normal(a / x, s);", "it divides by the state"),
          step("return rng.normal(a * (int) x, s);", "it rounds the state"),
          step("return Math.max(a, rng.normal(x, s));", "it applies max to a random draw"),
          step("return rng.normal(a * Math.sin(x), s);", "it applies sin to the state"),
          step("return rng.studentT(4, a * x, s);", "it draws from studentT, which is not normal"),
          step("return x + rng.logNormal(a, s);", "it draws from logNormal, which is not normal"),
          step(
              "if (x > 9) { throw new IllegalStateException(); } " + STEP,
              "whether it fails depends on the state"),
          step("rng.normal(Math.exp(x), 1); " + STEP, "it applies exp to the state"),
          step("rng.normal(0, Math.abs(x)); " + STEP, "whether it fails depends on the state"),
          step(
              "for (int k = 0; k < a; k++) { x = rng.normal(x, s); } return x;",
              "the number of turns of this loop is not a small constant"),
          seen("return normal(0, Math.exp(x / 2));", "the sd depends on the state"),
          seen("return normal(Math.exp(x), s);", "it applies exp to the state"),
          seen("return x < 0 ? normal(x, s) : logNormal(x, s);", "it branches on the state"),
          seen("return a < 0 ? normal(x, 1) : studentT(3, x, s);", "y() is studentT, not normal"));

  private static final List<Source> SOURCES =
      IntStream.range(0, MISSES.size())
          .mapToObj(m -> model("Miss" + m, MISSES.get(m).step, MISSES.get(m).seen))
          .toList();

  /** The next values of a pair, from shocks e and f, and the component that has no noise. */
  private static final Map<String, String> PAIRS =
      Map.of(
          "x.p() + e, x.q() + a * e + f", "",
          "x.p() + e + f, x.q() + e - f", "",
          "x.p() + (u > 0 ? e : f), x.q() + (u > 0 ? f : e)", "",
          "x.p() + e, x.q() + a * e", "q",
          "x.p() + e + a * f, x.q() + 2 * e + 2 * a * f", "q",
          "x.p() + a * x.q(), x.q() + e + f", "p",
          "x.p() + a * e, x.q() + (u == 7 ? 0 : f)", "q");

  private static final List<String> PAIR_ORDER = PAIRS.keySet().stream().sorted().toList();

  private static final Compilation COMPILED =
      Javac.compile(Stream.concat(SOURCES.stream(), pairs().mapToObj(StructureTest::pair)).toList())
          .succeeded();

  static IntStream misses() {
    return IntStream.range(0, MISSES.size());
  }

  static IntStream pairs() {
    return IntStream.range(0, PAIRS.size());
  }

  @ParameterizedTest
  @MethodSource("misses")
  void aNearMissIsRefusedWithItsLine(int index) {
    Miss miss = MISSES.get(index);
    CompiledModel<Object> model = COMPILED.model("Miss" + index);
    boolean inStep = miss.seen.equals(SEEN);
    int line = SOURCES.get(index).lineOf(inStep ? miss.step : miss.seen);

    assertThatThrownBy(() -> model.capabilities().resolve(Capabilities.Kind.FILTER, "kalman"))
        .hasMessageContaining("(line " + line + ": " + miss.reason + ")")
        .hasMessageContaining("bootstrap");
    assertThat(model.linearGaussian()).isEmpty();
    assertThat(form(model)).isEqualTo(inStep ? "" : "the state alone is linear and Gaussian");
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void theRankOfTheNoiseIsFound(int index) {
    String without = PAIRS.get(PAIR_ORDER.get(index));

    assertThat(form(COMPILED.model("Pair" + index)))
        .isEqualTo(
            "the state and the observations are linear and Gaussian"
                + (without.isEmpty()
                    ? ""
                    : ", with singular noise (line 4: in next(), %s has no noise of its own)"
                        .formatted(without)));
  }

  @ParameterizedTest
  @CsvSource({
    "Returned, true, true",
    "Drawn, true, true",
    "Trend, true, true",
    "Correlated, true, true",
    "Branching, true, true",
    "Euler, true, true",
    "Shared, true, false",
    "Arma, true, false",
    "Seasonal, false, false"
  })
  void autoTakesTheKalmanFilter(String name, boolean unrolled, boolean fullRank) {
    CompiledModel<Object> model = Models.COMPILED.model(name);

    assertThat(model.capabilities().resolve(Capabilities.Kind.FILTER, "auto")).isEqualTo("kalman");
    assertThat(model.linearGaussian().orElseThrow().unrolled().isPresent()).isEqualTo(unrolled);
    assertThat(form(model).endsWith("linear and Gaussian")).isEqualTo(fullRank);
  }

  @Test
  void onlyALinearModelHasTheMethod() {
    Source user =
        Source.of(
            "User",
            """
            class User {
              double linear(LineInference inference) { return inference.kalman().logLikelihood(new Line(1, 1)); }
              Object curved(Miss0Inference inference) { return inference.kalman(); }
            }""");

    assertThat(
            Javac.compile(List.of(model("Line", STEP, SEEN), SOURCES.get(0), user)).diagnostics())
        .filteredOn(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getLineNumber()).isEqualTo(user.lineOf("curved"));
              assertThat(error.getMessage(Locale.ROOT)).contains("cannot find symbol", "kalman()");
            });
  }

  @Test
  void generatedCodeHasNoWarnings() {
    assertThat(Models.COMPILED.diagnostics()).isEmpty();
  }

  private static String form(CompiledModel<?> model) {
    return model.capabilities().lines().stream()
        .filter(line -> line.startsWith("  form "))
        .map(line -> line.substring("  form ".length()).strip())
        .collect(joining());
  }

  private static Miss step(String statement, String reason) {
    return new Miss(statement, SEEN, reason);
  }

  private static Miss seen(String statement, String reason) {
    return new Miss(STEP, statement, reason);
  }

  private static Source model(String name, String step, String seen) {
    return Models.source(
        """
        @StateSpaceModel record %s(FREE a, SCALE s) {
          @Initial Continuous start() { return normal(a, s + 1); }
          @Transition double next(double x, Rng rng) {
            %s
          }
          @Observation Continuous y(double x) {
            %s
          }
        }"""
            .formatted(name, step, seen));
  }

  private static Source pair(int index) {
    return Models.source(
        """
        @StateSpaceModel record Pair%d(FREE a) {
          record State(double p, double q) {}
          @Initial State start(Rng rng) { return new State(rng.normal(a, 1), rng.normal(0, 1)); }
          @Transition State next(State x, @Covariate double u, Rng rng) {
            double e = rng.normal(0, 1), f = rng.normal(0, 1);
            return new State(%s);
          }
          @Observation Continuous y(State x) { return normal(x.p(), 1); }
        }"""
            .formatted(index, PAIR_ORDER.get(index)));
  }
}
