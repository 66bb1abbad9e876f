package dev.statecraft.processor.internal.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import dev.statecraft.processor.internal.emit.syntax.ExprWriter;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables of one kernel, and how its code reads them. */
final class KernelScope {
  final Names names;
  final ScratchArrays scratch = new ScratchArrays();
  final ExprWriter writer = new ExprWriter(this::read);
  private final Map<Expr, String> scalars = new HashMap<>();
  private final Map<Expr, String> arrays = new HashMap<>();
  private final Map<Expr, String> tables = new HashMap<>();

  KernelScope(Names names) {
    this.names = names;
  }

  /** A fresh name that says what the value is. */
  String name(Expr expr) {
    return names.variable(Names.suggestion(expr, 2));
  }

  void holdScalar(Expr expr, String name) {
    scalars.put(expr, name);
  }

  void forgetScalar(Expr expr) {
    scalars.remove(expr);
  }

  void holdArray(Expr expr, String name) {
    arrays.put(expr, name);
  }

  /** Says where a lookup's options, or a stationary distribution, are held. */
  void holdTable(Expr expr, String name) {
    tables.put(expr, name);
  }

  /** Whether reading it computes nothing. */
  boolean isHeld(Expr expr) {
    return !expr.op().isFunction()
        || expr.op().isElement()
        || scalars.containsKey(expr)
        || arrays.containsKey(expr);
  }

  /** The array that holds it, which is then in use. */
  Optional<String> array(Expr expr) {
    Optional<String> array =
        Optional.ofNullable(arrays.get(expr.op() == Op.AFTER_LOOP ? expr.arg(1) : expr));
    array.ifPresent(scratch::use);
    return array;
  }

  /** The expression's own operation on its operands' variables. */
  CodeBlock define(Expr expr) {
    return tables.containsKey(expr) ? lookUp(expr) : writer.define(expr);
  }

  private @Nullable CodeBlock read(Expr expr) {
    String scalar = scalars.get(expr.op() == Op.AFTER_LOOP ? expr.arg(1) : expr);
    if (scalar != null) {
      return CodeBlock.of("$L", scalar);
    }
    return array(expr)
        .map(array -> CodeBlock.of("$L[i]", array))
        .orElseGet(() -> tables.containsKey(expr) ? lookUp(expr) : null);
  }

  /** The index is clamped, since a lookup is also made where Java would not reach it. */
  private CodeBlock lookUp(Expr expr) {
    CodeBlock index = writer.write(expr.arg(0));
    return expr.op().isElement()
        ? CodeBlock.of("$L[$L]", tables.get(expr), index)
        : CodeBlock.of(
            "$L[$T.max(0, $T.min($L, $L))]",
            tables.get(expr),
            Math.class,
            Math.class,
            index,
            expr.args().size() - 2);
  }
}
