package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.VariableTree;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Reads parameters, the components of records, and constants. */
final class Fields {
  private final Interpreter interpreter;
  private final Map<VariableElement, Value> statics = new HashMap<>();
  private final Set<VariableElement> initialising = new HashSet<>();

  Fields(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Value read(VariableElement field, Supplier<Value> owner) {
    if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      return new Value.Scalar(
          interpreter.graph.integer(Symbols.enumConstants(Symbols.owner(field)).indexOf(field)));
    }
    if (Symbols.isStatic(field)) {
      return field.getConstantValue() != null
          ? Conversions.constant(interpreter.graph, field.getConstantValue())
          : readStatic(field);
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

  private Value readStatic(VariableElement field) {
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      throw unknown(field, "is not final");
    }
    if (initialising.stream().anyMatch(earlier -> !isSetBefore(field, earlier))) {
      throw unknown(field, "may not have been set yet");
    }
    Value value = statics.get(field);
    if (value == null) {
      value = resolve(field);
      statics.put(field, value);
    }
    return value;
  }

  /** A class sets its fields in the order declared, and another class's when it first uses one. */
  private static boolean isSetBefore(VariableElement field, VariableElement reader) {
    List<? extends Element> members = Symbols.owner(reader).getEnclosedElements();
    return members.indexOf(field) < members.indexOf(reader);
  }

  /**
   * What cannot change is taken from its initialiser. What generated code can see is read whenever
   * parameters are bound, since other code may have filled it.
   */
  private Value resolve(VariableElement field) {
    boolean visible = Symbols.isVisibleFrom(field, Symbols.packageName(interpreter.scope.type()));
    String java = Symbols.ownerName(field) + "." + Symbols.name(field);
    Optional<Value> initial = initialValue(field);
    if (initial.isPresent()
        && (Merger.isImmutable(initial.get())
            || new ReadOnlyArrays(interpreter.scope.file()).isNeverWritten(field))) {
      return initial.get();
    }
    if (visible && field.asType().getKind().isPrimitive()) {
      return inputs(Value.Unique.NOTHING, field.asType(), java);
    }
    if (visible && initial.isPresent() && initial.get() instanceof Value.Frozen) {
      Value table = inputs(initial.get(), field.asType(), java);
      if (new ReadOnlyArrays(interpreter.scope.file()).isNeverWrittenHere(field)) {
        noteDeclared(table, initial.get());
      }
      return table;
    }
    throw unknown(field, "may hold other values than it is declared with");
  }

  private void noteDeclared(Value inputs, Value constants) {
    Map<Expr, Expr> declared = new HashMap<>();
    Merger.combine(
        List.of(inputs, constants),
        pair -> {
          declared.put(pair.get(0), pair.get(1));
          return pair.get(0);
        });
    interpreter.journal.note(guard -> new Event.Table(declared, guard, interpreter.here()));
  }

  private Optional<Value> initialValue(VariableElement field) {
    ExpressionTree initialiser =
        interpreter
            .scope
            .file()
            .declaration(field)
            .map(tree -> ((VariableTree) tree).getInitializer())
            .orElse(null);
    if (initialiser == null || !initialising.add(field)) {
      return Optional.empty();
    }
    try {
      return interpreter
          .calls
          .apart(
              () ->
                  interpreter.merger.freeze(
                      Conversions.convert(interpreter.evaluate(initialiser), field.asType()),
                      interpreter.control.flow()))
          .filter(Merger::isNumeric)
          // An initialiser that read other statics did so at a time that cannot be known.
          .filter(Fields::isConstant);
    } finally {
      initialising.remove(field);
    }
  }

  private static boolean isConstant(Value value) {
    List<Expr> numbers = new ArrayList<>();
    Merger.combine(
        List.of(value),
        number -> {
          numbers.add(number.get(0));
          return number.get(0);
        });
    return numbers.stream().allMatch(Expr::isConstant);
  }

  private Value inputs(Value shape, TypeMirror type, String java) {
    if (shape instanceof Value.Frozen array) {
      TypeMirror component = ((ArrayType) type).getComponentType();
      return new Value.Frozen(
          IntStream.range(0, array.elements().size())
              .mapToObj(i -> inputs(array.elements().get(i), component, java + "[" + i + "]"))
              .toList());
    }
    if (!type.getKind().isPrimitive()) {
      throw Conversions.unfollowed();
    }
    return new Value.Scalar(
        interpreter.graph.input(Conversions.typeOf(type), Input.Kind.STATIC, 0, java));
  }

  private static Unsupported unknown(VariableElement field, String why) {
    return new Unsupported("it reads " + Symbols.describe(field) + ", which " + why);
  }
}
