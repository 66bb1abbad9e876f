package dev.statecraft.processor.internal.analyse.density;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Finding;
import java.util.List;

/**
 * The density of the state that a method draws, as a function of {@code Variables.nextInputs()}.
 *
 * @param terms they sum to the log density of the components that are random
 * @param determined what each other component equals, given those
 * @param checks what must hold for the method not to throw
 */
public record StateDensity(List<Expr> terms, List<Expr> determined, List<Expr> checks) {
  /** The density of an initial state or a transition. */
  public static Finding<StateDensity> of(Model model, Method method) {
    return Bodies.withoutLoops(method)
        .then(
            body ->
                new Inversion(body.values(), model.variables().nextInputs()).solve(body.checks()));
  }

  /** The same, but only if no component is determined by the others. */
  public static Finding<StateDensity> ofEveryComponent(Model model, Method method) {
    return of(model, method)
        .then(
            density ->
                density.determined().isEmpty()
                    ? Finding.of(density)
                    : Finding.blocked(
                        method.position(),
                        "a part of the state that "
                            + method.name()
                            + "() gives has no noise of its own"));
  }
}
