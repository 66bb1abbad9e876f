package dev.statecraft.processor.internal.analyse;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Loop;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.List;
import java.util.Optional;

/** Whether a body was understood, and whether it is one expression of its inputs. */
public final class Bodies {
  private Bodies() {}

  public static Finding<Body.Understood> understood(Body body) {
    return body instanceof Body.Opaque opaque
        ? new Finding.Fails<>(opaque.obstacle())
        : Finding.of((Body.Understood) body);
  }

  /** A method's body, if it was understood and every loop in it could be written out. */
  public static Finding<Body.Understood> withoutLoops(Method method) {
    return understood(method.body())
        .then(
            body ->
                loopIn(body.roots())
                    .<Finding<Body.Understood>>map(Finding.Fails::new)
                    .orElse(Finding.of(body)));
  }

  /** The first loop that was kept as a loop, which stops any analysis that needs a closed form. */
  public static Optional<Obstacle> loopIn(List<Expr> roots) {
    return Walk.find(roots, expr -> expr.op() == Op.LOOP).stream()
        .findFirst()
        .map(
            loop ->
                new Obstacle(
                    Loop.of(loop).detail().position(),
                    "the number of turns of this loop is not a small constant"));
  }

  /** What a check asks to hold. Anything else in a list of checks stands for itself. */
  public static Expr conditionOf(Expr check) {
    return check.op() == Op.CHECK ? check.arg(0) : check;
  }
}
