package dev.statecraft.processor.internal.plan;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns conditionals on the state into bulk operations. A branch that particles take at random is
 * mispredicted, and keeps the JIT compiler from vectorising the arithmetic around it.
 */
public final class Blends {
  /** Each comparison costs a pass over the particles. */
  private static final int MOST_COMPARISONS = 4;

  private static final int UNFIT = MOST_COMPARISONS + 1;

  private Blends() {}

  public static Program of(Program program) {
    return program.withRoots(Walk.rewrite(program.roots(), Blends::blend));
  }

  private static Expr blend(Expr expr) {
    boolean pays =
        expr.op() == Op.SELECT
            && expr.type() == Type.DOUBLE
            && expr.arg(0).stage() == Stage.PARTICLE
            && comparisons(expr.arg(0), UNFIT) <= MOST_COMPARISONS
            && !isGuard(expr)
            && !sparesCostlyWork(expr);
    return pays ? choose(expr.arg(0), expr.arg(1), expr.arg(2)) : expr;
  }

  private static int comparisons(Expr condition, int depth) {
    if (condition.stage() != Stage.PARTICLE) {
      return 1;
    }
    if (depth == 0) {
      return UNFIT;
    }
    return switch (condition.op()) {
      case LESS, AT_MOST -> condition.arg(0).type() == Type.DOUBLE ? 1 : UNFIT;
      case AND, OR, NOT ->
          condition.args().stream().mapToInt(part -> comparisons(part, depth - 1)).sum();
      default -> UNFIT;
    };
  }

  /** A test for invalid arguments or for the support nearly always goes one way. */
  private static boolean isGuard(Expr select) {
    return select.args().stream()
        .anyMatch(arg -> arg.isConstant() && !Double.isFinite(arg.number().doubleValue()));
  }

  /** A blend computes both branches for every particle. */
  private static boolean sparesCostlyWork(Expr select) {
    Set<Expr> neededAnyway = new HashSet<>(Walk.postOrder(List.of(select.arg(0))));
    return Walk.postOrder(select.args().subList(1, 3)).stream()
        .filter(part -> part.stage() == Stage.PARTICLE && !neededAnyway.contains(part))
        .anyMatch(part -> part.op().isCostly() && !Storage.isBulk(part));
  }

  private static Expr choose(Expr condition, Expr then, Expr otherwise) {
    if (condition.stage() != Stage.PARTICLE) {
      return condition.select(then, otherwise);
    }
    return switch (condition.op()) {
      case NOT -> choose(condition.arg(0), /* then= */ otherwise, /* otherwise= */ then);
      case AND -> choose(condition.arg(0), choose(condition.arg(1), then, otherwise), otherwise);
      case OR -> choose(condition.arg(0), then, choose(condition.arg(1), then, otherwise));
      default ->
          condition
              .graph()
              .call(
                  condition.op() == Op.LESS ? Op.IF_LESS : Op.IF_AT_MOST,
                  condition.arg(0),
                  condition.arg(1),
                  then,
                  otherwise);
    };
  }
}
