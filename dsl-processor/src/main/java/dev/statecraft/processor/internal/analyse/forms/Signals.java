package dev.statecraft.processor.internal.analyse.forms;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.analyse.conjugacy.JointDensity;
import dev.statecraft.processor.internal.analyse.density.StateDensity;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Finding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the {@link Signal} of each parameter that has one. */
final class Signals {
  private final Model model;
  private final JointDensity joint;
  private final Ranges ranges;
  private final List<Set<Expr>> termParts;
  private final List<Integer> movable;

  Signals(Model model, JointDensity joint, Function<Method, Finding<StateDensity>> densities) {
    this.model = model;
    this.joint = joint;
    this.ranges = new Ranges(model);
    this.termParts =
        joint.terms().stream()
            .map(term -> Set.copyOf(Walk.postOrder(term.logDensity().stream().toList())))
            .toList();
    List<Finding<StateDensity>> both =
        Stream.of(model.initial(), model.transition()).map(densities).toList();
    boolean understood = joint.terms().stream().allMatch(term -> term.logDensity().isPresent());
    this.movable =
        IntStream.range(0, model.variables().components().size())
            .filter(
                c ->
                    understood
                        && both.stream()
                            .allMatch(
                                density ->
                                    density.fact().filter(known -> isFree(c, known)).isPresent()))
            .boxed()
            .toList();
  }

  /** The signal on the first component that has one. */
  Optional<Signal> of(Expr element) {
    return joint.tied().contains(element)
        ? Optional.empty()
        : movable.stream().flatMap(c -> on(element, c).stream()).findFirst();
  }

  /** Whether a component can change by itself: it has noise, and no other is bound to it. */
  private boolean isFree(int component, StateDensity density) {
    Expr next = model.variables().nextInputs().get(component);
    List<Expr> bound = Walk.postOrder(density.determined());
    return Walk.postOrder(density.terms()).contains(next)
        && !bound.contains(next)
        && !bound.contains(model.variables().stateInputs().get(component));
  }

  private Optional<Signal> on(Expr element, int component) {
    Variables variables = model.variables();
    Expr state = variables.stateInputs().get(component);
    List<Expr> moved = List.of(element, state, variables.nextInputs().get(component));
    Map<Boolean, List<Integer>> observed =
        IntStream.range(0, termParts.size())
            .filter(term -> moved.stream().anyMatch(termParts.get(term)::contains))
            .boxed()
            .collect(Collectors.partitioningBy(term -> methodOf(term).role() == Role.OBSERVATION));
    List<Method> readers = requireNonNull(observed.get(true)).stream().map(this::methodOf).toList();
    List<Expr> arguments =
        readers.stream()
            .flatMap(
                method -> method.understood().orElseThrow().law().orElseThrow().operands().stream())
            .toList();
    Expr seen =
        readers.stream()
            .flatMap(method -> method.observed().stream())
            .map(variables::present)
            .reduce(model.graph().truth(false), Expr::or);
    return new SingleIndex(element, state, ranges)
        .through(arguments)
        .map(
            line ->
                new Signal(
                    element,
                    component,
                    line.offset(),
                    line.slope(),
                    seen,
                    requireNonNull(observed.get(false))));
  }

  private Method methodOf(int term) {
    return joint.terms().get(term).method();
  }
}
