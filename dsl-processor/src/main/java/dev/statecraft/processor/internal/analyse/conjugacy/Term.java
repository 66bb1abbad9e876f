package dev.statecraft.processor.internal.analyse.conjugacy;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Role;
import java.util.List;
import java.util.Optional;

/**
 * One term of the joint log density of the path and the data.
 *
 * @param logDensity at one point of the method's domain; empty if the method is called as written
 * @param checks what must hold for the method not to throw
 */
public record Term(Method method, Optional<Expr> logDensity, List<Expr> checks) {
  /** Whether it is summed over the series. */
  boolean isRepeated() {
    return method.role() != Role.INITIAL;
  }
}
