package dev.statecraft.processor.internal.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Folding and simplifying change no bit of any result. */
class IdentitiesTest {
  private static final Map<Type, List<Number>> VALUES =
      Map.of(
          Type.DOUBLE,
              List.of(0.0, -0.0, 1.0, -1.0, 0.1, 1e308, Double.POSITIVE_INFINITY, Double.NaN),
          Type.INT, List.of(0, 1, -1, 7, 33, Integer.MAX_VALUE, Integer.MIN_VALUE),
          Type.LONG, List.of(0L, 1L, -1L, 65L, 1L << 53, (1L << 53) + 1, Long.MIN_VALUE),
          Type.BOOLEAN, List.of(0, 1));

  private static final List<Type> TYPES = List.of(Type.DOUBLE, Type.INT, Type.LONG, Type.BOOLEAN);
  private static final List<Op> UNARY = List.of(Op.NEGATE, Op.ABS);
  private static final List<Op> REAL =
      List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.MIN, Op.MAX);
  private static final List<Op> WHOLE =
      List.of(
          Op.FLOOR_DIV,
          Op.FLOOR_MOD,
          Op.SHIFT_LEFT,
          Op.SHIFT_RIGHT,
          Op.SHIFT_RIGHT_UNSIGNED,
          Op.BIT_AND,
          Op.BIT_OR,
          Op.BIT_XOR);

  /** An expression as the graph made it, and the value of the one that was asked for. */
  private record Term(Expr expr, Number value) {}

  private final Graph graph = new Graph();
  private final List<Number> inputs = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private SplittableRandom random;

  @Property(tries = 1000, seed = "1")
  void aSimplifiedExpressionHasTheValueOfTheOneAskedFor(@ForAll long seed) {
    random = new SplittableRandom(seed);
    terms.clear();
    inputs.clear();
    for (Type type : TYPES) {
      for (int i = 0; i < 2; i++) {
        Number constant = any(VALUES.get(type));
        terms.add(new Term(graph.constant(type, constant), constant));
        Number value = any(VALUES.get(type));
        terms.add(new Term(graph.input(type, Input.Kind.STATE, inputs.size(), "x"), value));
        inputs.add(value);
      }
    }
    for (int i = 0; i < 40; i++) {
      grow(any(TYPES));
    }
  }

  @Property(tries = 300, seed = "2")
  void foldedCastsAreJavas(@ForAll long bits) {
    for (double real : new double[] {Double.longBitsToDouble(bits), bits / 7.0, (int) bits / 7.0}) {
      assertThat(graph.real(real).as(Type.INT).number()).isEqualTo((int) real);
      assertThat(graph.real(real).as(Type.LONG).number()).isEqualTo((long) real);
    }
    assertThat(graph.constant(Type.LONG, bits).as(Type.INT).number()).isEqualTo((int) bits);
    assertThat(graph.constant(Type.LONG, bits).as(Type.DOUBLE).number()).isEqualTo((double) bits);
  }

  private void grow(Type type) {
    Term a = term(type);
    Term b = term(type);
    check(Op.SELECT, type, term(Type.BOOLEAN), a, b);
    if (type == Type.BOOLEAN) {
      check(Op.NOT, type, a);
      check(any(List.of(Op.AND, Op.OR, Op.EQUAL)), type, a, b);
      return;
    }
    check(any(UNARY), type, a);
    check(any(List.of(Op.LESS, Op.AT_MOST, Op.EQUAL)), Type.BOOLEAN, a, b);
    Op op = any(type.isWhole() && random.nextBoolean() ? WHOLE : REAL);
    boolean divides = Set.of(Op.DIVIDE, Op.REMAINDER, Op.FLOOR_DIV, Op.FLOOR_MOD).contains(op);
    if (!(divides && type.isWhole() && b.value().longValue() == 0)) {
      check(op, type, a, b);
    }
  }

  private void check(Op op, Type type, Term... operands) {
    Expr made =
        graph.make(op, type, Stream.of(operands).map(Term::expr).toList(), Detail.None.NONE);
    Number wanted = Evaluator.apply(op, Stream.of(operands).map(Term::value).toList());
    assertThat(Evaluator.evaluate(made, inputs)).as("%s gave %s", op, made).isEqualTo(wanted);
    terms.add(new Term(made, wanted));
  }

  private Term term(Type type) {
    return any(terms.stream().filter(term -> term.expr().type() == type).toList());
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
