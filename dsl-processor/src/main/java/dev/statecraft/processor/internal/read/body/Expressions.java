package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.Locale;
import java.util.function.Supplier;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Evaluates expressions. */
final class Expressions {
  private final Interpreter interpreter;
  private final Operators operators;
  private final Assignments assignments;

  Expressions(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.operators = new Operators(interpreter);
    this.assignments = new Assignments(interpreter, operators);
  }

  Value evaluate(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal) {
      return Conversions.constant(interpreter.graph, literal.getValue());
    }
    if (tree instanceof BinaryTree binary) {
      return binary(binary);
    }
    if (tree instanceof CompoundAssignmentTree compound) {
      return assignments.compound(compound);
    }
    return switch (tree.getKind()) {
      case PARENTHESIZED -> interpreter.evaluate(((ParenthesizedTree) tree).getExpression());
      case IDENTIFIER -> identifier((IdentifierTree) tree);
      case MEMBER_SELECT -> member((MemberSelectTree) tree);
      case ARRAY_ACCESS -> element((ArrayAccessTree) tree);
      case NEW_ARRAY -> interpreter.heap.create((NewArrayTree) tree);
      case NEW_CLASS -> interpreter.calls.construct((NewClassTree) tree);
      case METHOD_INVOCATION -> interpreter.calls.call((MethodInvocationTree) tree);
      case TYPE_CAST -> cast((TypeCastTree) tree);
      case CONDITIONAL_EXPRESSION -> conditional((ConditionalExpressionTree) tree);
      case SWITCH_EXPRESSION -> new Switches(interpreter).evaluate((SwitchExpressionTree) tree);
      case ASSIGNMENT -> assignments.simple((AssignmentTree) tree);
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          assignments.increment((UnaryTree) tree);
      case UNARY_PLUS, UNARY_MINUS, LOGICAL_COMPLEMENT, BITWISE_COMPLEMENT ->
          new Value.Scalar(
              Operators.unary(
                  tree.getKind(), interpreter.scalar(((UnaryTree) tree).getExpression())));
      default -> throw unknown(tree);
    };
  }

  /** For a kind of tree that is not on the allow-list. */
  static Unsupported unknown(Tree tree) {
    return new Unsupported(
        "the compiler does not follow this "
            + tree.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  private Value identifier(IdentifierTree tree) {
    if (tree.getName().contentEquals("this")) {
      return interpreter.calls.self();
    }
    Element element = interpreter.element(tree);
    if (element.getKind().isField()) {
      return interpreter.fields.read((VariableElement) element, interpreter.calls::self);
    }
    return requireNonNull(interpreter.control.flow().locals.get(element));
  }

  private Value member(MemberSelectTree tree) {
    ExpressionTree owner = tree.getExpression();
    if (tree.getIdentifier().contentEquals("length")
        && interpreter.type(owner).getKind() == TypeKind.ARRAY) {
      return new Value.Scalar(
          interpreter.graph.integer(interpreter.heap.elements(interpreter.evaluate(owner)).size()));
    }
    if (!(interpreter.element(tree) instanceof VariableElement field)
        || SourceVersion.isKeyword(tree.getIdentifier())) {
      throw Conversions.unfollowed();
    }
    if (Symbols.isStatic(field)) {
      interpreter.calls.requireClassName(owner);
    }
    return interpreter.fields.read(field, () -> interpreter.evaluate(owner));
  }

  private Value element(ArrayAccessTree tree) {
    Value array = interpreter.evaluate(tree.getExpression());
    return interpreter.heap.read(array, interpreter.scalar(tree.getIndex()), tree);
  }

  private Value cast(TypeCastTree tree) {
    Value value = interpreter.evaluate(tree.getExpression());
    return Conversions.convert(new Value.Scalar(Conversions.scalar(value)), interpreter.type(tree));
  }

  private Value conditional(ConditionalExpressionTree tree) {
    TypeMirror type = interpreter.type(tree);
    return interpreter.control.branch(
        interpreter.scalar(tree.getCondition()),
        () -> Conversions.convert(interpreter.evaluate(tree.getTrueExpression()), type),
        () -> Conversions.convert(interpreter.evaluate(tree.getFalseExpression()), type));
  }

  private Value binary(BinaryTree tree) {
    Expr left = interpreter.scalar(tree.getLeftOperand());
    Supplier<Value> right = () -> interpreter.evaluate(tree.getRightOperand());
    return switch (tree.getKind()) {
      case CONDITIONAL_AND ->
          interpreter.control.branch(
              left, right, () -> new Value.Scalar(interpreter.graph.truth(false)));
      case CONDITIONAL_OR ->
          interpreter.control.branch(
              left, () -> new Value.Scalar(interpreter.graph.truth(true)), right);
      default ->
          new Value.Scalar(operators.binary(tree.getKind(), left, Conversions.scalar(right.get())));
    };
  }
}
