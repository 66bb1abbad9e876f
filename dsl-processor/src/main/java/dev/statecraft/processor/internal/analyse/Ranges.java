package dev.statecraft.processor.internal.analyse;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Intervals that hold every value of an expression that is not NaN, from the supports of the priors
 * and of the state. They may be too wide, so they can clear a model but not convict it.
 *
 * <p>Rounding can put a value on an open bound, as when {@code exp} underflows. A count that has no
 * bound is taken not to overflow.
 */
public final class Ranges {
  /** After this many steps, a bound that still moves is taken to be infinite. */
  private static final int STEPS_BEFORE_WIDENING = 4;

  private final Model model;
  private final Map<Expr, Interval> inputs = new HashMap<>();
  private final Map<Expr, Interval> known = new HashMap<>();

  /** Ranges that hold whatever values a run gives the {@code @Fixed} parameters. */
  public Ranges(Model model) {
    this.model = model;
    model.parameters().forEach(this::boundParameter);
    boundState();
  }

  public Interval of(Expr root) {
    if (!known.containsKey(root)) {
      Walk.postOrder(List.of(root)).forEach(expr -> known.computeIfAbsent(expr, this::compute));
    }
    return requireNonNull(known.get(root));
  }

  /** The values that a law can give. */
  public Interval of(Law law) {
    return law.leaves()
        .map(
            leaf ->
                leaf instanceof Law.Scalar scalar
                    ? support(scalar.family(), scalar.args(), this::of)
                    : Interval.REALS)
        .reduce(Interval::hull)
        .orElseThrow();
  }

  /** Whether the expression is proved to lie within an interval. */
  public boolean isWithin(Expr expr, Interval allowed) {
    return allowed.hull(of(expr)).equals(allowed);
  }

  private Interval compute(Expr expr) {
    Function<Expr, Interval> operand = arg -> requireNonNull(known.get(arg));
    if (expr.isConstant()) {
      double value = expr.number().doubleValue() + 0.0;
      return Double.isFinite(value) ? Interval.closed(value, value) : Interval.REALS;
    }
    if (expr.op() == Op.DRAW) {
      return support(Families.of(expr), Families.arguments(expr), operand);
    }
    if (expr.isInput(Input.Kind.ELAPSED) || expr.op() == Op.UNIFORM_NOISE) {
      return expr.op() == Op.INPUT ? Interval.NON_NEGATIVE : Interval.open(0, 1);
    }
    if (!expr.op().isFunction()) {
      return inputs.getOrDefault(expr, Interval.REALS);
    }
    Interval range = IntervalMath.apply(expr, expr.args().stream().map(operand).toList());
    // Java turns NaN into the whole number 0.
    boolean fromNaN =
        (expr.op() == Op.CAST || expr.op() == Op.ROUND)
            && expr.type().isWhole()
            && !range.contains(0)
            && Walk.contains(expr.arg(0), this::mayGiveNaN);
    return fromNaN ? range.hull(Interval.closed(0, 0)) : range;
  }

  private boolean mayGiveNaN(Expr part) {
    return switch (part.op()) {
      case DIVIDE, REMAINDER -> of(part.arg(1)).contains(0);
      case CONSTANT -> Double.isNaN(part.number().doubleValue());
      default -> part.op().isFunction() && !isWithin(part.arg(0), domain(part.op()));
    };
  }

  /** The first arguments at which a function gives a number. */
  public static Interval domain(Op function) {
    return IntervalMath.domain(function);
  }

  /** A support grows or shrinks with each argument, so its extremes are at theirs. */
  private static Interval support(Family family, List<Expr> args, Function<Expr, Interval> range) {
    Graph scratch = new Graph();
    List<Interval> ranges = args.stream().map(range).toList();
    Interval first = family.support(ranges.stream().map(arg -> scratch.real(arg.lower())).toList());
    Interval last = family.support(ranges.stream().map(arg -> scratch.real(arg.upper())).toList());
    double lower = Math.min(first.lower(), last.lower());
    double upper = Math.max(first.upper(), last.upper());
    // With an argument of zero, as in gamma(0, rate), a draw can lie on a bound.
    return (first.lowerOpen() && first.upperOpen())
            && IntStream.range(0, args.size())
                .noneMatch(
                    i ->
                        family.arguments(args.size()).get(i).domain() != Argument.Domain.REAL
                            && ranges.get(i).contains(0))
        ? Interval.open(lower, upper)
        : Interval.closed(lower, upper);
  }

  private void boundParameter(Parameter parameter) {
    for (int i = 0; i < parameter.elements().size(); i++) {
      Interval support = Interval.REALS;
      if (parameter.prior() instanceof Prior.Standard standard) {
        support = standard.family().support(standard.argumentsAt(i));
      } else if (parameter.prior() instanceof Prior.Computed computed) {
        support = Densities.support(computed.method());
      }
      inputs.put(parameter.elements().get(i), parameter.adjusted() ? Interval.REALS : support);
    }
  }

  /** The smallest box that it finds which holds the initial state, and which no move leaves. */
  private void boundState() {
    List<Expr> state = model.variables().stateInputs();
    List<Interval> box = drawn(Role.INITIAL);
    for (int step = 0; ; step++) {
      for (int c = 0; c < state.size(); c++) {
        inputs.put(state.get(c), box.get(c));
      }
      known.clear();
      List<Interval> moved = drawn(Role.TRANSITION);
      List<Interval> wider = new ArrayList<>();
      for (int c = 0; c < state.size(); c++) {
        Interval both = box.get(c).hull(moved.get(c));
        wider.add(step < STEPS_BEFORE_WIDENING ? both : widen(box.get(c), both));
      }
      if (wider.equals(box)) {
        return;
      }
      box = wider;
    }
  }

  private List<Interval> drawn(Role role) {
    List<Shape.Named> components = model.variables().components();
    Optional<Body.Understood> body =
        model.methods(role).stream().findFirst().flatMap(Method::understood);
    body.ifPresent(
        understood ->
            Walk.postOrder(understood.values())
                .forEach(expr -> known.computeIfAbsent(expr, this::compute)));
    return IntStream.range(0, components.size())
        .mapToObj(
            c ->
                components.get(c).shape() instanceof Shape.Enumeration enumeration
                    ? Interval.closed(0, enumeration.levels().size() - 1)
                    : body.map(understood -> of(understood.values().get(c))).orElse(Interval.REALS))
        .toList();
  }

  /** A falling bound stops at zero before it goes to infinity, since signs are what checks need. */
  private static Interval widen(Interval old, Interval both) {
    boolean falls = both.lower() < old.lower();
    double lower = !falls ? both.lower() : both.lower() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    return new Interval(
        lower,
        falls ? !both.contains(lower) : both.lowerOpen(),
        both.upper() > old.upper() ? Double.POSITIVE_INFINITY : both.upper(),
        both.upperOpen());
  }
}
