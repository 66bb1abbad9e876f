package dev.statecraft.processor.internal.ir;

import java.util.List;

/** Evaluates expressions in plain Java, without the compiler's own arithmetic. */
final class Evaluator {
  private Evaluator() {}

  /** The value of an expression, given those of the inputs by index. */
  static Number evaluate(Expr expr, List<? extends Number> inputs) {
    if (expr.isConstant()) {
      return expr.number();
    }
    if (expr.detail() instanceof Input input) {
      return inputs.get(input.index());
    }
    return apply(expr.op(), expr.args().stream().map(arg -> evaluate(arg, inputs)).toList());
  }

  /** A truth value is the integer 0 or 1. */
  static Number apply(Op op, List<Number> args) {
    Number a = args.get(0);
    Number b = args.get(args.size() - 1);
    if (op == Op.SELECT) {
      return a.intValue() == 1 ? args.get(1) : b;
    }
    if (a instanceof Double x) {
      return real(op, x, b.doubleValue());
    }
    return a instanceof Long x ? wide(op, x, b.longValue()) : whole(op, a.intValue(), b.intValue());
  }

  private static Number real(Op op, double a, double b) {
    return switch (op) {
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case SQRT -> Math.sqrt(a);
      default -> compare(op, a < b, a == b);
    };
  }

  private static Number whole(Op op, int a, int b) {
    return switch (op) {
      case NEGATE -> -a;
      case NOT -> 1 - a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case FLOOR_DIV -> Math.floorDiv(a, b);
      case FLOOR_MOD -> Math.floorMod(a, b);
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case AND, BIT_AND -> a & b;
      case OR, BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      default -> compare(op, a < b, a == b);
    };
  }

  private static Number wide(Op op, long a, long b) {
    return switch (op) {
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case FLOOR_DIV -> Math.floorDiv(a, b);
      case FLOOR_MOD -> Math.floorMod(a, b);
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      default -> compare(op, a < b, a == b);
    };
  }

  private static Number compare(Op op, boolean less, boolean equal) {
    boolean holds =
        switch (op) {
          case LESS -> less;
          case AT_MOST -> less || equal;
          case EQUAL -> equal;
          default -> throw new IllegalArgumentException(op.name());
        };
    return holds ? 1 : 0;
  }
}
