package dev.statecraft.processor.internal.read.body;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Converts between a state as a body sees it and its list of numbers. */
final class StateValues {
  private final Interpreter interpreter;

  StateValues(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** A state of its own for the method, which may write to the arrays in it. */
  Value build(Shape shape, TypeMirror type, Iterator<Expr> numbers) {
    if (shape instanceof Shape.Vector vector) {
      return interpreter.heap.allocateNumbers(
          IntStream.range(0, vector.length()).mapToObj(i -> numbers.next()).toList());
    }
    if (shape instanceof Shape.Composite composite) {
      TypeElement element = Symbols.classOf(type).orElseThrow();
      List<VariableElement> fields = Symbols.instanceFields(element);
      return new Value.Instance(
          element,
          IntStream.range(0, fields.size())
              .mapToObj(
                  i -> build(composite.fields().get(i).shape(), fields.get(i).asType(), numbers))
              .toList());
    }
    return new Value.Scalar(numbers.next());
  }

  List<Expr> components(Value value, Shape shape) {
    if (shape instanceof Shape.Vector vector) {
      List<Expr> numbers = interpreter.heap.numbers(value);
      requireCount(numbers.size(), vector.length());
      return numbers;
    }
    if (shape instanceof Shape.Composite composite && value instanceof Value.Instance instance) {
      return IntStream.range(0, instance.fields().size())
          .boxed()
          .flatMap(
              i -> components(instance.fields().get(i), composite.fields().get(i).shape()).stream())
          .toList();
    }
    return List.of(Conversions.scalar(value));
  }

  void requireCount(int length, int wanted) {
    if (length != wanted) {
      Position position = interpreter.here();
      interpreter.journal.note(
          guard ->
              new Event.WrongLength(
                  "the state returned", length, wanted + ", as its @Size says", guard, position));
      throw new Unsupported("the length of the state returned is wrong");
    }
  }
}
