package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.kernel.KernelSignature;
import dev.statecraft.processor.internal.emit.kernel.KernelWriter;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.plan.Program;
import dev.statecraft.processor.internal.plan.particle.ParticleDensity;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a class that gives a filter one more kernel. It holds a program, calls to the model as
 * written, or both.
 */
final class ExtraKernelClass {
  private final GenerationContext generated;
  private final ClassName name;
  private final Names names;
  private final String instance;
  private final AsWrittenCalls asWritten;

  ExtraKernelClass(GenerationContext generated, String title) {
    this.generated = generated;
    this.name = generated.nested(title);
    this.names =
        generated.names.inner("step", "from", "to", "out", "n", "i", "rng", "thrown", "bound");
    this.instance = names.variable("model");
    this.asWritten = new AsWrittenCalls(generated, names, instance);
  }

  /** Code that makes one, where {@code capacity} is in scope. */
  CodeBlock create() {
    return CodeBlock.of("new $T(capacity)", name);
  }

  /** Code for a function that makes one from its capacity. */
  CodeBlock factory() {
    return CodeBlock.of("$T::new", name);
  }

  /** A proposal's draws. */
  TypeSpec mover(Method method) {
    Optional<Program> program = Program.of(generated.model, method).fact();
    return mover(
        "The method " + method.name() + " for all particles",
        program,
        asWritten.drawStates(method));
  }

  /** Next states that the compiler derived. */
  TypeSpec mover(String summary, Program program) {
    return mover(summary, Optional.of(program), CodeBlock.of(""));
  }

  private TypeSpec mover(String summary, Optional<Program> program, CodeBlock oneByOne) {
    KernelSignature signature =
        KernelSignature.of(Role.TRANSITION, generated.model.variables().components());
    return kernel(summary, signature, program, oneByOne)
        .addSuperinterface(generated.of(RuntimeTypes.MOVER))
        .build();
  }

  /** A lookahead's weights. */
  TypeSpec lookahead(Method method) {
    return weigher(
        "The method " + method.name() + " for all particles",
        Program.of(generated.model, method).fact(),
        Optional.of(asWritten.number(method)));
  }

  /** The density of the state that a method draws. */
  TypeSpec density(ParticleDensity density) {
    Method method = density.method();
    return weigher(
        "The log density of the state that " + method.name() + " draws",
        density.formula(),
        method.returns() == ReturnKind.VALUE
            ? Optional.empty()
            : Optional.of(asWritten.stateDensity(method)));
  }

  /** Log weights that the compiler derived. */
  TypeSpec weigher(String summary, Program program) {
    return weigher(summary, Optional.of(program), Optional.empty());
  }

  private TypeSpec weigher(String summary, Optional<Program> program, Optional<CodeBlock> call) {
    CodeBlock oneByOne =
        AsWrittenCalls.forEachParticle(
            CodeBlock.builder().addStatement("out[i] = asWritten(step, from, to, i)").build());
    TypeSpec.Builder type = kernel(summary, KernelSignature.density(), program, oneByOne);
    call.ifPresent(
        code ->
            type.addMethod(
                Java.override("asWritten")
                    .returns(double.class)
                    .addParameter(RuntimeTypes.STEP, "step")
                    .addParameter(RuntimeTypes.PARTICLES, "from")
                    .addParameter(RuntimeTypes.PARTICLES, "to")
                    .addParameter(int.class, "i")
                    .addCode(code)
                    .build()));
    return type.addSuperinterface(generated.of(RuntimeTypes.DENSITY)).build();
  }

  private TypeSpec.Builder kernel(
      String summary, KernelSignature signature, Optional<Program> program, CodeBlock oneByOne) {
    MethodSpec.Builder bind =
        Java.override("bind")
            .addParameter(generated.modelType, "bound")
            .addStatement("$L = bound", instance);
    CodeBlock.Builder javadoc = CodeBlock.builder().add("$L.\n", Java.javadoc(summary));
    TypeSpec.Builder type;
    if (program.isPresent()) {
      bind.addStatement("bind($L.valuesOf(bound))", generated.constant);
      Stream<String> equations =
          IntStream.range(0, signature.outputs().size())
              .mapToObj(c -> signature.outputs().get(c) + " = " + program.get().outputs().get(c));
      javadoc.add("\n$L", Java.preformatted(equations));
      type =
          new KernelWriter(program.get(), signature, name, names)
              .write(javadoc.build()).toBuilder();
    } else {
      type =
          TypeSpec.classBuilder(name)
              .addJavadoc(javadoc.build())
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .addMethod(
                  MethodSpec.constructorBuilder().addParameter(int.class, "capacity").build())
              .addMethod(
                  Java.override("run")
                      .addParameters(signature.runParameters())
                      .addCode(oneByOne)
                      .build());
    }

    return asWritten
        .addSupport(type)
        .addField(generated.modelType, instance, Modifier.PRIVATE)
        .addMethod(bind.build());
  }
}
