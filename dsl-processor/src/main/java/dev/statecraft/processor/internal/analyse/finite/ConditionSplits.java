package dev.statecraft.processor.internal.analyse.finite;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a state that depends on the parameters or the data into the cases that it can be. */
final class ConditionSplits {
  private static final int LARGEST_MODULUS = 256;

  private ConditionSplits() {}

  /** A split of the first value that is not constant. None of them is random. */
  static Split split(Variables variables, List<Expr> values, Position method) {
    Graph graph = variables.graph();
    Position position = method;
    Expr part = firstUnknown(values);
    while (true) {
      position = graph.origin(part).orElse(position);
      if (part.type() == Type.BOOLEAN || part.op() == Op.SELECT) {
        return Split.on(part.op() == Op.SELECT ? part.arg(0) : part);
      }
      if (part.op() == Op.PICK) {
        return ofPick(part);
      }
      if ((part.op() == Op.FLOOR_MOD || part.op() == Op.REMAINDER)
          && part.type().isWhole()
          && part.arg(1).isConstant()) {
        long modulus = part.arg(1).number().longValue();
        if (modulus > 0 && modulus <= LARGEST_MODULUS) {
          return ofRange(part, part.op() == Op.FLOOR_MOD ? 0 : 1 - (int) modulus, (int) modulus);
        }
      }
      if (part.detail() instanceof Input input
          && input.kind() == Input.Kind.COLUMN
          && variables.columns().get(input.index()).shape() instanceof Shape.Enumeration levels) {
        return ofRange(part, 0, levels.levels().size());
      }
      if (part.args().stream().allMatch(Expr::isConstant)) {
        throw new NotFinite(position, "the values that the state can take depend on " + part);
      }
      part = firstUnknown(part.args());
    }
  }

  private static Expr firstUnknown(List<Expr> exprs) {
    return exprs.stream().filter(expr -> !expr.isConstant()).findFirst().orElseThrow();
  }

  private static Split ofRange(Expr part, int from, int to) {
    return Split.of(
        part,
        IntStream.range(from, to)
            .mapToObj(k -> part.graph().constant(part.type(), k))
            .map(value -> Split.Case.when(part.equalTo(value), value))
            .toList());
  }

  /** An index that is out of range fails a check of the body's own. */
  private static Split ofPick(Expr pick) {
    return Split.of(
        pick,
        IntStream.range(1, pick.args().size())
            .mapToObj(
                k -> Split.Case.when(pick.arg(0).equalTo(pick.graph().integer(k - 1)), pick.arg(k)))
            .toList());
  }
}
