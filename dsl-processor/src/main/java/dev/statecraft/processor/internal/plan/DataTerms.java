package dev.statecraft.processor.internal.plan;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds costly work that depends on the data alone, which need not be done in every run. */
public final class DataTerms {
  private DataTerms() {}

  /** The largest such parts of some formulas, which the runtime works out once for a series. */
  public static List<Expr> largest(List<Expr> roots) {
    List<Expr> order = Walk.postOrder(roots);
    Set<Expr> ofData = ofDataAlone(order);
    Set<Expr> costly = new HashSet<>();
    for (Expr expr : order) {
      if (expr.stage() == Stage.STEP
          && (expr.op().isCostly() || expr.args().stream().anyMatch(costly::contains))) {
        costly.add(expr);
      }
    }
    Set<Expr> needed = new HashSet<>(roots);
    List<Expr> terms = new ArrayList<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      Expr expr = order.get(i);
      if (!needed.contains(expr)) {
        continue;
      }
      if (expr.type() == Type.DOUBLE && ofData.contains(expr) && costly.contains(expr)) {
        terms.add(expr);
      } else {
        needed.addAll(expr.args());
      }
    }
    return terms;
  }

  /**
   * The calls that a kernel remembers from one run to the next.
   *
   * @param order operands first
   */
  static Set<Expr> calls(List<Expr> order) {
    Set<Expr> calls = ofDataAlone(order);
    // Small factorials are in a table already.
    calls.removeIf(
        expr ->
            expr.stage() != Stage.STEP || !expr.op().isCostly() || expr.op() == Op.LOG_FACTORIAL);
    return calls;
  }

  /** A loop's counter is taken for data. Where it is not, the runtime finds out. */
  private static Set<Expr> ofDataAlone(List<Expr> order) {
    Set<Expr> found = new HashSet<>();
    for (Expr expr : order) {
      boolean isData =
          expr.stage() == Stage.STEP && (expr.op() == Op.INPUT || expr.op() == Op.CARRIED);
      if (isData
          || expr.isConstant()
          || (expr.op().isFunction() && found.containsAll(expr.args()))) {
        found.add(expr);
      }
    }
    return found;
  }
}
