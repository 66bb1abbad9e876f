package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.gaussian.LinearGaussian;
import dev.statecraft.processor.internal.emit.recursion.KalmanStepsClass;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.plan.Domain;
import dev.statecraft.processor.internal.plan.kalman.KalmanRecursions;
import dev.statecraft.processor.internal.plan.kalman.SparseMatrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a linear and Gaussian model its matrices, its recursions and {@code kalman()}. */
final class KalmanFeature implements Feature {
  private final GenerationContext generated;

  KalmanFeature(GenerationContext generated) {
    this.generated = generated;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    generated.findings.linearGaussian.fact().ifPresent(found -> add(found, inference, compiled));
  }

  private void add(LinearGaussian found, TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    List<String> components =
        generated.model.variables().components().stream().map(Shape.Named::name).toList();
    SparseMatrix initial = SparseMatrix.of(found.state().initial(), components);
    SparseMatrix moves = SparseMatrix.of(found.state().transition(), components);
    SparseMatrix rows = SparseMatrix.of(generated.model.graph(), found.measurements(), components);
    CodeBlock steps = CodeBlock.of("$T.empty()", Optional.class);
    Optional<KalmanRecursions> unrolled = KalmanRecursions.of(initial, moves, rows);
    if (unrolled.isPresent()) {
      ClassName name = generated.nested("UnrolledKalman");
      inference.addType(new KalmanStepsClass(unrolled.get(), generated.names).write(name));
      steps = CodeBlock.of("$T.of(new $T())", Optional.class, name);
    }
    compiled.addMethod(
        Java.override("linearGaussian")
            .returns(
                ParameterizedTypeName.get(
                    ClassName.get(Optional.class), RuntimeTypes.LINEAR_GAUSSIAN))
            .addCode(
                "return $T.of(new $T($L));\n",
                Optional.class,
                RuntimeTypes.LINEAR_GAUSSIAN,
                Java.lines(
                    Stream.of(
                        matrix("initial matrix", Domain.INITIAL, initial),
                        matrix("transition matrix", Domain.MOVES, moves),
                        matrix("observation matrix", Domain.ROWS, rows),
                        steps)))
            .build());
    inference.addMethod(
        generated.algorithm(
            "kalman",
            generated.of(RuntimeTypes.KALMAN_FILTER),
            "The Kalman filter and smoother, which are exact.",
            RuntimeTypes.FILTERS,
            "kalman"));
  }

  CodeBlock matrix(String title, Domain domain, SparseMatrix matrix) {
    return CodeBlock.of(
        "new $T($L,$W$L)",
        RuntimeTypes.LINEAR_GAUSSIAN.nestedClass("Matrix"),
        Java.listOf(Java.commas(matrix.pattern().stream().map(row -> CodeBlock.of("$S", row)))),
        generated.formulas.add(title, domain, List.of(), matrix.slots()));
  }
}
