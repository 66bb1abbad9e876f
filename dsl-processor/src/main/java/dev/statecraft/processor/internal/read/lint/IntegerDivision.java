package dev.statecraft.processor.internal.read.lint;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.read.syntax.Writes;
import dev.statecraft.processor.internal.source.Position;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Warns of a division of integers whose result goes on as a real number. */
record IntegerDivision(SourceFile file, Reporter reporter) {
  private static final Set<Tree.Kind> PASSED_THROUGH =
      EnumSet.of(
          Tree.Kind.PARENTHESIZED,
          Tree.Kind.UNARY_MINUS,
          Tree.Kind.PLUS,
          Tree.Kind.MINUS,
          Tree.Kind.MULTIPLY,
          Tree.Kind.DIVIDE,
          Tree.Kind.CONDITIONAL_EXPRESSION);

  /** The list runs from a tree outwards to its method. */
  void check(List<Tree> outwards) {
    if (outwards.get(0) instanceof BinaryTree division
        && division.getKind() == Tree.Kind.DIVIDE
        && isWhole(file.type(division))
        && !isExact(division)
        && !countsPairs(division)
        && becomesReal(outwards)) {
      Position position = file.position(division);
      reporter.report(position, Problem.INTEGER_DIVISION, position.text());
    }
  }

  private boolean becomesReal(List<Tree> outwards) {
    Tree value = outwards.get(0);
    Tree parent = outwards.get(1);
    // An outer division has a warning of its own, and t / 7 * 7 is meant to round down.
    if (isWhole(file.type(parent))
        && (parent.getKind() == Tree.Kind.DIVIDE || undoes(parent, value))) {
      return false;
    }
    if (parent instanceof TypeCastTree) {
      return isReal(file.type(parent));
    }
    if (PASSED_THROUGH.contains(parent.getKind())) {
      return isWhole(file.type(parent))
          ? becomesReal(outwards.subList(1, outwards.size()))
          : isReal(file.type(parent));
    }
    if (parent instanceof MethodInvocationTree call
        && file.element(call) instanceof ExecutableElement method) {
      return !Symbols.name(method).equals("floor")
          && isReal(parameterType(method, call.getArguments().indexOf(value)));
    }
    if (parent instanceof NewClassTree call
        && file.element(call) instanceof ExecutableElement constructor) {
      return isReal(parameterType(constructor, call.getArguments().indexOf(value)));
    }
    if (parent instanceof ReturnTree) {
      return outwards.stream()
          .filter(tree -> tree instanceof MethodTree || tree instanceof LambdaExpressionTree)
          .findFirst()
          .filter(
              tree ->
                  tree instanceof MethodTree method && isReal(file.type(method.getReturnType())))
          .isPresent();
    }
    if (parent instanceof NewArrayTree array && array.getInitializers() != null) {
      return file.type(array) instanceof ArrayType type && isReal(type.getComponentType());
    }
    return (parent instanceof VariableTree || Writes.target(parent).isPresent())
        && isReal(file.type(parent));
  }

  private static @Nullable TypeMirror parameterType(ExecutableElement method, int argument) {
    int last = method.getParameters().size() - 1;
    if (argument < 0 || last < 0) {
      return null;
    }
    TypeMirror type = method.getParameters().get(Math.min(argument, last)).asType();
    return type instanceof ArrayType spread ? spread.getComponentType() : type;
  }

  private static boolean undoes(Tree parent, Tree value) {
    return parent.getKind() == Tree.Kind.MULTIPLY
        && value instanceof ExpressionTree written
        && Symbols.unwrap(written) instanceof BinaryTree division
        && division.getKind() == Tree.Kind.DIVIDE
        && factors((BinaryTree) parent)
            .contains(Symbols.unwrap(division.getRightOperand()).toString());
  }

  private static List<String> factors(ExpressionTree written) {
    ExpressionTree tree = Symbols.unwrap(written);
    return tree instanceof BinaryTree product && product.getKind() == Tree.Kind.MULTIPLY
        ? Stream.of(product.getLeftOperand(), product.getRightOperand())
            .flatMap(side -> factors(side).stream())
            .toList()
        : List.of(tree.toString());
  }

  /** The number of pairs, n * (n - 1) / 2, leaves no fraction. */
  private boolean countsPairs(BinaryTree division) {
    List<String> factors = factors(division.getLeftOperand());
    return Integer.valueOf(2).equals(constant(division.getRightOperand()))
        && factors.stream()
            .anyMatch(n -> factors.contains(n + " - 1") || factors.contains(n + " + 1"));
  }

  private boolean isExact(BinaryTree division) {
    return constant(division.getLeftOperand()) instanceof Number dividend
        && constant(division.getRightOperand()) instanceof Number divisor
        && (divisor.longValue() == 0 || dividend.longValue() % divisor.longValue() == 0);
  }

  private @Nullable Object constant(ExpressionTree tree) {
    return tree instanceof LiteralTree literal
        ? literal.getValue()
        : file.element(tree) instanceof VariableElement variable
            ? variable.getConstantValue()
            : null;
  }

  private static boolean isWhole(@Nullable TypeMirror type) {
    return type != null && (type.getKind() == TypeKind.INT || type.getKind() == TypeKind.LONG);
  }

  private static boolean isReal(@Nullable TypeMirror type) {
    return type != null && (type.getKind() == TypeKind.DOUBLE || type.getKind() == TypeKind.FLOAT);
  }
}
