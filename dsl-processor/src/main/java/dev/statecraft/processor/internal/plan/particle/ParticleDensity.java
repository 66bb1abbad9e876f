package dev.statecraft.processor.internal.plan.particle;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.density.FiniteDensity;
import dev.statecraft.processor.internal.analyse.density.StateDensity;
import dev.statecraft.processor.internal.analyse.finite.FiniteState;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.plan.Program;
import dev.statecraft.processor.internal.source.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the density of a drawn state is computed for many particles.
 *
 * @param formula if there is none, the distribution that the method returns is asked for each
 */
public record ParticleDensity(Method method, Optional<Program> formula) {
  /**
   * The density of an initial state, a transition or a proposal.
   *
   * @param finite the model's finite state, if it has one
   */
  public static Finding<ParticleDensity> of(
      Model model, Method method, Optional<FiniteState> finite) {
    Finding<StateDensity> derived = StateDensity.ofEveryComponent(model, method);
    if (derived.fact().isEmpty() && finite.isPresent() && method.role().drawsState()) {
      derived = Finding.of(FiniteDensity.of(model, finite.get(), method.role()));
    }
    Finding<Program> formula = derived.then(density -> program(density, method));
    return method.returns() == ReturnKind.VALUE || isDegenerate(model, method)
        ? formula.map(program -> new ParticleDensity(method, Optional.of(program)))
        : Finding.of(new ParticleDensity(method, formula.fact()));
  }

  /** A returned distribution whose spread is the constant zero has no density either. */
  private static boolean isDegenerate(Model model, Method method) {
    return StateDensity.of(model, method)
        .fact()
        .filter(density -> !density.determined().isEmpty())
        .isPresent();
  }

  /** A check on the state moved to cannot throw, since that state may be out of reach. */
  private static Finding<Program> program(StateDensity density, Method method) {
    List<Expr> checks = new ArrayList<>();
    List<Expr> terms = new ArrayList<>(density.terms());
    for (Expr check : density.checks()) {
      if (check.op() == Op.CHECK && !readsNext(check)) {
        checks.add(check);
      } else {
        terms.add(Algebra.nanUnless(Bodies.conditionOf(check)));
      }
    }
    Expr sum = Algebra.sum(terms);
    Expr logDensity =
        method.returns() == ReturnKind.VALUE ? zeroOutOfReach(sum, density.terms()) : sum;
    return Program.of(checks, List.of(logDensity), method.position());
  }

  /**
   * Working back from a state that cannot be reached may take the log of a negative number, or give
   * a later draw invalid arguments. Either makes the sum NaN where the density is zero.
   */
  private static Expr zeroOutOfReach(Expr sum, List<Expr> terms) {
    Expr zero = sum.real(Double.NEGATIVE_INFINITY);
    Stream<Expr> negative =
        Walk.find(terms, part -> part.op() == Op.LOG && readsNext(part)).stream()
            .map(log -> log.arg(0).lessThan(sum.real(0)));
    Stream<Expr> excluded =
        terms.stream()
            .filter(term -> terms.size() > 1 && Walk.contains(term, ParticleDensity::excludes))
            .map(term -> term.equalTo(zero));
    return Stream.concat(negative, excluded)
        .reduce(Expr::or)
        .map(outOfReach -> sum.equalTo(sum).not().and(outOfReach).select(zero, sum))
        .orElse(sum);
  }

  private static boolean excludes(Expr part) {
    return part.is(Double.NEGATIVE_INFINITY) || part.op() == Op.LOG_CHOOSE;
  }

  private static boolean readsNext(Expr expr) {
    return Walk.contains(expr, part -> part.isInput(Input.Kind.NEXT));
  }
}
