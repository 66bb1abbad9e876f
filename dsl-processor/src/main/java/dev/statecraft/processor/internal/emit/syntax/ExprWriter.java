package dev.statecraft.processor.internal.emit.syntax;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.plan.Lookups;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an expression as Java. */
public final class ExprWriter {
  private static final int TIGHTEST = Op.INPUT.precedence();

  private final Function<Expr, @Nullable CodeBlock> variables;

  /**
   * @param variables how to read a part that has a variable or a table, or null to write it out
   */
  public ExprWriter(Function<Expr, @Nullable CodeBlock> variables) {
    this.variables = variables;
  }

  public CodeBlock write(Expr expr) {
    return write(expr, 0);
  }

  /** The expression's own operation, even if it has a variable. */
  public CodeBlock define(Expr expr) {
    Op op = expr.op();
    int binding = op.precedence();
    if (op == Op.NOT && expr.arg(0).op() == Op.EQUAL && variables.apply(expr.arg(0)) == null) {
      return equality(expr.arg(0), true);
    }
    if (op == Op.EQUAL) {
      return equality(expr, false);
    }
    return switch (op.form()) {
      case PREFIX -> CodeBlock.of("$L$L", op.symbol(), write(expr.arg(0), TIGHTEST));
      case INFIX ->
          CodeBlock.of(
              "$L$W$L $L",
              write(expr.arg(0), operandBinding(expr, 0, binding)),
              op.symbol(),
              write(expr.arg(1), operandBinding(expr, 1, binding + 1)));
      case MATH, FORMULA ->
          CodeBlock.of(
              "$T.$L($L)",
              op.form() == Op.Form.MATH ? ClassName.get(Math.class) : RuntimeTypes.DENSITY_MATH,
              op.symbol(),
              list(expr.args()));
      case SPECIAL -> special(expr);
    };
  }

  public CodeBlock list(List<Expr> exprs) {
    return Java.commas(exprs.stream().map(this::write));
  }

  /** With parentheses, unless it binds at least as tightly as the context. */
  public CodeBlock write(Expr expr, int context) {
    CodeBlock variable = variables.apply(expr);
    if (variable != null) {
      return variable;
    }
    return binding(expr) < context ? CodeBlock.of("($L)", define(expr)) : define(expr);
  }

  private static int binding(Expr expr) {
    if (expr.op() == Op.NOT && expr.arg(0).op() == Op.EQUAL) {
      return Op.EQUAL.precedence();
    }
    return expr.op() == Op.PICK ? Op.SELECT.precedence() : expr.op().precedence();
  }

  /** Readers misjudge {@code &&} within {@code ||}, and comparisons of comparisons. */
  private static int operandBinding(Expr expr, int operand, int binding) {
    return expr.op() == Op.OR && expr.arg(operand).op() == Op.AND ? TIGHTEST : binding;
  }

  private CodeBlock equality(Expr equal, boolean negated) {
    if (equal.arg(0).equals(equal.arg(1))) {
      return CodeBlock.of("$L$T.isNaN($L)", negated ? "" : "!", Double.class, write(equal.arg(0)));
    }
    int context = Op.SHIFT_LEFT.precedence();
    return CodeBlock.of(
        "$L $L $L",
        write(equal.arg(0), context),
        negated ? "!=" : "==",
        write(equal.arg(1), context));
  }

  private CodeBlock special(Expr expr) {
    int inner = Op.SELECT.precedence() + 1;
    return switch (expr.op()) {
      case CONSTANT -> Java.literal(expr);
      case CAST ->
          CodeBlock.of("($T) $L", Java.type(expr.type()), write(expr.arg(0), Op.CAST.precedence()));
      case SELECT ->
          CodeBlock.of(
              "$L$W? $L$W: $L",
              write(expr.arg(0), inner),
              write(expr.arg(1), inner),
              write(expr.arg(2)));
      case PICK -> bisect(write(expr.arg(0), Op.ADD.precedence()), Lookups.options(expr), 0);
      default -> throw new IllegalStateException("no variable for " + expr.op());
    };
  }

  private CodeBlock bisect(CodeBlock index, List<Expr> options, int first) {
    int half = options.size() / 2;
    return CodeBlock.of(
        "$L < $L$W? $L$W: $L",
        index,
        first + half,
        half(index, options.subList(0, half), first),
        half(index, options.subList(half, options.size()), first + half));
  }

  private CodeBlock half(CodeBlock index, List<Expr> options, int first) {
    return options.size() == 1
        ? write(options.get(0), Op.SELECT.precedence() + 1)
        : CodeBlock.of("($L)", bisect(index, options, first));
  }
}
