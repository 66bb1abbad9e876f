package dev.statecraft.processor.internal.analyse.conjugacy;

import dev.statecraft.processor.internal.analyse.Guards;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term of a log density as an {@link Expansion} in some parameters. Where a state or a
 * datum selects among parameters, each case is expanded by itself and counted where it applies.
 */
final class Expander {
  /** Bounds the time that one expansion can take, in parts visited. */
  private static final int MOST_WORK = 400_000;

  private final Set<Expr> elements;
  private final boolean positive;
  private final Cases cases;
  private int work;

  /**
   * @param positive whether all the elements are
   */
  Expander(Collection<Expr> elements, boolean positive, Cases cases) {
    this.cases = cases;
    this.elements = Set.copyOf(elements);
    this.positive = positive;
  }

  /**
   * A log density without what only makes it NaN at invalid arguments, which the filters report,
   * and without the floor that makes zero times the log of zero zero.
   */
  static Expr plain(Expr logDensity) {
    return Walk.rewrite(
            List.of(logDensity),
            expr -> {
              if (expr.op() == Op.SELECT
                  && ((expr.arg(1).is(0) && Guards.isFault(expr.arg(2)))
                      || (expr.arg(2).is(0) && Guards.isFault(expr.arg(1))))) {
                return expr.real(0);
              }
              return Guards.isFlooredLog(expr) ? expr.arg(0) : expr;
            })
        .get(0);
  }

  /** The part of a {@link #plain} term that the elements change; empty if it has no such form. */
  Optional<Expansion> expand(Expr term) {
    work = 0;
    return Optional.ofNullable(byCases(term));
  }

  private @Nullable Expansion byCases(Expr term) {
    List<Expr> order = Walk.postOrder(List.of(term));
    Set<Expr> involved = new HashSet<>();
    order.stream()
        .filter(
            expr -> elements.contains(expr) || expr.args().stream().anyMatch(involved::contains))
        .forEach(involved::add);
    work += order.size();
    if (work > MOST_WORK) {
      return null;
    }
    Optional<Expr> choice =
        order.stream()
            .filter(
                expr ->
                    involved.contains(expr)
                        && (expr.op() == Op.SELECT || expr.op() == Op.PICK)
                        && !involved.contains(expr.arg(0)))
            .findFirst();
    if (choice.isEmpty()) {
      return involved.isEmpty() ? new Expansion(Map.of()) : withoutCases(order, involved);
    }
    Expansion sum = new Expansion(Map.of());
    for (Map.Entry<Expr, Expr> each : cases.of(term, choice.get()).entrySet()) {
      Expansion part = byCases(each.getValue());
      if (part == null) {
        return null;
      }
      sum = sum.plus(part.map(coefficient -> each.getKey().select(coefficient, term.real(0))));
    }
    return sum;
  }

  private @Nullable Expansion withoutCases(List<Expr> order, Set<Expr> involved) {
    Map<Expr, Expansion> done = new HashMap<>();
    Function<Expr, @Nullable Expansion> operand =
        expr ->
            involved.contains(expr)
                ? done.get(expr)
                : expr.type() == Type.BOOLEAN ? null : Expansion.of(Basis.ONE, expr);
    for (Expr expr : order) {
      Expansion expansion =
          involved.contains(expr) && expr.type() == Type.DOUBLE ? step(expr, operand) : null;
      if (expansion != null) {
        done.put(expr, expansion);
      }
    }
    Expansion whole = done.get(order.get(order.size() - 1));
    return whole == null ? null : whole.varyingPart();
  }

  private @Nullable Expansion step(Expr expr, Function<Expr, @Nullable Expansion> operand) {
    if (expr.op() == Op.INPUT) {
      return Expansion.of(Basis.power(expr, 1), expr.real(1));
    }
    if (expr.op() == Op.LOG) {
      return positive ? log(expr.arg(0), operand) : null;
    }
    Expansion a = operand.apply(expr.arg(0));
    Expr last = expr.arg(expr.args().size() - 1);
    Expansion b = operand.apply(last);
    if (a == null || b == null) {
      return null;
    }
    return switch (expr.op()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.map(Algebra::negate));
      case NEGATE -> a.map(Algebra::negate);
      case MULTIPLY -> a.times(b);
      case DIVIDE ->
          Optional.ofNullable(b.raise(-1, divisor -> Algebra.quotient(expr.real(1), divisor)))
              .map(a::times)
              .orElse(null);
      case SQRT -> positive ? a.raise(0.5, coefficient -> coefficient.apply(Op.SQRT)) : null;
      case ABS -> positive ? a.raise(1, coefficient -> coefficient.apply(Op.ABS)) : null;
      case POW ->
          last.is(2)
              ? a.times(a)
              : positive && last.isConstant() && !last.is(0)
                  ? a.raise(
                      last.number().doubleValue(), coefficient -> coefficient.apply(Op.POW, last))
                  : null;
      case LOG1P -> positive ? a.plus(Expansion.of(Basis.ONE, expr.real(1))).log() : null;
      default -> null;
    };
  }

  /** A product such as {@code p * (1 - p)} has a logarithm only factor by factor. */
  private static @Nullable Expansion log(
      Expr argument, Function<Expr, @Nullable Expansion> operand) {
    Expansion whole = Optional.ofNullable(operand.apply(argument)).map(Expansion::log).orElse(null);
    if (whole != null || argument.op() != Op.MULTIPLY) {
      return whole;
    }
    Expansion left = log(argument.arg(0), operand);
    Expansion right = log(argument.arg(1), operand);
    return left == null || right == null ? null : left.plus(right);
  }
}
