package dev.statecraft.processor.internal.analyse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.dist.Rng;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Construction;
import dev.statecraft.processor.internal.model.Footprint;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.TypeRef;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Intervals are checked against runs of random models. */
class RangesTest {
  private static final Position NOWHERE = new Nowhere();
  private static final Shape STATE =
      new Shape.Composite(
          new TypeRef("", List.of("State"), true),
          List.of(
              new Shape.Named("x", Shape.Primitive.REAL),
              new Shape.Named("n", Shape.Primitive.INTEGER)));

  private final Graph graph = new Graph();

  @Property(tries = 10000, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyValueOfARunIsInItsInterval(@ForAll long seed) {
    Graph own = new Graph();
    RandomFormulas formulas = new RandomFormulas(new Random(seed), own, NOWHERE);
    Variables variables = new Variables(own, STATE, "s", List.of());
    List<Parameter> parameters =
        List.of(
            parameter(own, 0, PriorFamily.UNIFORM, -1, 0.5),
            parameter(own, 1, PriorFamily.GAMMA, 1, 1),
            parameter(own, 2, PriorFamily.UNIFORM, 2, 7));
    List<Expr> fixed = parameters.stream().map(parameter -> parameter.elements().get(0)).toList();
    List<Expr> state = variables.stateInputs();
    List<Expr> leaves = Stream.concat(fixed.stream(), state.stream()).toList();
    List<Expr> start = state.stream().map(part -> formulas.make(part.type(), fixed, 2)).toList();
    List<Expr> move = state.stream().map(part -> formulas.make(part.type(), leaves, 4)).toList();
    Ranges ranges = new Ranges(model(variables, parameters, start, move));

    Rng rng = Rng.seeded(seed);
    for (int run = 0; run < 4; run++) {
      Map<Expr, Number> inputs =
          new HashMap<>(
              Map.of(
                  fixed.get(0),
                  rng.uniform(-1, 0.5),
                  fixed.get(1),
                  rng.gamma(1, 1),
                  fixed.get(2),
                  rng.uniform(2, 7)));
      for (int step = 0; step < 8; step++) {
        List<Expr> roots = step == 0 ? start : move;
        Map<Expr, Number> values = RandomFormulas.evaluate(roots, inputs, rng);
        values.forEach((expr, value) -> assertHolds(ranges.of(expr), expr, value.doubleValue()));
        // A run ends at a state that is NaN.
        if (!roots.stream()
            .allMatch(
                root ->
                    values.containsKey(root) && !Double.isNaN(values.get(root).doubleValue()))) {
          break;
        }
        IntStream.range(0, state.size())
            .forEach(c -> inputs.put(state.get(c), values.get(roots.get(c))));
      }
    }
  }

  /** Rounding can reach an open bound, but must not pass it. */
  private static void assertHolds(Interval range, Expr expr, double value) {
    assertThat(value < range.lower() || value > range.upper())
        .withFailMessage(() -> expr + " is " + value + ", outside " + range)
        .isFalse();
  }

  @Test
  void commonTransformsAreBoundedTightly() {
    Variables variables = new Variables(graph, Shape.Primitive.REAL, "x", List.of());
    Expr x = variables.stateInputs().get(0);
    Expr one = graph.real(1);
    Parameter rho = parameter(graph, 0, PriorFamily.UNIFORM, -1, 1);
    Expr r = rho.elements().get(0);
    Ranges ranges = new Ranges(model(variables, List.of(rho), List.of(r), List.of(x.plus(r))));

    assertThat(ranges.of(x)).isEqualTo(Interval.REALS);
    assertThat(ranges.of(one.over(one.plus(x.apply(Op.EXP))))).hasToString("(0, 1)");
    assertThat(ranges.of(one.minus(r.times(r)).apply(Op.SQRT))).hasToString("(0, 1]");
    assertThat(ranges.of(x.apply(Op.MAX, graph.real(0)))).hasToString("[0, inf)");
  }

  @Test
  void aCounterKeepsItsBounds() {
    Variables variables = new Variables(graph, Shape.Primitive.INTEGER, "n", List.of());
    Expr n = variables.stateInputs().get(0);
    Expr next = n.plus(graph.integer(1)).apply(Op.REMAINDER, graph.integer(50));
    Ranges ranges =
        new Ranges(model(variables, List.of(), List.of(graph.integer(0)), List.of(next)));

    assertThat(ranges.of(n)).hasToString("[0, 49]");
    assertThat(ranges.of(n.over(graph.integer(49)))).hasToString("[0, 1]");
    assertThat(ranges.of(n.times(graph.integer(1 << 30)))).isEqualTo(Interval.REALS);
  }

  @Test
  void aWholeNumberMadeOfNaNIsZero() {
    Variables variables = new Variables(graph, Shape.Primitive.REAL, "x", List.of());
    Expr x = variables.stateInputs().get(0);
    Ranges ranges =
        new Ranges(
            model(variables, List.of(), List.of(graph.real(-1)), List.of(x.apply(Op.NEGATE))));

    assertThat(ranges.of(x.apply(Op.SQRT).plus(graph.real(1)).as(Type.INT))).hasToString("[0, 2]");
    assertThat(ranges.of(x.apply(Op.ABS).plus(graph.real(1)).as(Type.INT))).hasToString("[1, 2]");
  }

  private static Parameter parameter(
      Graph graph, int index, PriorFamily family, double first, double second) {
    Expr input = graph.input(Type.DOUBLE, Input.Kind.PARAMETER, index, "p" + index);
    Prior prior = new Prior.Standard(family, List.of(List.of(first), List.of(second)), NOWHERE);
    return new Parameter(
        "p" + index, List.of(), List.of(input), false, false, false, prior, NOWHERE);
  }

  private static Model model(
      Variables variables, List<Parameter> parameters, List<Expr> start, List<Expr> move) {
    return new Model(
        new TypeRef("", List.of("Random"), true),
        "Random.java",
        new Construction.Components(),
        parameters,
        variables,
        OptionalInt.empty(),
        OptionalDouble.empty(),
        List.of(method(Role.INITIAL, start), method(Role.TRANSITION, move)),
        true,
        NOWHERE);
  }

  private static Method method(Role role, List<Expr> values) {
    Body body = new Body.Understood(values, Optional.empty(), List.of(), List.of());
    return new Method(
        role,
        role.name(),
        false,
        List.of(),
        ReturnKind.VALUE,
        List.of(),
        body,
        body,
        body,
        Footprint.UNKNOWN,
        NOWHERE);
  }
}
