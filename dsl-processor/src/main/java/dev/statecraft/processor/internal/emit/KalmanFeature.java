package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.gaussian.LinearGaussian;
import dev.statecraft.processor.internal.emit.recursion.KalmanStepsClass;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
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
    List<String> components = Components.names(generated.model);
    SparseMatrix initial = SparseMatrix.of(found.state().initial(), components);
    SparseMatrix moves = SparseMatrix.of(found.state().transition(), components);
    SparseMatrix rows = SparseMatrix.of(generated.model.graph(), found.measurements(), components);
    Optional<CodeBlock> steps = Optional.empty();
    Optional<KalmanRecursions> unrolled = KalmanRecursions.of(initial, moves, rows);
    if (unrolled.isPresent()) {
      ClassName name = generated.nested("UnrolledKalman");
      inference.addType(new KalmanStepsClass(unrolled.get(), generated.names).write(name));
      steps = Optional.of(CodeBlock.of("new $T()", name));
    }
    compiled.addMethod(
        Java.overridePresent(
            "linearGaussian",
            RuntimeTypes.LINEAR_GAUSSIAN,
            Stream.of(
                MatrixCode.initial(generated, initial),
                MatrixCode.transition(generated, moves),
                MatrixCode.observation(generated, rows),
                Java.optional(steps))));
    inference.addMethod(
        generated.algorithm(
            "kalman",
            generated.of(RuntimeTypes.KALMAN_FILTER),
            "The Kalman filter and smoother, which are exact.",
            RuntimeTypes.FILTERS,
            "kalman"));
  }
}
