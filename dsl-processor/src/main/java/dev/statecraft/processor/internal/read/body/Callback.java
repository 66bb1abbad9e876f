package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * A function of one argument that is written in a call, as a lambda or a method reference.
 *
 * @param returned the type to which its result is converted
 */
record Callback(Interpreter interpreter, ExpressionTree tree, TypeMirror returned) {
  Value apply(Value argument) {
    Tree written = Symbols.unwrap(tree);
    if (written instanceof LambdaExpressionTree lambda) {
      return run(lambda, argument);
    }
    if (written instanceof MemberReferenceTree reference
        && interpreter.element(reference) instanceof ExecutableElement method
        && interpreter.file().method(method).isPresent()
        && method.getParameters().size() == 1
        && !method.isVarArgs()) {
      Value passed = Conversions.convert(argument, method.getParameters().get(0).asType());
      return Conversions.convert(
          interpreter.calls.invoke(method, receiver(reference, method), List.of(passed)), returned);
    }
    throw new Unsupported(
        "it passes a function that is neither a lambda written in the call nor a method in the"
            + " model's file");
  }

  /** What a lambda captures is in the current frame, and cannot change. */
  private Value run(LambdaExpressionTree lambda, Value argument) {
    Element parameter = interpreter.element(lambda.getParameters().get(0));
    interpreter.assign(parameter, argument);
    Value result =
        lambda.getBody() instanceof BlockTree block
            ? interpreter.calls.runBody(block, returned)
            : Conversions.convert(
                interpreter.evaluate((ExpressionTree) lambda.getBody()), returned);
    interpreter.control.flow().locals.remove(parameter);
    return result;
  }

  /** Java evaluates a qualifier once, so only a plain name may be evaluated at each use. */
  private Value receiver(MemberReferenceTree reference, ExecutableElement method) {
    if (Symbols.isStatic(method)) {
      return Value.Unique.NOTHING;
    }
    if (!(reference.getQualifierExpression() instanceof IdentifierTree)) {
      throw Conversions.unfollowed();
    }
    return interpreter.evaluate(reference.getQualifierExpression());
  }
}
