package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Arithmetic;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Loop;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a method at chosen parameters, state and draws. The data are unknown, and so is
 * whatever overflow or rounding could have produced, so that nothing is concluded from those.
 */
final class TrialCall {
  private static final double LARGEST = 1e9;
  private static final double CANCELLATION = 1e-7;
  private static final double NEGLIGIBLE = 1e-9;
  private static final Set<Op> PARTIAL =
      EnumSet.of(Op.SQRT, Op.LOG, Op.LOG10, Op.LOG1P, Op.ASIN, Op.ACOS, Op.POW);

  private final Map<Expr, Number> inputs;
  private final SupportPoints points;
  private final Map<Expr, Expr> firstTurns = new HashMap<>();
  private final Map<Expr, Optional<Number>> values = new HashMap<>();

  TrialCall(Method method, Map<Expr, Number> inputs, SupportPoints points) {
    this.inputs = inputs;
    this.points = points;
    for (Expr expr :
        Walk.postOrder(method.understood().map(Body.Understood::roots).orElse(List.of()))) {
      if (expr.op() == Op.LOOP) {
        Loop loop = Loop.of(expr);
        IntStream.range(0, loop.variables().size())
            .forEach(v -> firstTurns.put(loop.variables().get(v), loop.starts().get(v)));
      }
    }
  }

  /** Its value, or null if that is unknown. Within a rolled loop, the value in the first turn. */
  @Nullable Number value(Expr root) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expr expr = pending.element();
      List<Expr> missing =
          values.containsKey(expr)
              ? List.of()
              : operands(expr).stream().filter(operand -> !values.containsKey(operand)).toList();
      if (missing.isEmpty()) {
        values.computeIfAbsent(pending.pop(), done -> Optional.ofNullable(compute(done)));
      } else {
        missing.forEach(pending::push);
      }
    }
    return computed(root);
  }

  /** The value of each; null where it is unknown. */
  List<@Nullable Number> values(List<Expr> exprs) {
    List<@Nullable Number> found = new ArrayList<>();
    exprs.forEach(expr -> found.add(value(expr)));
    return found;
  }

  boolean holds(Expr condition) {
    return Integer.valueOf(1).equals(value(condition));
  }

  /** Whether the method certainly does not throw. */
  boolean completes(Method method) {
    return method.body().events().stream()
        .allMatch(event -> !(event instanceof Event.Throw) || holds(event.guard().not()));
  }

  boolean isNaN(Expr expr) {
    return value(expr) instanceof Double real && real.isNaN();
  }

  /** The call that turned numbers into the NaN that this expression holds. */
  Expr sourceOfNaN(Expr expr) {
    Expr source = expr;
    while (true) {
      Optional<Expr> operand =
          Optional.ofNullable(chosen(source))
              .or(operands(source).stream().filter(this::isNaN)::findFirst);
      if (operand.isEmpty()) {
        return source;
      }
      source = operand.get();
    }
  }

  /** The inputs and draws that an expression's value came from, leaving out branches not taken. */
  List<Expr> causes(List<Expr> roots) {
    Set<Expr> reached = new HashSet<>(roots);
    List<Expr> order = Walk.postOrder(roots);
    for (int i = order.size() - 1; i >= 0; i--) {
      Expr expr = order.get(i);
      Expr chosen = chosen(expr);
      if (reached.contains(expr) && expr.op() != Op.DRAW) {
        reached.addAll(
            chosen == null || expr.args().isEmpty() ? expr.args() : List.of(expr.arg(0), chosen));
      }
    }
    return order.stream()
        .filter(reached::contains)
        .filter(expr -> (inputs.containsKey(expr) || expr.op() == Op.DRAW) && value(expr) != null)
        .toList();
  }

  /** The expression whose value this one takes over unchanged. */
  Expr origin(Expr expr) {
    Expr next = expr.op() == Op.CAST && expr.type() == Type.DOUBLE ? expr.arg(0) : chosen(expr);
    return next == null ? expr : origin(next);
  }

  private List<Expr> operands(Expr expr) {
    Expr start = firstTurns.get(expr);
    return start != null
        ? List.of(start)
        : expr.op().isFunction() || expr.op() == Op.DRAW ? expr.args() : List.of();
  }

  private @Nullable Number computed(Expr expr) {
    return values.getOrDefault(expr, Optional.empty()).orElse(null);
  }

  /** The operand that a selection, a pick or a first turn stands for, if that is known. */
  private @Nullable Expr chosen(Expr expr) {
    Number selector = expr.op() == Op.SELECT || expr.op() == Op.PICK ? computed(expr.arg(0)) : null;
    if (selector == null) {
      return firstTurns.get(expr);
    }
    int operand = expr.op() == Op.SELECT ? 2 - selector.intValue() : selector.intValue() + 1;
    return operand >= 1 && operand < expr.args().size() ? expr.arg(operand) : null;
  }

  private @Nullable Number compute(Expr expr) {
    List<@Nullable Number> args = new ArrayList<>();
    operands(expr).forEach(operand -> args.add(computed(operand)));
    return switch (expr.op()) {
      case CONSTANT -> expr.number();
      case INPUT -> inputs.get(expr);
      case DRAW -> points.draw(Families.of(expr), args.subList(1, args.size()));
      case SELECT, PICK, CARRIED ->
          Optional.ofNullable(chosen(expr)).map(this::computed).orElse(null);
      // Only which states are possible matters here, and under a positive matrix all are.
      case STATIONARY ->
          args.stream().skip(1).allMatch(entry -> entry != null && entry.doubleValue() > 0)
              ? (Number) (1 / Math.sqrt(args.size() - 1))
              : null;
      case AND, OR -> {
        Integer decisive = expr.op() == Op.OR ? 1 : 0;
        yield args.contains(decisive) ? decisive : args.contains(null) ? null : args.get(0);
      }
      default ->
          expr.op().isFunction() && !args.contains(null)
              ? arithmetic(expr, args.stream().map(Objects::requireNonNull).toList())
              : null;
    };
  }

  private static @Nullable Number arithmetic(Expr expr, List<Number> args) {
    Number exact = Arithmetic.apply(expr.op(), expr.type(), args);
    if (exact == null) {
      return null;
    }
    double result = exact.doubleValue();
    double first = args.get(0).doubleValue();
    if (isTie(expr, args)) {
      return null;
    }
    if (Double.isNaN(result)) {
      boolean inherited = args.stream().anyMatch(arg -> Double.isNaN(arg.doubleValue()));
      boolean clearlyOutside =
          PARTIAL.contains(expr.op())
              && Math.abs(first) > NEGLIGIBLE
              && (first == -1 || Math.abs(Math.abs(first) - 1) > NEGLIGIBLE);
      return expr.type() == Type.DOUBLE && (inherited || clearlyOutside) ? exact : null;
    }
    boolean cancelled =
        (expr.op() == Op.ADD || expr.op() == Op.SUBTRACT)
            && result != 0
            && Math.abs(result) < CANCELLATION * Math.abs(first);
    if (Math.abs(result) > LARGEST || cancelled || (expr.op() == Op.EXP && result == 0)) {
      return null;
    }
    return switch (expr.type()) {
      case DOUBLE -> (Number) exact.doubleValue();
      case LONG -> (Number) exact.longValue();
      default -> (Number) exact.intValue();
    };
  }

  /**
   * Picks have few digits, so two real numbers can be equal here although they never are in a run.
   */
  private static boolean isTie(Expr expr, List<Number> args) {
    return expr.arg(0).type() == Type.DOUBLE
        && (expr.op() == Op.SIGNUM
            ? args.get(0).doubleValue() == 0
            : expr.op().isComparison()
                && args.get(0).doubleValue() == args.get(1).doubleValue()
                && !expr.arg(0).equals(expr.arg(1))
                && expr.args().stream().anyMatch(arg -> !arg.isConstant() && arg.op() != Op.CAST));
  }
}
