package dev.statecraft.processor.internal.plan;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Densities;
import dev.statecraft.processor.internal.analyse.Noise;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one kernel computes.
 *
 * @param checks checks, and loops that hold checks
 * @param outputs the state's components, or one log density
 */
public record Program(List<Expr> checks, List<Expr> outputs) {
  /** Beyond this, a kernel would cost the JIT compiler more than it saves. */
  private static final int MOST_PARTS = 8_000;

  /** One operation is one statement, and the JVM limits the size of a method. */
  private static final int MOST_OPERANDS = 1_600;

  /** The kernel of an initial state, a transition or an observation. */
  public static Finding<Program> of(Model model, Method method) {
    return Bodies.understood(method.compactBody())
        .then(
            body ->
                outputs(model, method, body)
                    .then(outputs -> of(body.checks(), outputs, method.position())));
  }

  /** The kernel of some expressions, which stand for the code at a position. */
  public static Finding<Program> of(List<Expr> checks, List<Expr> outputs, Position position) {
    List<Expr> roots = Lookups.widen(Noise.exposeExactly(new Program(checks, outputs).roots()));
    if (isTooLong(Walk.postOrder(roots))) {
      return Finding.blocked(position, "written out, it is too long for a kernel");
    }
    return Finding.of(new Program(checks, outputs).withRoots(roots));
  }

  Program withRoots(List<Expr> roots) {
    return new Program(roots.subList(0, checks.size()), roots.subList(checks.size(), roots.size()));
  }

  public List<Expr> roots() {
    return Stream.concat(checks.stream(), outputs.stream()).toList();
  }

  private static boolean isTooLong(List<Expr> parts) {
    return parts.size() > MOST_PARTS
        || parts.stream()
            .filter(part -> part.op().isFunction() && !Lookups.isLookup(part))
            .anyMatch(part -> part.args().size() > MOST_OPERANDS);
  }

  private static Finding<List<Expr>> outputs(Model model, Method method, Body.Understood body) {
    return method.role() == Role.OBSERVATION
        ? Densities.ofObservation(model.variables(), method, body.law().orElseThrow()).map(List::of)
        : Finding.of(body.values());
  }
}
