package dev.statecraft.processor.internal.analyse.conjugacy;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Densities;
import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.analyse.density.StateDensity;
import dev.statecraft.processor.internal.analyse.density.SwitchingParameters;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Footprint;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The joint log density of a model's path and data, term by term.
 *
 * @param tied the numbers among the parameters that the path determines, or whose part in the
 *     state's density is unknown; they cannot be updated with the path held still
 */
public record JointDensity(List<Term> terms, Set<Expr> tied) {
  /**
   * Gathers the terms.
   *
   * @param finite whether the state takes finitely many values
   * @param linear whether the model is linear and Gaussian, so that observations may lack noise
   * @param densities gives the density of the initial state and of the transition
   */
  public static JointDensity of(
      Model model,
      boolean finite,
      boolean linear,
      Function<Method, Finding<StateDensity>> densities) {
    List<Term> terms = new ArrayList<>();
    Set<Expr> tied = new HashSet<>();
    Ranges ranges = new Ranges(model);
    for (Method method : List.of(model.initial(), model.transition())) {
      Optional<StateDensity> density = densities.apply(method).fact();
      density.ifPresent(
          known ->
              known
                  .terms()
                  .forEach(term -> terms.add(new Term(method, Optional.of(term), known.checks()))));
      tied.addAll(
          density
              .map(known -> parameters(known.determined()))
              .orElseGet(() -> readBy(model, method)));
    }
    model.observations().forEach(method -> terms.add(observation(model.variables(), method)));
    terms.forEach(term -> tied.addAll(switches(finite, linear, term, ranges)));
    return new JointDensity(terms, tied);
  }

  /** A finite state can be pinned by any branch; another only by noise that vanishes. */
  private static List<Expr> switches(boolean finite, boolean linear, Term term, Ranges ranges) {
    if (finite) {
      return term.method()
          .understood()
          .map(body -> SwitchingParameters.in(body.law().map(Law::operands).orElse(body.values())))
          .orElse(List.of());
    }
    return term.logDensity()
        .filter(any -> term.method().role() != Role.OBSERVATION || linear)
        .map(density -> SwitchingParameters.ofNoise(density, ranges))
        .orElse(List.of());
  }

  /** The numbers among the parameters that a method may depend on. */
  static Set<Expr> readBy(Model model, Method method) {
    Footprint footprint = method.footprint();
    return method
        .understood()
        .map(body -> parameters(body.roots()))
        .orElseGet(
            () ->
                model.parameters().stream()
                    .filter(
                        parameter ->
                            !footprint.complete()
                                || footprint.parameters().contains(parameter.name()))
                    .flatMap(parameter -> parameter.elements().stream())
                    .collect(Collectors.toSet()));
  }

  static Set<Expr> parameters(List<Expr> roots) {
    return new HashSet<>(Walk.find(roots, expr -> expr.isInput(Input.Kind.PARAMETER)));
  }

  /** A missing observation adds nothing, and is not checked. */
  private static Term observation(Variables variables, Method method) {
    Expr present = Densities.isPresent(variables, method);
    Optional<Body.Understood> body = Bodies.withoutLoops(method).fact();
    return new Term(
        method,
        body.flatMap(
                understood ->
                    Densities.ofObservation(variables, method, understood.law().orElseThrow())
                        .fact())
            .map(density -> present.select(density, density.real(0))),
        body.map(Body.Understood::checks).orElse(List.of()).stream()
            .map(check -> present.not().or(check.arg(0)))
            .toList());
  }
}
