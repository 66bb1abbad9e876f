package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.plan.Domain;
import dev.statecraft.processor.internal.plan.kalman.SparseMatrix;
import java.util.List;

/** Writes the matrices of a Gaussian model, which all the features that use them share. */
final class MatrixCode {
  private MatrixCode() {}

  static CodeBlock initial(GenerationContext generated, SparseMatrix matrix) {
    return write(generated, "initial matrix", Domain.INITIAL, matrix);
  }

  static CodeBlock transition(GenerationContext generated, SparseMatrix matrix) {
    return write(generated, "transition matrix", Domain.MOVES, matrix);
  }

  static CodeBlock observation(GenerationContext generated, SparseMatrix matrix) {
    return write(generated, "observation matrix", Domain.ROWS, matrix);
  }

  private static CodeBlock write(
      GenerationContext generated, String title, Domain domain, SparseMatrix matrix) {
    return CodeBlock.of(
        "new $T($L,$W$L)",
        RuntimeTypes.LINEAR_GAUSSIAN.nestedClass("Matrix"),
        Java.listOf(Java.commas(matrix.pattern().stream().map(row -> CodeBlock.of("$S", row)))),
        generated.formulas.add(title, domain, List.of(), matrix.slots()));
  }
}
