package dev.statecraft.processor.internal.check;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Warns of an improper prior on a scale that can shrink to zero without the likelihood doing so.
 * The prior's infinite mass near zero then stays in the posterior.
 */
record ImproperScales(Model model, Reporter reporter) {
  private static final Set<String> SCALES = Set.of("sd", "sdLog", "scale");

  void run() {
    List<Expr> stateScales =
        Stream.of(model.initial(), model.transition())
            .flatMap(ImproperScales::noiseScales)
            .toList();
    boolean stateIsNoisy =
        model
            .transition()
            .understood()
            .map(body -> !Walk.find(body.values(), part -> part.op() == Op.DRAW).isEmpty())
            .orElse(model.transition().takes(MethodArgument.Kind.RNG));
    // Noise around a continuous state can vanish, if the state has noise that can take it over.
    List<Expr> noiseScales =
        model.observations().stream()
            .flatMap(method -> method.body().events().stream())
            .filter(
                event ->
                    stateIsNoisy
                        && event instanceof Event.Distribution made
                        && follows(made, "mean", "meanLog", "location"))
            .flatMap(ImproperScales::scales)
            .toList();

    for (Parameter parameter : model.parameters()) {
      if (parameter.prior() instanceof Prior.Standard prior
          && prior.family().arguments().isEmpty()
          && (shrinks(parameter, prior, stateScales) || shrinks(parameter, prior, noiseScales))) {
        reporter.report(
            parameter.position(),
            Problem.IMPROPER_POSTERIOR,
            parameter.name(),
            prior.family().annotation(),
            shrinks(parameter, prior, stateScales)
                ? "the state's noise"
                : "the noise around the state");
      }
    }
  }

  /** A flat prior has infinite mass near a scale of zero only if it is on the scale's logarithm. */
  private static boolean shrinks(Parameter parameter, Prior.Standard prior, List<Expr> scales) {
    return !Walk.find(
            scales,
            part ->
                prior.family() == PriorFamily.FLAT
                    ? part.op() == Op.EXP && isTerm(parameter, part.arg(0))
                    : parameter.elements().contains(part))
        .isEmpty();
  }

  private static boolean isTerm(Parameter parameter, Expr sum) {
    Map<Expr, Boolean> found =
        Walk.fold(
            List.of(sum),
            (part, inOperands) ->
                parameter.elements().contains(part)
                    || (isLinear(part) && inOperands.contains(true)));
    return requireNonNull(found.get(sum));
  }

  private static boolean isLinear(Expr expr) {
    return switch (expr.op()) {
      case ADD, SUBTRACT, NEGATE, PICK -> true;
      case MULTIPLY -> expr.args().stream().anyMatch(Expr::isConstant);
      case DIVIDE -> expr.arg(1).isConstant();
      default -> false;
    };
  }

  /** Scales passed to a distribution, and factors of a draw such as {@code normal(0, 1)}. */
  private static Stream<Expr> noiseScales(Method method) {
    Stream<Expr> factors =
        Walk.find(
                method.understood().map(Body.Understood::values).orElse(List.of()),
                expr -> expr.op() == Op.MULTIPLY)
            .stream()
            .flatMap(
                product ->
                    IntStream.of(0, 1)
                        .filter(side -> isCentredDraw(product.arg(side)))
                        .mapToObj(side -> product.arg(1 - side)));
    return Stream.concat(method.body().events().stream().flatMap(ImproperScales::scales), factors);
  }

  private static boolean isCentredDraw(Expr expr) {
    return expr.op() == Op.DRAW
        && Families.of(expr).support(Families.arguments(expr)).equals(Interval.REALS)
        && Families.arguments(expr).stream().anyMatch(arg -> arg.is(0));
  }

  private static Stream<Expr> scales(Event event) {
    return event instanceof Event.Distribution made ? arguments(made, SCALES) : Stream.empty();
  }

  private static boolean follows(Event.Distribution made, String... locations) {
    return arguments(made, Set.of(locations))
        .anyMatch(
            arg ->
                Walk.contains(
                    arg, part -> part.isInput(Input.Kind.STATE) && part.type() == Type.DOUBLE));
  }

  private static Stream<Expr> arguments(Event.Distribution made, Set<String> names) {
    List<Argument> declared = made.family().arguments(made.args().size());
    return IntStream.range(0, declared.size())
        .filter(i -> names.contains(declared.get(i).name()))
        .mapToObj(made.args()::get);
  }
}
