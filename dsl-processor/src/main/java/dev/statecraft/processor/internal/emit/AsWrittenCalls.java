package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.TypeRef;
import dev.statecraft.processor.internal.model.Variables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes calls to the model's own methods, one particle at a time. */
final class AsWrittenCalls {
  private final GenerationContext generated;
  private final Variables variables;
  private final Names names;
  private final Map<TypeRef, String> levels = new LinkedHashMap<>();
  private final String model;
  private final String law;
  private final String state;
  private boolean rebuilds;

  AsWrittenCalls(GenerationContext generated, Names names, String model) {
    this.generated = generated;
    this.variables = generated.model.variables();
    this.names = names;
    this.model = model;
    this.law = names.variable("law");
    this.state = names.variable("state");
  }

  /** Adds what the code written so far needs to the class that holds it. */
  TypeSpec.Builder addSupport(TypeSpec.Builder type) {
    if (isModelHidden()) {
      type.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", "$S", "static")
              .build());
    }
    if (rebuilds) {
      type.addMethod(rebuild());
    }
    return type.addFields(fields());
  }

  /** A record's constructor runs again on every load, which must not change the state. */
  private MethodSpec rebuild() {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement(
                "$T $L = $L",
                Java.type(variables.state()),
                state,
                load("from", variables.state(), 0));
    forEachPart(
        CodeBlock.of("$L", state),
        variables.state(),
        0,
        (value, shape, first) ->
            code.addStatement(
                "$T.requireUnchanged($L, from, i, $L)", RuntimeTypes.VECTORS, value, first));
    return MethodSpec.methodBuilder("rebuild")
        .addModifiers(Modifier.PRIVATE)
        .returns(Java.type(variables.state()))
        .addParameter(RuntimeTypes.PARTICLES, "from")
        .addParameter(int.class, "i")
        .addCode(code.addStatement("return $L", state).build())
        .build();
  }

  private List<FieldSpec> fields() {
    return levels.entrySet().stream()
        .map(
            entry ->
                FieldSpec.builder(
                        ArrayTypeName.of(Java.type(entry.getKey())),
                        entry.getValue(),
                        Modifier.PRIVATE,
                        Modifier.FINAL)
                    .initializer("$T.values()", Java.type(entry.getKey()))
                    .build())
        .toList();
  }

  /**
   * Whether a variable such as {@code step} may hide the class, which only an instance then names.
   */
  private boolean isModelHidden() {
    return Character.isLowerCase(generated.modelType.topLevelClassName().simpleName().charAt(0));
  }

  /** Draws every particle's state. */
  CodeBlock drawStates(Method method) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("rng.forParticle(i).beginCall()");
    if (method.returns() == ReturnKind.VALUE) {
      code.addStatement("$T $L = $L", Java.type(variables.state()), state, call(method));
    } else {
      code.add(declareLaw(method, variables.state()))
          .addStatement("$T $L = $L.sample(rng)", Java.type(variables.state()), state, law);
    }
    forEachPart(
        CodeBlock.of("$L", state),
        variables.state(),
        0,
        (value, shape, first) -> code.addStatement(store(value, shape, first)));
    return CodeBlock.builder()
        .add(forEachParticle(code.build()))
        .addStatement("rng.endCall()")
        .build();
  }

  static CodeBlock forEachParticle(CodeBlock body) {
    return CodeBlock.builder()
        .beginControlFlow("for (int i = 0; i < n; i++)")
        .beginControlFlow("try")
        .add(body)
        .nextControlFlow("catch ($T | $T thrown)", RuntimeException.class, AssertionError.class)
        .addStatement("throw new $T(0, i, thrown)", RuntimeTypes.KERNEL_FAULT)
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  /** Returns particle {@code i}'s log density of an observation. */
  CodeBlock logDensity(Method method) {
    int column = method.observed().get(0);
    Shape shape = variables.columns().get(column).shape();
    CodeBlock result =
        method.returns() == ReturnKind.MULTIVARIATE
            ? CodeBlock.of(
                "$T.logDensity($L, step, $L)",
                RuntimeTypes.VECTORS,
                law,
                Java.integers(method.observed()))
            : CodeBlock.of(
                "$L.logDensity($L)",
                law,
                fromDouble(shape, CodeBlock.of("step.value($L)", column)));
    return CodeBlock.builder()
        .add(declareLaw(method, shape))
        .addStatement("return $L", result)
        .build();
  }

  /** Returns the log density of particle {@code i}'s next state, under a returned distribution. */
  CodeBlock stateDensity(Method method) {
    CodeBlock next = load("to", variables.state(), 0);
    return CodeBlock.builder()
        .add(declareLaw(method, variables.state()))
        .addStatement(
            method.returns() == ReturnKind.CONTINUOUS
                ? CodeBlock.of("return $T.logDensity($L, $L)", RuntimeTypes.LAWS, law, next)
                : CodeBlock.of("return $L.logDensity($L)", law, next))
        .build();
  }

  /** Returns the number that a method gives for particle {@code i}. */
  CodeBlock number(Method method) {
    return CodeBlock.builder().addStatement("return $L", call(method)).build();
  }

  /** Returns the distribution of an observation for particle {@code i}. */
  CodeBlock lawOf(Method method) {
    Shape shape = variables.columns().get(method.observed().get(0)).shape();
    return CodeBlock.builder()
        .add(declareLaw(method, shape))
        .addStatement("return $T.ofNullable($L)", Optional.class, law)
        .build();
  }

  /** Draws an observation for particle {@code i}. */
  CodeBlock observe(Method method) {
    int column = method.observed().get(0);
    CodeBlock.Builder code =
        CodeBlock.builder().add(declareLaw(method, variables.columns().get(column).shape()));
    return method.returns() == ReturnKind.MULTIVARIATE
        ? code.addStatement(
                "$T.observe($L.sample(rng), step, $L)",
                RuntimeTypes.VECTORS,
                law,
                Java.integers(method.observed()))
            .build()
        : code.addStatement(
                "step.setValue($L, $L.sample(rng)$L)",
                column,
                law,
                method.returns() == ReturnKind.CHOICE ? ".ordinal()" : "")
            .build();
  }

  /** By its interface, since the method may return a private class. */
  private CodeBlock declareLaw(Method method, Shape values) {
    TypeName type =
        switch (method.returns()) {
          case CONTINUOUS -> RuntimeTypes.CONTINUOUS;
          case DISCRETE -> RuntimeTypes.DISCRETE;
          case CHOICE -> ParameterizedTypeName.get(RuntimeTypes.CHOICE, Java.type(values));
          default -> RuntimeTypes.MULTIVARIATE;
        };
    return CodeBlock.builder().addStatement("$T $L = $L", type, law, call(method)).build();
  }

  private CodeBlock call(Method method) {
    CodeBlock receiver =
        method.isStatic() && !isModelHidden()
            ? CodeBlock.of("$T", generated.modelType)
            : CodeBlock.of("$L", model);
    return CodeBlock.of(
        "$L.$L($L)",
        receiver,
        method.name(),
        Java.commas(method.arguments().stream().map(this::argument)));
  }

  private CodeBlock argument(MethodArgument supply) {
    return switch (supply.kind()) {
      case STATE -> {
        rebuilds = supply.shape() instanceof Shape.Composite;
        yield rebuilds ? CodeBlock.of("rebuild(from, i)") : load("from", supply.shape(), 0);
      }
      case RNG -> CodeBlock.of("rng");
      case TIME -> fromDouble(supply.shape(), CodeBlock.of("step.time()"));
      case ELAPSED -> fromDouble(supply.shape(), CodeBlock.of("step.elapsed()"));
      case COVARIATE, OBSERVED ->
          fromDouble(supply.shape(), CodeBlock.of("step.value($L)", supply.column()));
    };
  }

  private CodeBlock fromDouble(Shape shape, CodeBlock number) {
    return shape instanceof Shape.Enumeration enumeration
        ? CodeBlock.of("$L[(int) $L]", levels(enumeration), number)
        : Java.fromDouble(((Shape.Primitive) shape).type(), number);
  }

  private CodeBlock load(String source, Shape shape, int first) {
    if (shape instanceof Shape.Composite composite) {
      return CodeBlock.of(
          "new $T($L)",
          Java.type(shape),
          Java.commas(
              IntStream.range(0, composite.fields().size())
                  .mapToObj(
                      f ->
                          load(
                              source,
                              composite.fields().get(f).shape(),
                              first + offset(composite, f)))));
    }
    if (shape instanceof Shape.Vector vector) {
      return CodeBlock.of(
          "$T.read($L, i, $L, $L)", RuntimeTypes.VECTORS, source, first, vector.length());
    }
    CodeBlock number =
        CodeBlock.of(
            "$L.$L($L)[i]",
            source,
            shape.equals(Shape.Primitive.REAL) ? "reals" : "integers",
            first);
    return shape instanceof Shape.Enumeration enumeration
        ? CodeBlock.of("$L[$L]", levels(enumeration), number)
        : number;
  }

  private interface PartVisitor {
    void visit(CodeBlock value, Shape shape, int first);
  }

  /** Visits the state's arrays and numbers, with an enum as its ordinal. */
  private static void forEachPart(CodeBlock value, Shape shape, int first, PartVisitor visitor) {
    if (shape instanceof Shape.Composite composite) {
      for (int f = 0; f < composite.fields().size(); f++) {
        Shape.Named field = composite.fields().get(f);
        forEachPart(
            CodeBlock.of("$L.$L()", value, field.name()),
            field.shape(),
            first + offset(composite, f),
            visitor);
      }
    } else {
      visitor.visit(
          shape instanceof Shape.Enumeration ? CodeBlock.of("$L.ordinal()", value) : value,
          shape,
          first);
    }
  }

  private static CodeBlock store(CodeBlock value, Shape shape, int first) {
    return shape instanceof Shape.Vector vector
        ? CodeBlock.of(
            "$T.write($L, to, i, $L, $L)", RuntimeTypes.VECTORS, value, first, vector.length())
        : CodeBlock.of(
            "to.$L($L)[i] = $L",
            shape.equals(Shape.Primitive.REAL) ? "reals" : "integers",
            first,
            value);
  }

  private static int offset(Shape.Composite composite, int field) {
    return composite.fields().stream()
        .limit(field)
        .mapToInt(earlier -> earlier.shape().components("").size())
        .sum();
  }

  private String levels(Shape.Enumeration enumeration) {
    return levels.computeIfAbsent(
        enumeration.javaType(), type -> names.variable(type.simpleName() + " constants"));
  }
}
