package dev.statecraft.processor.internal.analyse.finite;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Densities;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Variables;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How a row's data weigh each of finitely many states. */
public final class Emissions {
  private static final int MOST_PARTS = 8_000;

  private Emissions() {}

  /**
   * The log density of all that a row observes, in each state; NaN where the model must be asked.
   * There is none if an observation is not understood.
   */
  public static Optional<List<Expr>> logDensities(Model model, FiniteState finite) {
    Variables variables = model.variables();
    Expr total = model.graph().real(0);
    for (Method observation : model.observations()) {
      Optional<Expr> term =
          Bodies.withoutLoops(observation)
              .fact()
              .flatMap(body -> term(variables, observation, body));
      if (term.isEmpty()) {
        return Optional.empty();
      }
      total = Algebra.add(total, term.get());
    }
    List<Expr> roots = List.of(total);
    List<Expr> byState =
        finite.states().stream()
            .map(state -> FiniteState.at(variables, state, roots).get(0))
            .toList();
    return Optional.of(byState).filter(all -> Walk.postOrder(all).size() <= MOST_PARTS);
  }

  /** The column of whole numbers on which alone the densities depend, if there is one. */
  public static OptionalInt soleColumn(Model model) {
    if (model.observations().size() != 1) {
      return OptionalInt.empty();
    }
    Method only = model.observations().get(0);
    return only.observed().size() == 1
            && model.variables().columns().get(only.observed().get(0)).type() != Type.DOUBLE
            && only.arguments().stream()
                .allMatch(supply -> supply.kind() == MethodArgument.Kind.STATE)
        ? OptionalInt.of(only.observed().get(0))
        : OptionalInt.empty();
  }

  private static Optional<Expr> term(
      Variables variables, Method observation, Body.Understood body) {

    Graph graph = variables.graph();
    Expr present = Densities.isPresent(variables, observation);
    Expr valid =
        body.checks().stream().map(check -> check.arg(0)).reduce(graph.truth(true), Expr::and);
    return Densities.ofObservation(variables, observation, body.law().orElseThrow())
        .map(
            density -> present.select(valid.select(density, graph.real(Double.NaN)), graph.real(0)))
        .fact();
  }
}
