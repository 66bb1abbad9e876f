package dev.statecraft.processor.internal.analyse.forms;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.analyse.density.SwitchingParameters;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Proves that some expressions depend on a parameter and on a component of the state only through
 * one affine function of that component, which is the index.
 */
final class SingleIndex {
  /** {@code offset + slope * component}, where neither reads the component. */
  record Line(Expr offset, Expr slope) {
    Line plus(Line other) {
      return new Line(Algebra.add(offset, other.offset), Algebra.add(slope, other.slope));
    }

    Line map(UnaryOperator<Expr> change) {
      return new Line(
          offset.is(0) ? offset : change.apply(offset), slope.is(0) ? slope : change.apply(slope));
    }

    Line times(double factor) {
      return map(part -> Algebra.scale(factor, part));
    }
  }

  private final Expr element;
  private final Expr component;
  private final Ranges ranges;
  private final Expr zero;
  private final Set<Expr> onElement = new HashSet<>();
  private final Set<Expr> onComponent = new HashSet<>();

  /** The parts that equal a line. */
  private final Map<Expr, Line> lines = new HashMap<>();

  /** The parts that equal the exponential of a line, times a factor that reads neither variable. */
  private final Map<Expr, Line> exponents = new HashMap<>();

  /** The parts that read the two variables only through a line. */
  private final Map<Expr, Line> indices = new HashMap<>();

  SingleIndex(Expr element, Expr component, Ranges ranges) {
    this.element = element;
    this.component = component;
    this.ranges = ranges;
    this.zero = element.real(0);
  }

  /** The line, if there is one and it can be solved for the component. */
  Optional<Line> through(List<Expr> roots) {
    Walk.postOrder(roots).forEach(this::visit);
    return shared(roots);
  }

  private void visit(Expr expr) {
    if (expr.equals(element) || expr.args().stream().anyMatch(onElement::contains)) {
      onElement.add(expr);
    }
    if (expr.equals(component) || expr.args().stream().anyMatch(onComponent::contains)) {
      onComponent.add(expr);
    }
    if (expr.type() == Type.DOUBLE) {
      line(expr).ifPresent(line -> lines.put(expr, line));
      exponent(expr).ifPresent(line -> exponents.put(expr, line));
    }
    if (onElement.contains(expr) && onComponent.contains(expr)) {
      shared(expr.args())
          .or(() -> lineOf(expr).or(() -> exponentOf(expr)).flatMap(this::solvable))
          .ifPresent(line -> indices.put(expr, line));
    }
  }

  /** The one index of all those expressions that read either variable. */
  private Optional<Line> shared(List<Expr> expressions) {
    List<Optional<Line>> distinct =
        expressions.stream()
            .filter(expr -> onElement.contains(expr) || onComponent.contains(expr))
            .map(expr -> Optional.ofNullable(indices.get(expr)))
            .distinct()
            .toList();
    return distinct.size() == 1 ? distinct.get(0) : Optional.empty();
  }

  /** A slope that data or a branch could make zero would leave the component undetermined. */
  private Optional<Line> solvable(Line line) {
    Expr slope = line.slope();
    if (slope.is(0)
        || Stage.PARAMETERS.isBefore(slope.stage())
        || !SwitchingParameters.in(List.of(slope)).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        slope.isConstant() && !slope.is(1)
            ? new Line(Algebra.quotient(line.offset(), slope), slope.real(1))
            : line);
  }

  private Optional<Line> line(Expr expr) {
    if (!onComponent.contains(expr)) {
      return Optional.of(new Line(expr, zero));
    }
    return switch (expr.op()) {
      case INPUT -> Optional.of(new Line(zero, expr.real(1)));
      case NEGATE -> lineOf(expr.arg(0)).map(line -> line.map(Algebra::negate));
      case ADD -> sum(lineOf(expr.arg(0)), lineOf(expr.arg(1)));
      case SUBTRACT ->
          sum(lineOf(expr.arg(0)), lineOf(expr.arg(1)).map(line -> line.map(Algebra::negate)));
      case MULTIPLY -> product(expr.arg(0), expr.arg(1));
      case FMA -> sum(product(expr.arg(0), expr.arg(1)), lineOf(expr.arg(2)));
      case DIVIDE ->
          lineOf(expr.arg(0))
              .filter(any -> !onComponent.contains(expr.arg(1)))
              .map(line -> line.map(part -> part.over(expr.arg(1))));
      default -> Optional.empty();
    };
  }

  private Optional<Line> product(Expr a, Expr b) {
    Expr factor = onComponent.contains(a) ? b : a;
    return lineOf(onComponent.contains(a) ? a : b)
        .filter(any -> !onComponent.contains(factor))
        .map(line -> line.map(part -> Algebra.multiply(factor, part)));
  }

  private Optional<Line> exponent(Expr expr) {
    if (!onElement.contains(expr) && !onComponent.contains(expr)) {
      return Optional.of(new Line(zero, zero));
    }
    Optional<Line> byParts =
        switch (expr.op()) {
          case EXP -> lineOf(expr.arg(0));
          case NEGATE -> exponentOf(expr.arg(0));
          case MULTIPLY -> sum(exponentOf(expr.arg(0)), exponentOf(expr.arg(1)));
          case DIVIDE ->
              sum(exponentOf(expr.arg(0)), exponentOf(expr.arg(1)).map(line -> line.times(-1)));
          case SQRT -> exponentOf(expr.arg(0)).map(line -> line.times(0.5));
          case POW ->
              exponentOf(expr.arg(0))
                  .filter(any -> expr.arg(1).isConstant())
                  .map(line -> line.times(expr.arg(1).number().doubleValue()));
          default -> Optional.empty();
        };
    return byParts.or(
        () ->
            !onComponent.contains(expr) && ranges.isWithin(expr, Interval.POSITIVE)
                ? Optional.of(new Line(Algebra.log(expr), zero))
                : Optional.empty());
  }

  private Optional<Line> lineOf(Expr expr) {
    return Optional.ofNullable(lines.get(expr));
  }

  private Optional<Line> exponentOf(Expr expr) {
    return Optional.ofNullable(exponents.get(expr));
  }

  private static Optional<Line> sum(Optional<Line> a, Optional<Line> b) {
    return a.flatMap(first -> b.map(first::plus));
  }
}
