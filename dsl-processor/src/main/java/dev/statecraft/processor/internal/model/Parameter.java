package dev.statecraft.processor.internal.model;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;

/**
 * A number, vector or matrix that the model declares.
 *
 * @param shape empty for a number
 * @param elements an input for each of its numbers, row by row
 * @param adjusted whether a constructor may store other values than those that the prior gives
 */
public record Parameter(
    String name,
    List<Integer> shape,
    List<Expr> elements,
    boolean ordered,
    boolean perSeries,
    boolean adjusted,
    Prior prior,
    Position position) {

  public Type type() {
    return elements.get(0).type();
  }

  /** Where its numbers start among those of all parameters. */
  public int offset() {
    return ((Input) elements.get(0).detail()).index();
  }

  public boolean isFixed() {
    return prior instanceof Prior.Fixed;
  }
}
