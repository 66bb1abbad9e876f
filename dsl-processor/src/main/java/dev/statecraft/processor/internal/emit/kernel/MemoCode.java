package dev.statecraft.processor.internal.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the code with which a kernel remembers calls from one run to the next. */
final class MemoCode {
  private final KernelScope scope;
  private final String field;
  private int sites;

  MemoCode(KernelScope scope) {
    this.scope = scope;
    this.field = scope.names.variable("memo");
  }

  /** Code that makes a call of one or two arguments only if its result is not known. */
  CodeBlock around(Expr call, CodeBlock code) {
    return CodeBlock.of(
        "$1L.knows($2L, $3L$4L)$W? $1L.recall()$W: $1L.keep($5L)",
        field,
        ++sites,
        scope.writer.list(call.args()),
        call.args().size() == 1 ? ", 0" : "",
        code);
  }

  void declare(TypeSpec.Builder owner, MethodSpec.Builder constructor, List<Statement> binding) {
    if (sites > 0) {
      owner.addField(RuntimeTypes.MEMO, field, Modifier.PRIVATE, Modifier.FINAL);
      constructor.addStatement("$L = new $T(capacity)", field, RuntimeTypes.MEMO);
      binding.add(Statement.of("$L.rewind()", field));
    }
  }
}
