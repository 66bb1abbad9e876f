package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.NewArrayTree;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Reads, writes and makes arrays. */
final class Heap {
  private static final int LONGEST_ARRAY = 10_000;

  private final Interpreter interpreter;

  Heap(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Value allocate(List<Value> elements) {
    Value.Allocated array = new Value.Allocated(interpreter.graph.freshId());
    interpreter.control.flow().arrays.put(array.id(), List.copyOf(elements));
    return array;
  }

  Value allocateNumbers(List<Expr> numbers) {
    return allocate(numbers.stream().<Value>map(Value.Scalar::new).toList());
  }

  List<Value> elements(Value array) {
    if (array instanceof Value.Allocated allocated) {
      return requireNonNull(interpreter.control.flow().arrays.get(allocated.id()));
    }
    if (array instanceof Value.Frozen frozen) {
      return frozen.elements();
    }
    throw Conversions.unfollowed();
  }

  List<Expr> numbers(Value array) {
    return elements(array).stream().map(Conversions::scalar).toList();
  }

  List<List<Expr>> matrix(Value array) {
    return elements(array).stream().map(this::numbers).toList();
  }

  Value create(NewArrayTree tree) {
    ArrayType type = (ArrayType) interpreter.type(tree);
    if (tree.getInitializers() != null) {
      return allocate(
          tree.getInitializers().stream()
              .map(
                  element ->
                      Conversions.convert(interpreter.evaluate(element), type.getComponentType()))
              .toList());
    }
    return blank(
        type,
        tree.getDimensions().stream().map(length -> length(interpreter.scalar(length))).toList());
  }

  /** A length that is known, and short enough to follow element by element. */
  static int length(Expr length) {
    int known = Conversions.known(length, "the length of an array");
    if (known < 0 || known > LONGEST_ARRAY) {
      throw new Unsupported("it makes an array of length " + known);
    }
    return known;
  }

  /** What a new array of this type holds. A null is a value that cannot be used. */
  Value blank(TypeMirror type, List<Integer> lengths) {
    if (lengths.isEmpty()) {
      return type.getKind().isPrimitive()
          ? new Value.Scalar(interpreter.graph.constant(Conversions.typeOf(type), 0))
          : Value.Unique.MIXED;
    }
    if (lengths.size() > 1
        && lengths.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b)
            > LONGEST_ARRAY) {
      throw new Unsupported("it makes an array of more than " + LONGEST_ARRAY + " numbers");
    }
    List<Integer> inner = lengths.subList(1, lengths.size());
    return allocate(
        IntStream.range(0, lengths.get(0))
            .mapToObj(i -> blank(((ArrayType) type).getComponentType(), inner))
            .toList());
  }

  Value read(Value array, Expr index, ArrayAccessTree tree) {
    List<Value> elements = elements(array);
    check(index, elements.size(), tree);
    return index.isConstant()
        ? elements.get(index.number().intValue())
        : interpreter.merger.pick(index, elements, interpreter.control.flow());
  }

  void write(Value array, Expr index, Value value, ArrayAccessTree tree) {
    List<Value> elements = new ArrayList<>(elements(array));
    check(index, elements.size(), tree);
    if (index.isConstant()) {
      elements.set(index.number().intValue(), value);
    } else {
      Flow flow = interpreter.control.flow();
      for (int i = 0; i < elements.size(); i++) {
        elements.set(
            i,
            interpreter.merger.select(
                index.equalTo(interpreter.graph.integer(i)), value, flow, elements.get(i), flow));
      }
    }
    replace(array, elements);
  }

  /** Gives an array new contents of the same length. */
  void replace(Value array, List<Value> elements) {
    if (!(array instanceof Value.Allocated allocated) || interpreter.merger.isSealed(allocated)) {
      throw unwritable();
    }
    interpreter.control.flow().arrays.put(allocated.id(), List.copyOf(elements));
  }

  static Unsupported unwritable() {
    return new Unsupported("it writes to an array that is shared, or that was chosen at run time");
  }

  private void check(Expr index, int length, ArrayAccessTree tree) {
    interpreter.loops.noteIndex(index);
    String name = interpreter.position(tree.getExpression()).text();
    Position position = interpreter.position(tree);
    interpreter.journal.note(guard -> new Event.Indexing(name, index, length, guard, position));
    Expr inside =
        interpreter
            .graph
            .integer(0)
            .atMost(index)
            .and(index.lessThan(interpreter.graph.integer(length)));
    interpreter.journal.require(
        new Requirement(
            inside,
            "an index into " + name + " must be from 0 to " + (length - 1) + ", but is ",
            index),
        position);
    if (inside.isFalse() || length == 0) {
      throw new ControlFlow.Jumped();
    }
  }
}
