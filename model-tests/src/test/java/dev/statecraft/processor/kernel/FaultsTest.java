package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.ModelException;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault at run time cites the model's line, whether or not the method has a kernel. */
class FaultsTest {
  /** The first line of each is part of the message. The state is 0 at first. */
  private static final List<String> FAULTY =
      Snippets.split(
          """
          // the sd of normal must be zero or more, but is -2
          return rng.normal(x, b); // here

          // the n of binomial must be zero or more, but is -1
          int n = (int) x - 1;
          return rng.binomial(n, a); // here

          // the mean of normal must be a number, but is NaN
          return rng.normal(Math.log(x - 1), 1); // here

          // must sum to 1, but sum to 0.5
          return rng.categorical(a, x); // here

          // a whole number is divided by 0
          return x + half((int) x);
          ---
          int half(int k) { return turns / k; } // here

          // an index into table must be from 0 to 1, but is 2
          double[] table = {a, b};
          for (int i = 0; i < turns; i++) {
            x += table[i]; // here
          }
          return x;

          // the model throws new IllegalStateException("too low")
          if (x < 1) {
            throw new IllegalStateException("too low"); // here
          }
          return x;

          // this loop has not ended after a million turns
          for (double t = 0; t < dt; t += a - 0.5) { // here
            x++;
          }
          return x;

          // the rate of exponential must be zero or more, but is -2
          Double boxed = b;
          return rng.exponential(boxed); // here

          // NumberFormatException
          return Double.parseDouble("x" + x); // here
          """);

  private static Snippets snippets;

  @BeforeAll
  static void compile() {
    snippets = new Snippets(FAULTY);
  }

  static List<String> faulty() {
    return FAULTY;
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void theMessageHasTheLineTheCauseTheStateAndTheParameters(String snippet) {
    CompiledModel<Object> model = snippets.twins.compiled.model(snippets.name(snippet));
    Series series = Series.blank(model.structure(), 2);
    assertThatThrownBy(
            () -> Simulations.simulate(model, series, model.instantiate(Snippets.PARAMETERS), 1))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(
            snippets.name(snippet) + ".java:" + snippets.markedLine(snippet) + ": ")
        .hasMessageContainingAll(
            snippet.lines().findFirst().orElseThrow().substring(3), "x = 0", "b = -2");
  }

  @Test
  void aStateThatItsConstructorChangesAgainIsRefusedWhenItIsRebuilt() {
    Source source =
        Source.model(
            """
            @StateSpaceModel
            record Doubling() {
              record State(double x) { State { x = 2 * x; } }
              @Initial State start() { return new State(1); }
              @Transition State next(State s) { return s; }
              @Observation Continuous y(State s) { return normal(s.x(), 1); }
            }
            """);
    CompiledModel<Object> model = new Twins(List.of(source)).compiled.model("Doubling");

    assertThatThrownBy(
            () ->
                Simulations.simulate(
                    model, Series.blank(model.structure(), 1), model.instantiate(new double[0]), 1))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("the constructor of the state turns 2.0 into 4.0");
  }

  @Test
  void anInvalidObservationIsExplainedByItsMethod() {
    Source source =
        Source.model(
            """
            @StateSpaceModel
            record Negative(@Fixed(1) double rate) {
              @Initial double start() { return -1; }
              @Transition double next(double x) { return x; }
              @Observation Discrete y(double x) {
                double mean = rate * x;
                return poisson(mean); // here
              }
            }
            """);
    CompiledModel<Object> model = new Twins(List.of(source)).compiled.model("Negative");
    Series series = Series.builder(model.structure()).integers(0, new int[] {0}).build();
    assertThatThrownBy(
            () ->
                Filters.bootstrap(model, series).logLikelihood(model.instantiate(new double[] {2})))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("Negative.java:" + source.lineOf("// here") + ": ")
        .hasMessageContaining("the mean of poisson must be zero or more, but is -2");
  }
}
