package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.MethodInvocationTree;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;

/** The methods of the JDK that the compiler knows. */
final class LibraryCalls {
  private static final Set<String> MATH = Set.of("java.lang.Math", "java.lang.StrictMath");
  private static final Set<String> OTHERS =
      Set.of(
          "java.lang.Double.isNaN",
          "java.lang.Double.isFinite",
          "java.lang.Double.isInfinite",
          "java.lang.Double.max",
          "java.lang.Double.min",
          "java.lang.Integer.max",
          "java.lang.Integer.min",
          "java.lang.Enum.ordinal",
          "java.lang.System.arraycopy",
          "java.util.Arrays.fill",
          "java.util.Arrays.copyOf");

  private final Interpreter interpreter;

  LibraryCalls(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  boolean knows(ExecutableElement method) {
    String owner = Symbols.ownerName(method);
    String name = Symbols.name(method);
    boolean bare = method.getParameters().isEmpty();
    return (MATH.contains(owner) && function(name).isPresent())
        || OTHERS.contains(owner + "." + name)
        || (name.equals("clone") && bare && Set.of("Array", "java.lang.Object").contains(owner))
        || (name.equals("values") && bare && Symbols.owner(method).getKind() == ElementKind.ENUM);
  }

  Value call(
      ExecutableElement method, Value receiver, List<Value> arguments, MethodInvocationTree tree) {
    String name = Symbols.name(method);
    return switch (name) {
      case "ordinal" -> receiver;
      case "values" ->
          interpreter.heap.allocateNumbers(
              IntStream.range(0, Symbols.enumConstants(Symbols.owner(method)).size())
                  .mapToObj(interpreter.graph::integer)
                  .toList());
      case "clone" -> interpreter.heap.allocate(interpreter.heap.elements(receiver));
      case "copyOf" -> copyOf(arguments, (ArrayType) interpreter.type(tree));
      case "fill" -> fill(arguments);
      case "arraycopy" -> arraycopy(arguments);
      default ->
          new Value.Scalar(
              compute(
                  name,
                  arguments.stream().map(Conversions::scalar).toList(),
                  Conversions.typeOf(method.getReturnType())));
    };
  }

  private static Optional<Op> function(String name) {
    return Stream.of(Op.values())
        .filter(op -> op.form() == Op.Form.MATH && op.symbol().equals(name))
        .findFirst();
  }

  private Expr compute(String name, List<Expr> args, Type type) {
    Expr a = args.get(0);
    Expr infinity = a.real(Double.POSITIVE_INFINITY);
    return switch (name) {
      case "isNaN" -> a.equalTo(a).not();
      case "isFinite" -> a.apply(Op.ABS).lessThan(infinity);
      case "isInfinite" -> a.apply(Op.ABS).equalTo(infinity);
      case "floorDiv", "floorMod" ->
          new Operators(interpreter).divide(function(name).orElseThrow(), a, args.get(1)).as(type);
      default -> {
        Op op = function(name).orElseThrow();
        Position position = interpreter.here();
        interpreter.journal.note(guard -> new Event.Call(op, args, guard, position));
        yield interpreter.graph.make(op, type, args, Detail.None.NONE);
      }
    };
  }

  private Value copyOf(List<Value> arguments, ArrayType type) {
    List<Value> source = interpreter.heap.elements(arguments.get(0));
    Value blank = interpreter.heap.blank(type.getComponentType(), List.of());
    return interpreter.heap.allocate(
        IntStream.range(0, Heap.length(Conversions.scalar(arguments.get(1))))
            .mapToObj(i -> i < source.size() ? source.get(i) : blank)
            .toList());
  }

  private Value fill(List<Value> arguments) {
    List<Value> elements = new ArrayList<>(interpreter.heap.elements(arguments.get(0)));
    List<Value> filled =
        arguments.size() == 2
            ? elements
            : part(elements, bound(arguments.get(1)), bound(arguments.get(2)));
    Collections.fill(filled, arguments.get(arguments.size() - 1));
    interpreter.heap.replace(arguments.get(0), elements);
    return Value.Unique.NOTHING;
  }

  private Value arraycopy(List<Value> arguments) {
    int from = bound(arguments.get(1));
    int to = bound(arguments.get(3));
    int length = bound(arguments.get(4));
    List<Value> target = new ArrayList<>(interpreter.heap.elements(arguments.get(2)));
    List<Value> replaced = part(target, to, to + length);
    List<Value> copied = part(interpreter.heap.elements(arguments.get(0)), from, from + length);
    // Java converts no numbers here, but throws.
    if (length > 0
        && copied.get(0) instanceof Value.Scalar given
        && replaced.get(0) instanceof Value.Scalar held
        && given.expr().type() != held.expr().type()) {
      throw new Unsupported("it copies between arrays of different types");
    }
    Collections.copy(replaced, copied);
    interpreter.heap.replace(arguments.get(2), target);
    return Value.Unique.NOTHING;
  }

  private static int bound(Value value) {
    return Conversions.known(Conversions.scalar(value), "a position in an array");
  }

  private static List<Value> part(List<Value> elements, int from, int to) {
    if (from < 0 || to < from || to > elements.size()) {
      throw new Unsupported("it reaches past the end of an array");
    }
    return elements.subList(from, to);
  }
}
