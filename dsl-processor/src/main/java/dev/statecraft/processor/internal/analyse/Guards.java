package dev.statecraft.processor.internal.analyse;

import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.source.Position;
import java.util.Optional;

/** Tells the user's own branches from the guards that the compiler puts around formulas. */
public final class Guards {
  private Guards() {}

  /** Where an expression was written. For a condition, its negation will do. */
  public static Optional<Position> origin(Expr expr) {
    Graph graph = expr.graph();
    return graph
        .origin(expr)
        .or(() -> expr.type() == Type.BOOLEAN ? graph.origin(expr.not()) : Optional.empty());
  }

  /** Families and factorisations make comparisons of their own, which only guard their limits. */
  public static boolean isWritten(Expr comparison) {
    return origin(comparison).isPresent();
  }

  /** Whether a branch is the constant NaN, which stands for a fault. */
  public static boolean isFault(Expr branch) {
    return branch.isConstant() && Double.isNaN(branch.number().doubleValue());
  }

  /**
   * Whether it is a logarithm with the floor of {@link Algebra#timesLog}, which no finite one
   * meets.
   */
  public static boolean isFlooredLog(Expr expr) {
    return expr.op() == Op.MAX && isFloor(expr.arg(1));
  }

  private static boolean isFloor(Expr bound) {
    return bound.op() == Op.SELECT
        ? isFloor(bound.arg(1)) && isFloor(bound.arg(2))
        : bound.is(-Double.MAX_VALUE) || bound.is(Double.NEGATIVE_INFINITY);
  }
}
