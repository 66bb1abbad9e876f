package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/** Evaluates the expressions that write to a variable. */
final class Assignments {
  private record Place(Supplier<Value> read, Consumer<Value> write) {}

  private final Interpreter interpreter;
  private final Operators operators;

  Assignments(Interpreter interpreter, Operators operators) {
    this.interpreter = interpreter;
    this.operators = operators;
  }

  Value simple(AssignmentTree tree) {
    Place place = place(tree.getVariable());
    return store(place, interpreter.evaluate(tree.getExpression()), tree.getVariable());
  }

  Value compound(CompoundAssignmentTree tree) {
    Place place = place(tree.getVariable());
    Expr old = Conversions.scalar(place.read().get());
    Expr result = operators.binary(tree.getKind(), old, interpreter.scalar(tree.getExpression()));
    return store(place, new Value.Scalar(result), tree.getVariable());
  }

  /** An increment or a decrement. */
  Value increment(UnaryTree tree) {
    Tree.Kind kind = tree.getKind();
    Place place = place(tree.getExpression());
    Value old = place.read().get();
    boolean up = kind == Tree.Kind.PREFIX_INCREMENT || kind == Tree.Kind.POSTFIX_INCREMENT;
    Expr result =
        Conversions.scalar(old).apply(up ? Op.ADD : Op.SUBTRACT, interpreter.graph.integer(1));
    Value stored = store(place, new Value.Scalar(result), tree.getExpression());
    return kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.POSTFIX_DECREMENT
        ? old
        : stored;
  }

  private Value store(Place place, Value value, ExpressionTree variable) {
    Value converted = Conversions.convert(value, interpreter.type(variable));
    place.write().accept(converted);
    return converted;
  }

  private Place place(ExpressionTree written) {
    ExpressionTree tree = Symbols.unwrap(written);
    if (tree instanceof ArrayAccessTree access) {
      Value array = interpreter.evaluate(access.getExpression());
      Expr index = interpreter.scalar(access.getIndex());
      return new Place(
          () -> interpreter.heap.read(array, index, access),
          value -> interpreter.heap.write(array, index, value, access));
    }
    // The fields of a record under construction count as locals.
    Element variable = interpreter.element(tree);
    if (!interpreter.control.flow().locals.containsKey(variable)) {
      throw new Unsupported("it writes to the field " + Symbols.name(variable));
    }
    return new Place(
        () -> requireNonNull(interpreter.control.flow().locals.get(variable)),
        value -> interpreter.assign(variable, value));
  }
}
