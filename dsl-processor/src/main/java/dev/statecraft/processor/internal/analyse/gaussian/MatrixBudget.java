package dev.statecraft.processor.internal.analyse.gaussian;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;

/** Keeps the matrices small enough for a class file. */
final class MatrixBudget {
  private static final int MOST_PARTS = 12_000;

  private MatrixBudget() {}

  /** The fact, if the expressions that it holds are not too many. */
  static <T> Finding<T> within(T fact, List<Expr> entries, Position position) {
    long size = Walk.postOrder(entries).size() + entries.stream().filter(e -> !e.is(0)).count();
    return size <= MOST_PARTS
        ? Finding.of(fact)
        : Finding.blocked(position, "written out, its matrices are too long");
  }
}
