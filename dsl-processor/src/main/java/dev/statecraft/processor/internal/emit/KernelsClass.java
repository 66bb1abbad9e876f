package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.emit.kernel.KernelSignature;
import dev.statecraft.processor.internal.emit.kernel.KernelWriter;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.plan.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the class that gives a filter each of the model's methods, compiled or as written. */
final class KernelsClass {
  private final GenerationContext generated;
  private final Model model;
  private final Names names;
  private final String instance;
  private final AsWrittenCalls asWritten;
  private final TypeSpec.Builder type;
  private final MethodSpec.Builder constructor =
      MethodSpec.constructorBuilder().addParameter(int.class, "capacity");
  private final CodeBlock.Builder binding = CodeBlock.builder();
  private final List<TypeSpec> kernels = new ArrayList<>();

  KernelsClass(GenerationContext generated) {
    this.generated = generated;
    this.model = generated.model;
    this.names =
        generated.names.inner(
            "step",
            "from",
            "to",
            "out",
            "n",
            "i",
            "rng",
            "values",
            "capacity",
            "observation",
            "thrown",
            "bound");
    this.instance = names.variable("model");
    this.asWritten = new AsWrittenCalls(generated, names, instance);
    this.type =
        TypeSpec.classBuilder(generated.kernels)
            .addJavadoc("The model's methods, as a particle filter calls them.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addSuperinterface(generated.of(RuntimeTypes.KERNEL));
  }

  /** This class, then one for each compiled method. */
  List<TypeSpec> write() {
    List<MethodSpec> methods =
        List.of(
            drawing("initialise", model.initial()),
            drawing("move", model.transition()),
            weigh(),
            weighAsWritten(),
            lawOf(),
            observe());
    MethodSpec.Builder bind =
        Java.override("bind")
            .addParameter(generated.modelType, "bound")
            .addStatement("$L = bound", instance);
    if (!kernels.isEmpty()) {
      bind.addStatement("double[] values = $L.valuesOf(bound)", generated.constant)
          .addCode(binding.build());
    }

    asWritten
        .addSupport(type)
        .addField(generated.modelType, instance, Modifier.PRIVATE)
        .addMethod(constructor.build())
        .addMethod(bind.build())
        .addMethods(methods);
    return Stream.concat(Stream.of(type.build()), kernels.stream()).toList();
  }

  private MethodSpec drawing(String name, Method method) {
    return Java.override(name)
        .addParameters(parameters(method.role()))
        .addCode(compiled(method).orElseGet(() -> asWritten.drawStates(method)))
        .build();
  }

  private MethodSpec weigh() {
    CodeBlock oneByOne =
        AsWrittenCalls.forEachParticle(
            CodeBlock.builder()
                .addStatement("out[i] = weighAsWritten(observation, step, from, i)")
                .build());
    return Java.override("weigh")
        .addParameter(int.class, "observation")
        .addParameters(parameters(Role.OBSERVATION))
        .addCode(byObservation(method -> compiled(method).orElse(oneByOne)))
        .build();
  }

  private MethodSpec weighAsWritten() {
    return forOneParticle("weighAsWritten")
        .returns(double.class)
        .addCode(byObservation(asWritten::logDensity))
        .build();
  }

  private MethodSpec lawOf() {
    return forOneParticle("lawOf")
        .returns(ParameterizedTypeName.get(Optional.class, Object.class))
        .addCode(byObservation(asWritten::lawOf))
        .build();
  }

  private MethodSpec observe() {
    return forOneParticle("observe")
        .addParameter(RuntimeTypes.RANDOM_STREAM, "rng")
        .addStatement("rng.beginCall()")
        .addCode(byObservation(asWritten::observe))
        .addStatement("rng.endCall()")
        .build();
  }

  private CodeBlock byObservation(Function<Method, CodeBlock> code) {
    List<Method> observations = model.observations();
    if (observations.size() == 1) {
      return code.apply(observations.get(0));
    }
    CodeBlock.Builder cases = CodeBlock.builder().beginControlFlow("switch (observation)");
    for (int o = 0; o < observations.size(); o++) {
      cases
          .beginControlFlow(o + 1 < observations.size() ? "case " + o + " ->" : "default ->")
          .add(code.apply(observations.get(o)))
          .endControlFlow();
    }
    return cases.endControlFlow().build();
  }

  /** Writes a method's kernel, if it has one, and returns the call to it. */
  private Optional<CodeBlock> compiled(Method method) {
    return Program.of(model, method)
        .fact()
        .map(
            program -> {
              ClassName kernel = generated.nested(method.name() + " kernel");
              String field = names.variable(method.name());
              kernels.add(
                  new KernelWriter(
                          program,
                          KernelSignature.of(method.role(), model.variables().components()),
                          kernel,
                          generated.names)
                      .write(describe(method, program)));
              type.addField(kernel, field, Modifier.PRIVATE, Modifier.FINAL);
              constructor.addStatement("$L = new $T(capacity)", field, kernel);
              binding.addStatement("$L.bind(values)", field);
              return CodeBlock.builder()
                  .addStatement(
                      "$L.run($L)",
                      field,
                      Java.commas(
                          parameters(method.role()).stream()
                              .map(parameter -> CodeBlock.of("$N", parameter))))
                  .build();
            });
  }

  private CodeBlock describe(Method method, Program program) {
    List<String> components = Components.names(model);
    String prime = method.role() == Role.TRANSITION ? "'" : "";
    Stream<String> equations =
        IntStream.range(0, program.outputs().size())
            .mapToObj(
                c ->
                    (method.role() == Role.OBSERVATION ? "log density" : components.get(c) + prime)
                        + " = "
                        + program.outputs().get(c));
    return CodeBlock.of(
        "$L for all particles.\n\n$L",
        Java.javadoc("The method " + method.name()),
        Java.preformatted(equations));
  }

  private static List<ParameterSpec> parameters(Role role) {
    return KernelSignature.of(role, List.of()).runParameters();
  }

  private static MethodSpec.Builder forOneParticle(String name) {
    return Java.override(name)
        .addParameter(int.class, "observation")
        .addParameter(RuntimeTypes.STEP, "step")
        .addParameter(RuntimeTypes.PARTICLES, "from")
        .addParameter(int.class, "i");
  }
}
