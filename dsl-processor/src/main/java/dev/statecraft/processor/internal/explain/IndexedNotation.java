package dev.statecraft.processor.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.family.MarkovJump;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes the expressions of one method with time indices, and with the model's own names. */
final class IndexedNotation {
  private static final int MOST_ITEMS = 5;

  private final Model model;
  private final ArrayNames arrays;
  private final String before;
  private final String now;
  private final Map<Expr, Expr> named = new HashMap<>();
  private final Map<Expr, Shape> shapes = new HashMap<>();

  /**
   * @param before the time of the state that the method reads
   * @param now the time of its data, and of the next state
   */
  IndexedNotation(Model model, String before, String now) {
    this.model = model;
    this.arrays = new ArrayNames(model);
    this.before = before;
    this.now = now;
  }

  /** A name with a time index: {@code x[t]}, or {@code season[2][t]}. */
  static String at(String name, String time) {
    return name + "[" + time + "]";
  }

  /** An expression that is printed as a name. */
  static Expr symbol(Expr like, String name) {
    return like.graph().input(like.type(), Input.Kind.STATIC, -1, name);
  }

  static String abbreviate(List<String> items) {
    return items.size() <= MOST_ITEMS
        ? String.join(", ", items)
        : items.get(0) + ", " + items.get(1) + ", ..., " + items.get(items.size() - 1);
  }

  /** From now on, writes this expression as a name. */
  void name(Expr expr, String name) {
    named.put(expr, symbol(expr, name));
  }

  boolean isNamed(Expr expr) {
    return named.containsKey(expr);
  }

  String write(Expr expr) {
    return translate(List.of(expr)).get(0).toString();
  }

  /** A value of this shape, so that an enum's constants go by their names. */
  String write(Expr expr, Shape shape) {
    return withLevels(translate(List.of(expr)).get(0), shape).toString();
  }

  /** A distribution's call, such as {@code normal(x[t], sd)}. */
  String write(Family family, List<Expr> args) {
    Expr first = args.get(0);
    if (first.op() == Op.STATIONARY) {
      return "stationary(" + matrix(rows(first, 1)) + ")";
    }
    if (first.op() == Op.PICK && first.arg(1).op() == Op.MARKOV_JUMP) {
      MarkovJump jump = new MarkovJump(rows(first.arg(1), 2), first.arg(0), first.arg(1).arg(1));
      if (jump.probabilities().equals(args)) {
        return "markovJump("
            + matrix(jump.rates())
            + ", "
            + list(List.of(jump.from(), jump.elapsed()))
            + ")";
      }
    }
    Optional<String> whole =
        family == Families.CATEGORICAL ? arrays.vector(translate(args)) : Optional.empty();
    return family.name() + "(" + whole.orElseGet(() -> list(args)) + ")";
  }

  /** The square matrix that an operation's operands end with. */
  private static List<List<Expr>> rows(Expr operation, int start) {
    int size = (int) Math.sqrt(operation.args().size() - start);
    return IntStream.range(0, size)
        .mapToObj(i -> operation.args().subList(start + i * size, start + (i + 1) * size))
        .toList();
  }

  String vector(List<Expr> elements) {
    return arrays.vector(translate(elements)).orElseGet(() -> "[" + list(elements) + "]");
  }

  String matrix(List<List<Expr>> rows) {
    return arrays
        .matrix(rows.stream().map(this::translate).toList())
        .orElseGet(() -> "[" + abbreviate(rows.stream().map(this::vector).toList()) + "]");
  }

  private String list(List<Expr> exprs) {
    return abbreviate(translate(exprs).stream().map(Expr::toString).toList());
  }

  private List<Expr> translate(List<Expr> exprs) {
    List<Expr> shortened = Walk.substitute(exprs, named);
    Map<Expr, Expr> written = Walk.fold(shortened, (expr, args) -> tidy(expr.with(args)));
    return shortened.stream().map(expr -> requireNonNull(written.get(expr))).toList();
  }

  private Expr tidy(Expr expr) {
    return switch (expr.op()) {
      case INPUT -> input(expr, (Input) expr.detail());
      case PICK -> arrays.lookup(expr);
      case ADD ->
          expr.arg(0).is(0)
              ? expr.arg(1)
              : expr.arg(1).op() == Op.NEGATE ? expr.arg(0).minus(expr.arg(1).arg(0)) : expr;
      case CAST ->
          expr.arg(0).isInput(Input.Kind.TIME) && model.timeColumn().isEmpty()
              ? symbol(expr, "t")
              : expr;
      case AFTER_LOOP -> symbol(expr, "last(" + expr.arg(1) + ")");
      case EQUAL -> {
        Shape shape =
            shapes.getOrDefault(
                expr.arg(0), shapes.getOrDefault(expr.arg(1), Shape.Primitive.REAL));
        yield expr.with(expr.args().stream().map(side -> withLevels(side, shape)).toList());
      }
      default -> expr;
    };
  }

  private Expr input(Expr expr, Input input) {
    Variables variables = model.variables();
    return switch (input.kind()) {
      case STATE ->
          shaped(
              arrays.component(expr, input.name(), before),
              variables.components().get(input.index()));
      case COLUMN ->
          shaped(symbol(expr, at(input.name(), now)), variables.columns().get(input.index()));
      case NEXT ->
          shaped(
              arrays.component(expr, variables.components().get(input.index()).name(), now),
              variables.components().get(input.index()));
      case ELAPSED, PRESENT -> symbol(expr, at(input.name(), now));
      case STATIC -> input.index() < 0 ? expr : arrays.constant(expr);
      default -> expr;
    };
  }

  private Expr shaped(Expr symbol, Shape.Named source) {
    shapes.put(symbol, source.shape());
    return symbol;
  }

  private static Expr withLevels(Expr expr, Shape shape) {
    if (!(shape instanceof Shape.Enumeration enumeration)) {
      return expr;
    }
    if (expr.op() == Op.SELECT) {
      return expr.arg(0).select(withLevels(expr.arg(1), shape), withLevels(expr.arg(2), shape));
    }
    int ordinal = expr.isConstant() ? expr.number().intValue() : -1;
    return ordinal >= 0 && ordinal < enumeration.levels().size()
        ? symbol(expr, enumeration.levels().get(ordinal))
        : expr;
  }
}
