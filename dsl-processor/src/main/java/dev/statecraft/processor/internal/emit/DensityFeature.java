package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.plan.particle.ParticleDensity;
import dev.statecraft.processor.internal.source.Finding;
import java.util.Optional;

/** Gives a model the densities of its initial state and its transition, where they have one. */
final class DensityFeature implements Feature {
  private final GenerationContext generated;

  DensityFeature(GenerationContext generated) {
    this.generated = generated;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    add("InitialDensity", generated.findings.initialDensity, inference, compiled);
    add("TransitionDensity", generated.findings.transitionDensity, inference, compiled);
  }

  private void add(
      String title,
      Finding<ParticleDensity> density,
      TypeSpec.Builder inference,
      TypeSpec.Builder compiled) {
    if (density.fact().isEmpty()) {
      return;
    }
    ExtraKernelClass part = new ExtraKernelClass(generated, title);
    inference.addType(part.density(density.fact().get()));
    compiled.addMethod(
        Java.override("new" + title)
            .returns(
                ParameterizedTypeName.get(
                    ClassName.get(Optional.class), generated.of(RuntimeTypes.DENSITY)))
            .addParameter(int.class, "capacity")
            .addStatement("return $T.of($L)", Optional.class, part.create())
            .build());
  }
}
