package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.Densities;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Shape;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the description of a model's state, data and methods. */
final class StructureCode {
  private static final ClassName COMPONENT = RuntimeTypes.STRUCTURE.nestedClass("Component");

  private StructureCode() {}

  static CodeBlock of(TypeSpec.Builder compiled, Model model) {
    List<Shape.Named> columns = model.variables().columns();
    return CodeBlock.of(
        "new $T($L)",
        RuntimeTypes.STRUCTURE,
        Java.lines(
            Stream.of(
                CodeBlock.of("$S", model.javaType().simpleName()),
                CodeBlock.of("$S", model.sourceFile()),
                LongLists.of(
                    compiled,
                    "components",
                    COMPONENT,
                    model.variables().components().stream()
                        .map(
                            component ->
                                CodeBlock.of(
                                    "new $T($S, $L)",
                                    COMPONENT,
                                    component.name(),
                                    valueType(component.shape())))),
                Java.listOf(
                    Java.lines(
                        IntStream.range(0, columns.size())
                            .mapToObj(
                                c ->
                                    CodeBlock.of(
                                        "new $T($S, $L, $L)",
                                        RuntimeTypes.STRUCTURE.nestedClass("Column"),
                                        columns.get(c).name(),
                                        valueType(columns.get(c).shape()),
                                        support(model, c))))),
                Java.optional(model.timeColumn()),
                model.initialTime().isPresent()
                    ? CodeBlock.of(
                        "$T.of($L)",
                        OptionalDouble.class,
                        Java.literal(model.initialTime().getAsDouble()))
                    : CodeBlock.of("$T.empty()", OptionalDouble.class),
                CodeBlock.of(
                    "/* takesElapsed= */ $L",
                    model.transition().takes(MethodArgument.Kind.ELAPSED)),
                method(model.initial()),
                method(model.transition()),
                Java.listOf(
                    Java.lines(model.observations().stream().map(StructureCode::method))))));
  }

  private static CodeBlock valueType(Shape shape) {
    if (shape instanceof Shape.Enumeration enumeration) {
      return CodeBlock.of(
          "$T.enumOf($L)",
          RuntimeTypes.VALUE_TYPE,
          Java.commas(enumeration.levels().stream().map(level -> CodeBlock.of("$S", level))));
    }
    return CodeBlock.of(
        "$T.$L",
        RuntimeTypes.VALUE_TYPE,
        shape.equals(Shape.Primitive.REAL)
            ? "REAL"
            : shape.equals(Shape.Primitive.INTEGER) ? "INTEGER" : "BOOLEAN");
  }

  private static CodeBlock support(Model model, int column) {
    Interval support =
        model.observations().stream()
            .filter(method -> method.observed().contains(column))
            .findFirst()
            .map(Densities::support)
            .orElse(Interval.REALS);
    if (support.equals(Interval.REALS)) {
      return CodeBlock.of("$T.ALL", RuntimeTypes.SUPPORT);
    }
    return CodeBlock.of(
        "new $T($L, $L, $L)",
        RuntimeTypes.SUPPORT,
        Java.literal(support.lower()),
        Java.literal(support.upper()),
        support.lowerOpen() && support.upperOpen());
  }

  static CodeBlock method(Method method) {
    List<Integer> covariates =
        method.arguments().stream()
            .filter(
                supply ->
                    supply.kind() == MethodArgument.Kind.COVARIATE
                        || supply.kind() == MethodArgument.Kind.OBSERVED)
            .map(MethodArgument::column)
            .distinct()
            .toList();
    boolean wholeTime =
        method.arguments().stream()
            .anyMatch(
                supply ->
                    (supply.kind() == MethodArgument.Kind.TIME
                            || supply.kind() == MethodArgument.Kind.ELAPSED)
                        && supply.shape().equals(Shape.Primitive.INTEGER));
    return CodeBlock.of(
        "new $T($S, $L, $L, $L, $L)",
        RuntimeTypes.STRUCTURE.nestedClass("Method"),
        method.name(),
        method.position().line(),
        Java.listOf(Java.integers(covariates)),
        Java.listOf(Java.integers(method.observed())),
        wholeTime);
  }
}
