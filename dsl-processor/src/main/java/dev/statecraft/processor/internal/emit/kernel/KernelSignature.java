package dev.statecraft.processor.internal.emit.kernel;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a kernel's class is called, and where it finds its arrays.
 *
 * @param outputs what each output array is called
 */
public record KernelSignature(Kind kind, List<String> outputs) {
  /** The kinds of kernel. */
  public enum Kind {
    INITIAL,
    TRANSITION,
    OBSERVATION,
    DENSITY,
    FORMULA
  }

  public static KernelSignature of(Role role, List<Shape.Named> components) {
    return role == Role.OBSERVATION
        ? new KernelSignature(Kind.OBSERVATION, List.of("out"))
        : new KernelSignature(
            Kind.valueOf(role.name()),
            components.stream()
                .map(component -> (role == Role.INITIAL ? "" : "next ") + component.name())
                .toList());
  }

  public static KernelSignature density() {
    return new KernelSignature(Kind.DENSITY, List.of("out"));
  }

  public static KernelSignature formula(List<String> outputs) {
    return new KernelSignature(Kind.FORMULA, outputs);
  }

  List<ParameterSpec> bindParameters(String values, String constants) {
    return (kind == Kind.FORMULA ? Stream.of(values, constants) : Stream.of(values))
        .map(name -> parameter(ArrayTypeName.of(double.class), name))
        .toList();
  }

  public List<ParameterSpec> runParameters() {
    ParameterSpec step = parameter(RuntimeTypes.STEP, "step");
    ParameterSpec from = parameter(RuntimeTypes.PARTICLES, "from");
    ParameterSpec to = parameter(RuntimeTypes.PARTICLES, "to");
    ParameterSpec n = parameter(TypeName.INT, "n");
    ParameterSpec rng = parameter(RuntimeTypes.RANDOM_STREAM, "rng");
    TypeName arrays = TypeName.get(double[][].class);
    return switch (kind) {
      case INITIAL -> List.of(step, to, n, rng);
      case TRANSITION -> List.of(step, from, to, n, rng);
      case OBSERVATION -> List.of(step, from, n, parameter(ArrayTypeName.of(double.class), "out"));
      case DENSITY -> List.of(step, from, to, n, parameter(ArrayTypeName.of(double.class), "out"));
      case FORMULA -> List.of(step, parameter(arrays, "in"), parameter(arrays, "out"), n);
    };
  }

  /** Whether a run calls it for step after step. */
  boolean isStepwise() {
    return kind != Kind.INITIAL && kind != Kind.FORMULA;
  }

  /** Whether its one output is an argument of {@code run}. */
  boolean isWeight() {
    return kind == Kind.OBSERVATION || kind == Kind.DENSITY;
  }

  CodeBlock input(Input input, Type type) {
    return kind == Kind.FORMULA
        ? CodeBlock.of("in[$L]", input.index())
        : particles(input.kind() == Input.Kind.NEXT ? "to" : "from", input.index(), type);
  }

  CodeBlock output(int index, Type type) {
    return kind == Kind.FORMULA ? CodeBlock.of("out[$L]", index) : particles("to", index, type);
  }

  /** Whether an output is written once, when the parameters are bound. */
  boolean isBound(Expr output) {
    return kind == Kind.FORMULA && output.stage().isBefore(Stage.STEP);
  }

  private static CodeBlock particles(String source, int component, Type type) {
    return CodeBlock.of("$L.$L($L)", source, type == Type.DOUBLE ? "reals" : "integers", component);
  }

  private static ParameterSpec parameter(TypeName type, String name) {
    return ParameterSpec.builder(type, name).build();
  }
}
