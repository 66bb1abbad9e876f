package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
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
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Reads the static fields whose values are not constants to Java. */
final class StaticFields {
  private final Interpreter interpreter;
  private final Map<VariableElement, Value> statics = new HashMap<>();
  private final Set<VariableElement> initialising = new HashSet<>();

  StaticFields(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Value read(VariableElement field) {
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      throw Fields.unknown(field, "is not final");
    }
    if (initialising.stream().anyMatch(earlier -> !isSetBefore(field, earlier))) {
      throw Fields.unknown(field, "may not have been set yet");
    }
    Value value = statics.get(field);
    if (value == null) {
      value = resolve(field);
      statics.put(field, value);
    }
    return value;
  }

  /** A class sets its fields in the order declared, and another class's when it first uses one. */
  private boolean isSetBefore(VariableElement field, VariableElement reader) {
    if (!Symbols.owner(field).equals(Symbols.owner(reader))) {
      return !ClassInitialisation.mayStart(
          interpreter.file(), Symbols.owner(field), Symbols.owner(reader));
    }
    List<? extends Element> members = Symbols.owner(reader).getEnclosedElements();
    return members.indexOf(field) < members.indexOf(reader);
  }

  /**
   * What cannot change is taken from its initialiser. What generated code can see is read whenever
   * parameters are bound, since other code may have filled it.
   */
  private Value resolve(VariableElement field) {
    boolean visible = Symbols.isVisibleFrom(field, Symbols.packageName(interpreter.scope.type()));
    String java = Symbols.qualifiedName(field);
    Optional<Value> initial = initialValue(field);
    if (initial.isPresent()
        && (Merger.isImmutable(initial.get())
            || new ReadOnlyArrays(interpreter.file()).isNeverWritten(field))) {
      return initial.get();
    }
    if (visible && field.asType().getKind().isPrimitive()) {
      return inputs(Value.Unique.NOTHING, field.asType(), java);
    }
    if (visible
        && initial.isPresent()
        && initial.get() instanceof Value.Frozen
        && new ReadOnlyArrays(interpreter.file()).keepsItsRows(field)) {
      Value table = inputs(initial.get(), field.asType(), java);
      if (new ReadOnlyArrays(interpreter.file()).isNeverWrittenHere(field)) {
        noteDeclared(table, initial.get());
      }
      return table;
    }
    throw Fields.unknown(field, "may hold other values than it is declared with");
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
            .file()
            .declaration(field)
            .map(tree -> ((VariableTree) tree).getInitializer())
            .orElse(null);
    if (initialiser == null || !initialising.add(field)) {
      return Optional.empty();
    }
    try {
      return evaluateApart(
              () ->
                  interpreter.merger.freeze(
                      Conversions.convert(interpreter.evaluate(initialiser), field.asType()),
                      interpreter.control.flow()))
          .filter(Merger::isNumeric)
          // An initialiser that read other statics did so at a time that cannot be known.
          .filter(StaticFields::isConstant);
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

  /** Evaluates a static initialiser, which leaves no trace on the body; empty if that fails. */
  private Optional<Value> evaluateApart(Supplier<Value> initialiser) {
    Flow flow = interpreter.control.flow();
    Journal.Mark mark = interpreter.journal.mark();
    Tree here = interpreter.current();
    interpreter.control.resume(new Flow());
    try {
      return Optional.of(initialiser.get());
    } catch (Unsupported | ControlFlow.Jumped failed) {
      return Optional.empty();
    } finally {
      interpreter.control.resume(flow);
      interpreter.journal.rewind(mark);
      interpreter.moveTo(here);
    }
  }
}
