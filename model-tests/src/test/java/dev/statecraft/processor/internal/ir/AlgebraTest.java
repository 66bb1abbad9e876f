package dev.statecraft.processor.internal.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Rearranged formulas keep their values, and are NaN where a logarithm's operand is negative. */
class AlgebraTest {
  private static final List<Input.Kind> KINDS =
      List.of(Input.Kind.PARAMETER, Input.Kind.COLUMN, Input.Kind.STATE);

  private final Graph graph = new Graph();

  @Property(tries = 2000, seed = "1")
  void formulasEqualThePlainOnes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Double> inputs = random.doubles(KINDS.size(), -1, 2).boxed().toList();
    Expr a = expression(random, 3);
    Expr b = expression(random, 3);
    double x = Evaluator.evaluate(a, inputs).doubleValue();
    double y = Evaluator.evaluate(b, inputs).doubleValue();
    if (!isModerate(x) || !isModerate(y)) {
      return;
    }
    assertValue(Algebra.sum(a, b), inputs, x + y);
    assertValue(Algebra.difference(a, b), inputs, x - y);
    assertValue(Algebra.product(a, b), inputs, x * y);
    assertValue(Algebra.quotient(a, b), inputs, x / y);
    assertValue(Algebra.square(a), inputs, x * x);
    assertValue(Algebra.scale(-1, a), inputs, -x);
    assertValue(Algebra.log(a), inputs, Math.log(x));
    assertValue(Algebra.timesLog(b, Algebra.log(a)), inputs, y * Math.log(x));
  }

  @Test
  void zeroTimesTheLogOfZeroIsZeroButAnInvalidLogStaysNaN() {
    Expr term = Algebra.timesLog(input(1), Algebra.log(input(0)));
    assertValue(term, List.of(0.0, 0.0), 0);
    assertValue(term, List.of(0.0, 2.0), Double.NEGATIVE_INFINITY);
    assertValue(term, List.of(-1.0, 0.0), Double.NaN);
  }

  @Test
  void theLogOfAnExponentialCallsNoFunctionOfTheState() {
    Expr log = Algebra.log(input(0).times(input(2).over(graph.real(2)).apply(Op.EXP)));
    assertThat(Walk.find(List.of(log), part -> part.op().form() == Op.Form.MATH))
        .containsExactly(input(0).apply(Op.LOG));
  }

  private static boolean isModerate(double value) {
    return Math.abs(value) > 1e-3 && Math.abs(value) < 1e3;
  }

  private static void assertValue(Expr formula, List<Double> inputs, double wanted) {
    double actual = Evaluator.evaluate(formula, inputs).doubleValue();
    if (Double.isFinite(wanted)) {
      assertThat(actual).as("%s", formula).isCloseTo(wanted, within(1e-9 * (1 + Math.abs(wanted))));
    } else {
      assertThat(Double.valueOf(actual)).as("%s", formula).isEqualByComparingTo(wanted);
    }
  }

  private Expr input(int index) {
    return graph.input(Type.DOUBLE, KINDS.get(index), index, "x" + index);
  }

  private Expr expression(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return random.nextInt(4) == 0
          ? graph.real(random.nextInt(-3, 4) + 0.5)
          : input(random.nextInt(KINDS.size()));
    }
    Expr a = expression(random, depth - 1);
    List<Op> unary = List.of(Op.NEGATE, Op.EXP, Op.SQRT);
    List<Op> binary = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE);
    return random.nextInt(3) == 0
        ? a.apply(unary.get(random.nextInt(unary.size())))
        : a.apply(binary.get(random.nextInt(binary.size())), expression(random, depth - 1));
  }
}
