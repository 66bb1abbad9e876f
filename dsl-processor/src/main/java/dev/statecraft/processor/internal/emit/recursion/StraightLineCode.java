package dev.statecraft.processor.internal.emit.recursion;

import com.palantir.javapoet.CodeBlock;
import dev.statecraft.processor.internal.emit.syntax.ExprWriter;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes expressions as local variables: one for each input, and for each part that is shared. */
final class StraightLineCode {
  /** An expression that nests deeper than this gets a variable, so that lines stay readable. */
  private static final int DEEPEST = 3;

  private final Names names;
  private final List<Expr> order;
  private final Set<Expr> stored = new HashSet<>();
  private final Map<Expr, CodeBlock> variables = new HashMap<>();
  private final ExprWriter writer = new ExprWriter(variables::get);

  StraightLineCode(Names names, List<Expr> roots) {
    this.names = names;
    this.order = Walk.postOrder(roots);
    Set<Expr> used = new HashSet<>(roots);
    stored.addAll(roots);
    for (Expr expr : order) {
      for (Expr arg : expr.args()) {
        boolean hoisted = arg.stage().isBefore(Stage.STEP) && !expr.stage().isBefore(Stage.STEP);
        if (!used.add(arg) || hoisted) {
          stored.add(arg);
        }
      }
    }
    Map<Expr, Integer> depths = new HashMap<>();
    for (Expr expr : order) {
      int depth =
          1 + expr.args().stream().mapToInt(arg -> depths.getOrDefault(arg, 0)).max().orElse(0);
      if (depth > DEEPEST) {
        stored.add(expr);
      }
      depths.put(expr, stored.contains(expr) || expr.args().isEmpty() ? 0 : depth);
    }
  }

  boolean uses(Expr input) {
    return order.contains(input);
  }

  /** Declares an input's variable, and returns its name. */
  String declare(CodeBlock.Builder code, Expr input, CodeBlock value) {
    String name = names.variable(Names.suggestion(input, 1));
    code.addStatement("$T $L = $L", Java.type(input.type()), name, value);
    variables.put(input, CodeBlock.of("$L", name));
    return name;
  }

  /** Declares the parts up to a stage that have no variable yet. Their inputs must have one. */
  void compute(CodeBlock.Builder code, Stage latest) {
    for (Expr expr : order) {
      if (stored.contains(expr)
          && !expr.isConstant()
          && !variables.containsKey(expr)
          && !latest.isBefore(expr.stage())) {
        declare(code, expr, writer.define(expr));
      }
    }
  }

  CodeBlock read(Expr expr) {
    return writer.write(expr);
  }
}
