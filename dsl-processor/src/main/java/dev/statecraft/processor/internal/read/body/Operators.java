package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.Tree;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;

/** Java's operators on numbers and truth values. */
final class Operators {
  private final Interpreter interpreter;

  Operators(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  static Expr unary(Tree.Kind kind, Expr a) {
    return switch (kind) {
      case UNARY_MINUS -> a.apply(Op.NEGATE);
      case LOGICAL_COMPLEMENT -> a.not();
      case BITWISE_COMPLEMENT -> a.apply(Op.BIT_XOR, a.graph().integer(-1));
      default -> a;
    };
  }

  /** A binary operator that evaluates both operands, or the one in a compound assignment. */
  Expr binary(Tree.Kind kind, Expr a, Expr b) {
    boolean logical = a.type() == Type.BOOLEAN;
    return switch (kind) {
      case PLUS, PLUS_ASSIGNMENT -> a.plus(b);
      case MINUS, MINUS_ASSIGNMENT -> a.minus(b);
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> a.times(b);
      case DIVIDE, DIVIDE_ASSIGNMENT -> divide(Op.DIVIDE, a, b);
      case REMAINDER, REMAINDER_ASSIGNMENT -> divide(Op.REMAINDER, a, b);
      case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> shift(Op.SHIFT_LEFT, a, b);
      case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> shift(Op.SHIFT_RIGHT, a, b);
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT ->
          shift(Op.SHIFT_RIGHT_UNSIGNED, a, b);
      case AND, AND_ASSIGNMENT -> a.apply(logical ? Op.AND : Op.BIT_AND, b);
      case OR, OR_ASSIGNMENT -> a.apply(logical ? Op.OR : Op.BIT_OR, b);
      case XOR, XOR_ASSIGNMENT -> logical ? a.equalTo(b).not() : a.apply(Op.BIT_XOR, b);
      case LESS_THAN -> a.lessThan(b);
      case LESS_THAN_EQUAL -> a.atMost(b);
      case GREATER_THAN -> b.lessThan(a);
      case GREATER_THAN_EQUAL -> b.atMost(a);
      case EQUAL_TO -> a.equalTo(b);
      case NOT_EQUAL_TO -> a.equalTo(b).not();
      default -> throw new Unsupported("the compiler does not follow this operator");
    };
  }

  /** A whole division is checked, and made safe to compute where Java would not reach it. */
  Expr divide(Op op, Expr a, Expr b) {
    if (!a.type().promote(b.type()).isWhole()) {
      return a.apply(op, b);
    }
    Expr zero = b.equalTo(interpreter.graph.integer(0));
    interpreter.journal.require(
        new Requirement(zero.not(), "a whole number is divided by ", b), interpreter.here());
    return a.apply(op, zero.select(interpreter.graph.integer(1), b));
  }

  /** The distance does not widen the result, and only its low bits count. */
  private static Expr shift(Op op, Expr a, Expr distance) {
    return a.apply(op, distance.as(a.type()));
  }
}
