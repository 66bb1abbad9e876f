package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.offer.Offer;
import dev.statecraft.processor.internal.plan.Program;
import dev.statecraft.processor.internal.plan.particle.Guides;
import dev.statecraft.processor.internal.plan.particle.ParticleDensity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives a model the particle filters that apply to it, and their kernels. */
final class GuidanceFeature implements Feature {

  private final GenerationContext generated;
  private final Guides guides;
  private final List<TypeSpec> parts = new ArrayList<>();

  GuidanceFeature(GenerationContext generated) {
    this.generated = generated;
    this.guides = generated.findings.guides;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    String preferred = generated.findings.preferredFilter();
    Stream<CodeBlock> arguments =
        Stream.of(
            kind(preferred),
            Java.optional(guides.proposal().map(this::proposal)),
            Java.optional(guides.optimalStart().map(draw -> optimal("start", draw))),
            Java.optional(guides.optimal().map(draw -> optimal("move", draw))),
            Java.optional(guides.lookahead().map(this::lookahead)),
            Java.optional(guides.mean().map(this::mean)));
    compiled.addMethod(
        Java.override("guidance")
            .returns(generated.of(RuntimeTypes.GUIDANCE))
            .addCode(
                "return new $T($L);\n", generated.of(RuntimeTypes.GUIDANCE), Java.lines(arguments))
            .build());
    inference.addTypes(parts);
    offer(
        inference,
        "importance",
        "Importance sampling: draws as the model does, and never resamples.");
    offer(inference, "guided", "The particle filter that draws each state with an eye on its row.");
    offer(
        inference, "auxiliary", "The particle filter that resamples with an eye on the next row.");
    offer(inference, "twisted", "The particle filter that draws from the Laplace approximation.");
  }

  private void offer(TypeSpec.Builder inference, String name, String summary) {
    if (generated.findings.applies(Offer.Kind.FILTER, name)) {
      inference.addMethod(
          GenerationContext.method(
                  name + "Filter", generated.of(RuntimeTypes.PARTICLE_FILTER), summary)
              .addStatement(
                  "return $T.particle($L, $L, $L)",
                  RuntimeTypes.FILTERS,
                  generated.constant,
                  generated.series,
                  kind(name))
              .build());
    }
  }

  private CodeBlock proposal(ParticleDensity density) {
    Method method = density.method();
    return draw(
        method,
        part("proposal draw", part -> part.mover(method)),
        part("proposal density", part -> part.density(density)));
  }

  private CodeBlock optimal(String title, Guides.Optimal optimal) {
    String name = optimal.method().name();
    String draw = "The state that " + name + " draws, given its row's observations";
    String density = "The log density of a row, before " + name + " draws its state";
    return draw(
        optimal.method(),
        part("optimal " + title, part -> part.mover(draw, optimal.draw())),
        part(title + " predictive", part -> part.weigher(density, optimal.predictive())));
  }

  private CodeBlock lookahead(Method method) {
    return CodeBlock.of(
        "new $T($L,$W$L)",
        generated.of(RuntimeTypes.GUIDANCE.nestedClass("Lookahead")),
        StructureCode.method(method),
        part("first stage", part -> part.lookahead(method)));
  }

  private CodeBlock mean(Program program) {
    return part(
        "predicted mean", part -> part.mover("The next state with each draw at its mean", program));
  }

  private CodeBlock draw(Method method, CodeBlock mover, CodeBlock density) {
    return CodeBlock.of(
        "new $T($L,$W$L,$W$L)",
        generated.of(RuntimeTypes.GUIDANCE.nestedClass("Draw")),
        StructureCode.method(method),
        mover,
        density);
  }

  /** Writes a class, and returns the code for its factory. */
  private CodeBlock part(String title, Function<ExtraKernelClass, TypeSpec> writer) {
    ExtraKernelClass part = new ExtraKernelClass(generated, title);
    parts.add(writer.apply(part));
    return part.factory();
  }

  private static CodeBlock kind(String name) {
    return CodeBlock.of("$T.$L", RuntimeTypes.FILTER_KIND, name.toUpperCase(Locale.ROOT));
  }
}
