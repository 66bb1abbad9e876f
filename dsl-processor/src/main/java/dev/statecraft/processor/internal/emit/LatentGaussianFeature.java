package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.derivative.LatentGaussian;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.plan.Domain;
import dev.statecraft.processor.internal.plan.kalman.SparseMatrix;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives a Gaussian state with smooth observations its derivatives and {@code joint()}. */
final class LatentGaussianFeature implements Feature {
  private final GenerationContext generated;

  LatentGaussianFeature(GenerationContext generated) {
    this.generated = generated;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    generated.findings.latentGaussian.fact().ifPresent(found -> add(found, inference, compiled));
  }

  private void add(LatentGaussian found, TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    List<String> names = Components.names(generated.model);
    compiled.addMethod(
        Java.overridePresent(
            "latentGaussian",
            RuntimeTypes.LATENT_GAUSSIAN,
            Stream.of(
                MatrixCode.initial(generated, SparseMatrix.of(found.state().initial(), names)),
                MatrixCode.transition(
                    generated, SparseMatrix.of(found.state().transition(), names)),
                CodeBlock.of("/* seen= */ $L", Java.listOf(Java.integers(found.seen()))),
                expansion(found, found.seen().stream().map(names::get).toList()))));
    inference.addMethod(
        generated.algorithm(
            "joint",
            generated.of(RuntimeTypes.JOINT),
            "Proposes parameters and a whole path from its Laplace approximation, together.",
            RuntimeTypes.SAMPLERS,
            "joint"));
  }

  private CodeBlock expansion(LatentGaussian found, List<String> seen) {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    outputs.put("log density", found.logDensity());
    for (int i = 0; i < seen.size(); i++) {
      outputs.put("slope in " + seen.get(i), found.gradient().get(i));
    }
    Iterator<Expr> curvature = found.curvature().iterator();
    for (int i = 0; i < seen.size(); i++) {
      for (int j = 0; j <= i; j++) {
        outputs.put(
            "curvature in " + seen.get(i) + (i == j ? "" : " and " + seen.get(j)),
            curvature.next());
      }
    }
    return generated.formulas.add("observation expansion", Domain.ROWS, List.of(), outputs);
  }
}
