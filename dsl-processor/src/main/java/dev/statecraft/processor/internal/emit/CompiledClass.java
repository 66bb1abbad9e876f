package dev.statecraft.processor.internal.emit;

import static dev.statecraft.processor.internal.emit.syntax.Java.override;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.PriorOrder;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Construction;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.ReturnKind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the class that describes a model to the runtime. */
final class CompiledClass {
  private final GenerationContext generated;
  private final Model model;
  private final PriorOrder priorOrder;
  private final Names names;
  private final String instance;
  private final String values;

  CompiledClass(GenerationContext generated) {
    this.generated = generated;
    this.model = generated.model;
    this.priorOrder = new PriorOrder(model);
    this.names = generated.names.inner("capacity");
    this.instance = names.variable("model");
    this.values = names.variable("values");
  }

  TypeSpec.Builder write() {
    TypeName parameterList =
        ParameterizedTypeName.get(ClassName.get(List.class), generated.of(RuntimeTypes.PARAMETER));
    String parameters = names.variable("parameters");
    String structure = names.variable("structure");
    TypeSpec.Builder compiled = TypeSpec.classBuilder(generated.compiled);
    return compiled
        .addJavadoc("What the runtime is told of the model.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addSuperinterface(generated.of(RuntimeTypes.COMPILED_MODEL))
        .addField(
            FieldSpec.builder(parameterList, parameters, Modifier.PRIVATE, Modifier.FINAL)
                .initializer(
                    Java.listOf(Java.lines(model.parameters().stream().map(this::parameter))))
                .build())
        .addField(
            FieldSpec.builder(RuntimeTypes.STRUCTURE, structure, Modifier.PRIVATE, Modifier.FINAL)
                .initializer(StructureCode.of(compiled, model))
                .build())
        .addMethod(
            override("type")
                .returns(generated.of(ClassName.get(Class.class)))
                .addStatement("return $T.class", generated.modelType)
                .build())
        .addMethod(
            override("parameters")
                .returns(parameterList)
                .addStatement("return $L", parameters)
                .build())
        .addMethod(
            override("structure")
                .returns(RuntimeTypes.STRUCTURE)
                .addStatement("return $L", structure)
                .build())
        .addMethod(instantiate())
        .addMethod(valuesOf())
        .addMethod(
            override("newKernel")
                .returns(generated.of(RuntimeTypes.KERNEL))
                .addParameter(int.class, "capacity")
                .addStatement("return new $T(capacity)", generated.kernels)
                .build());
  }

  private CodeBlock parameter(Parameter parameter) {
    return CodeBlock.of(
        "new $T($S, $L, /* whole= */ $L, /* ordered= */ $L,$L)",
        generated.of(RuntimeTypes.PARAMETER),
        parameter.name(),
        Java.listOf(Java.integers(parameter.shape())),
        parameter.type() == Type.INT,
        parameter.ordered(),
        Java.lines(Stream.of(prior(parameter))));
  }

  private CodeBlock prior(Parameter parameter) {
    if (parameter.prior() instanceof Prior.Fixed fixed) {
      return CodeBlock.of("new $T($L)", spec("Fixed"), numbers(fixed.values()));
    }
    if (parameter.prior() instanceof Prior.Standard standard) {
      return CodeBlock.of(
          "new $T($T.$L,$W$L,$W$L)",
          spec("Standard"),
          RuntimeTypes.PRIOR_SPEC.nestedClass("Family"),
          standard.family().name(),
          Java.listOf(Java.commas(standard.arguments().stream().map(CompiledClass::numbers))),
          standard.position().line());
    }
    Method method = ((Prior.Computed) parameter.prior()).method();
    CodeBlock receiver =
        method.isStatic() ? CodeBlock.of("$T", generated.modelType) : CodeBlock.of("$L", instance);
    return CodeBlock.of(
        "new $T($L -> $L.$L(), $L, $L)",
        spec(method.returns() == ReturnKind.MULTIVARIATE ? "Joint" : "Elementwise"),
        instance,
        receiver,
        method.name(),
        method.position().line(),
        priorOrder.rank(parameter.name()));
  }

  private TypeName spec(String kind) {
    return generated.of(RuntimeTypes.PRIOR_SPEC.nestedClass(kind));
  }

  private static CodeBlock numbers(List<Double> numbers) {
    return Java.listOf(Java.commas(numbers.stream().map(Java::literal)));
  }

  private MethodSpec instantiate() {
    MethodSpec.Builder method =
        override("instantiate").returns(generated.modelType).addParameter(double[].class, values);
    if (model.construction() instanceof Construction.Fields) {
      method.addStatement("$T $L = new $T()", generated.modelType, instance, generated.modelType);
      model
          .parameters()
          .forEach(
              parameter ->
                  method.addStatement(
                      "$L.$L = $L", instance, parameter.name(), extract(parameter)));
      return method.addStatement("return $L", instance).build();
    }
    Stream<Parameter> arguments = model.parameters().stream();
    if (model.construction() instanceof Construction.Constructor constructor) {
      arguments =
          arguments.sorted(
              Comparator.comparingInt(
                  parameter -> constructor.parameters().indexOf(parameter.name())));
    }
    return method
        .addStatement(
            "return new $T($L)", generated.modelType, Java.commas(arguments.map(this::extract)))
        .build();
  }

  private CodeBlock extract(Parameter parameter) {
    if (parameter.shape().isEmpty()) {
      return Java.fromDouble(parameter.type(), CodeBlock.of("$L[$L]", values, parameter.offset()));
    }
    return CodeBlock.of(
        "$T.$L($L, $L, $L)",
        RuntimeTypes.FLAT_VALUES,
        parameter.type() == Type.INT ? "integers" : "reals",
        values,
        parameter.offset(),
        Java.integers(parameter.shape()));
  }

  private MethodSpec valuesOf() {
    MethodSpec.Builder method =
        override("valuesOf")
            .returns(double[].class)
            .addParameter(generated.modelType, instance)
            .addStatement(
                "double[] $L = new double[$L]",
                values,
                model.parameters().stream()
                    .mapToInt(parameter -> parameter.elements().size())
                    .sum());
    for (Parameter parameter : model.parameters()) {
      CodeBlock held =
          CodeBlock.of(
              "$L.$L$L",
              instance,
              parameter.name(),
              model.construction() instanceof Construction.Components ? "()" : "");
      if (parameter.shape().isEmpty()) {
        method.addStatement("$L[$L] = $L", values, parameter.offset(), held);
      } else {
        method.addStatement(
            "$T.put($S, $L, $L, $L, $L)",
            RuntimeTypes.FLAT_VALUES,
            parameter.name(),
            held,
            values,
            parameter.offset(),
            Java.integers(parameter.shape()));
      }
    }
    return method.addStatement("return $L", values).build();
  }
}
