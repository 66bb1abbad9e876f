package dev.statecraft.processor.internal.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** A statement of a kernel, before it is known whether the kernel is one method or several. */
sealed interface Statement {
  /** A rough measure of what it costs the JIT compiler. */
  int weight();

  /** Code that declares nothing that later statements use. */
  record Plain(CodeBlock code, @Override int weight) implements Statement {}

  /** A local variable, which becomes a field if the kernel is split. */
  record Local(TypeName type, String name, CodeBlock value) implements Statement {
    @Override
    public int weight() {
      return 2;
    }
  }

  /** A loop over turns. It prepares its test, leaves unless that holds, and runs its body. */
  record Turns(String counter, List<Statement> head, CodeBlock test, List<Statement> body)
      implements Statement {
    @Override
    public int weight() {
      return 2 + Statement.weight(head) + Statement.weight(body);
    }
  }

  static int weight(List<Statement> statements) {
    return statements.stream().mapToInt(Statement::weight).sum();
  }

  static Statement of(String format, Object... args) {
    return new Plain(CodeBlock.builder().addStatement(format, args).build(), 2);
  }
}
