package dev.statecraft.processor.internal.analyse.derivative;

import dev.statecraft.processor.internal.analyse.Guards;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import dev.statecraft.processor.internal.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Differentiates expressions. A derivative reuses the parts of its expression, such as an exp. */
public final class Derivatives {
  private final Expr variable;
  private final Position around;
  private final Map<Expr, Expr> known = new HashMap<>();

  /** The parts without a derivative, which does no harm where only a condition reads them. */
  private final Map<Expr, Obstacle> notSmooth = new HashMap<>();

  /** What stops the part that is being differentiated. */
  private @Nullable Obstacle obstacle;

  private Derivatives(Expr variable, Position around) {
    this.variable = variable;
    this.around = around;
  }

  /**
   * The derivative with respect to a real input, or the operation that has none.
   *
   * @param around the position to blame for an operation that has none of its own
   */
  public static Finding<Expr> of(Expr function, Expr variable, Position around) {
    return new Derivatives(variable, around).differentiate(function);
  }

  private Finding<Expr> differentiate(Expr function) {
    Map<Expr, Boolean> varies =
        Walk.fold(List.of(function), (expr, args) -> expr.equals(variable) || args.contains(true));
    for (Expr part : Walk.postOrder(List.of(function))) {
      if (varies.getOrDefault(part, false)) {
        obstacle = null;
        known.put(part, part.equals(variable) ? part.real(1) : chain(part));
        if (obstacle != null) {
          notSmooth.put(part, obstacle);
        }
      }
    }
    Obstacle found = notSmooth.get(function);
    return found == null ? Finding.of(slope(function)) : new Finding.Fails<>(found);
  }

  private Expr slope(Expr expr) {
    obstacle = obstacle == null ? notSmooth.get(expr) : obstacle;
    return known.getOrDefault(expr, expr.real(0));
  }

  private Expr chain(Expr expr) {
    if (expr.type() == Type.BOOLEAN) {
      return expr.real(0);
    }
    if (expr.op() == Op.SELECT) {
      return ofSelection(expr);
    }
    if (expr.type().isWhole()) {
      return refuse(expr, "a whole number that depends on " + variable);
    }
    if (expr.op() == Op.PICK) {
      if (known.containsKey(expr.arg(0))) {
        return refuse(expr, "an index that depends on " + variable);
      }
      return expr.arg(0).pick(expr.args().stream().skip(1).map(this::slope).toList());
    }
    if (Guards.isFlooredLog(expr)) {
      return slope(expr.arg(0));
    }
    Expr total = expr.real(0);
    for (int i = 0; i < expr.args().size(); i++) {
      if (!slope(expr.arg(i)).is(0)) {
        Expr partial = Partials.of(expr, i);
        if (partial == null) {
          return refuse(expr, expr.op().symbol().isEmpty() ? "this operation" : expr.op().symbol());
        }
        total = Algebra.add(total, Partials.times(partial, slope(expr.arg(i))));
      }
    }
    return total;
  }

  /** A branch that is NaN stands for a fault, so it is no jump in the function. */
  private Expr ofSelection(Expr select) {
    Expr condition = select.arg(0);
    if (!known.containsKey(condition)) {
      return condition.select(slope(select.arg(1)), slope(select.arg(2)));
    }
    if (Guards.isFault(select.arg(1)) || Guards.isFault(select.arg(2))) {
      return slope(select.arg(Guards.isFault(select.arg(1)) ? 2 : 1));
    }
    return refuse(condition, "a condition on " + variable);
  }

  private Expr refuse(Expr expr, String what) {
    if (obstacle == null) {
      obstacle =
          new Obstacle(expr.graph().origin(expr).orElse(around), what + " is not differentiable");
    }
    return expr.real(0);
  }
}
