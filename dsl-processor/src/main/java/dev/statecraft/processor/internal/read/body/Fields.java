package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/** Reads parameters, the components of records, and constants. */
final class Fields {
  private final Interpreter interpreter;
  private final StaticFields statics;

  Fields(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.statics = new StaticFields(interpreter);
  }

  Value read(VariableElement field, Supplier<Value> owner) {
    if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      return new Value.Scalar(
          interpreter.graph.integer(Symbols.enumConstants(Symbols.owner(field)).indexOf(field)));
    }
    if (Symbols.isStatic(field)) {
      return field.getConstantValue() != null
          ? Conversions.constant(interpreter.graph, field.getConstantValue())
          : statics.read(field);
    }
    Value instance = owner.get();
    ModelScope.Numbers parameter = interpreter.scope.parameters().get(field);
    if (instance == Value.Unique.MODEL && parameter != null) {
      return shaped(parameter.shape(), parameter.elements());
    }
    if (instance instanceof Value.Instance built) {
      return built.fields().get(Symbols.instanceFields(built.type()).indexOf(field));
    }
    if (instance == Value.Unique.UNDER_CONSTRUCTION) {
      return requireNonNull(interpreter.control.flow().locals.get(field));
    }
    if (field.getConstantValue() != null) {
      return Conversions.constant(interpreter.graph, field.getConstantValue());
    }
    throw unknown(field, "is not a parameter or a constant");
  }

  private static Value shaped(List<Integer> shape, List<Expr> elements) {
    if (shape.isEmpty()) {
      return new Value.Scalar(elements.get(0));
    }
    int stride = elements.size() / shape.get(0);
    return new Value.Frozen(
        IntStream.range(0, shape.get(0))
            .mapToObj(
                i ->
                    shaped(
                        shape.subList(1, shape.size()),
                        elements.subList(i * stride, (i + 1) * stride)))
            .toList());
  }

  static Unsupported unknown(VariableElement field, String why) {
    return new Unsupported("it reads " + Symbols.describe(field) + ", which " + why);
  }
}
