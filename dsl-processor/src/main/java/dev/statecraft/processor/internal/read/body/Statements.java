package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.read.body.JumpTargets.Jump;
import dev.statecraft.processor.internal.read.body.JumpTargets.Target;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Runs statements. */
final class Statements {
  private final Interpreter interpreter;

  Statements(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  void execute(StatementTree tree) {
    switch (tree.getKind()) {
      case EMPTY_STATEMENT -> {}
      case BLOCK -> block((BlockTree) tree);
      case VARIABLE -> declare((VariableTree) tree);
      case EXPRESSION_STATEMENT ->
          interpreter.evaluate(((ExpressionStatementTree) tree).getExpression());
      case IF -> choose((IfTree) tree);
      case SWITCH -> new Switches(interpreter).execute((SwitchTree) tree);
      case FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP, ENHANCED_FOR_LOOP ->
          interpreter.loops.execute(tree, "");
      case LABELED_STATEMENT -> labelled((LabeledStatementTree) tree);
      case BREAK -> throw jump(Jump.BREAK, ((BreakTree) tree).getLabel(), null);
      case CONTINUE -> throw jump(Jump.CONTINUE, ((ContinueTree) tree).getLabel(), null);
      case YIELD -> throw jump(Jump.YIELD, null, ((YieldTree) tree).getValue());
      case RETURN -> throw jump(Jump.RETURN, null, ((ReturnTree) tree).getExpression());
      case THROW -> throw fail((ThrowTree) tree);
      default -> throw Expressions.unknown(tree);
    }
  }

  private void block(BlockTree tree) {
    Set<Element> inScope = Set.copyOf(interpreter.control.flow().locals.keySet());
    tree.getStatements().forEach(interpreter::execute);
    interpreter.control.flow().locals.keySet().retainAll(inScope);
  }

  private void declare(VariableTree tree) {
    Element local = interpreter.element(tree);
    interpreter.assign(local, Value.Unique.NOTHING);
    if (tree.getInitializer() != null) {
      interpreter.assign(
          local, Conversions.convert(interpreter.evaluate(tree.getInitializer()), local.asType()));
    }
  }

  private void choose(IfTree tree) {
    interpreter.control.branch(
        interpreter.scalar(tree.getCondition()),
        () -> interpreter.execute(tree.getThenStatement()),
        () ->
            tree.getElseStatement() == null
                ? Value.Unique.NOTHING
                : interpreter.execute(tree.getElseStatement()));
  }

  private void labelled(LabeledStatementTree tree) {
    String label = tree.getLabel().toString();
    StatementTree inner = tree.getStatement();
    interpreter.control.within(
        exit ->
            interpreter.targets.with(
                List.of(new Target(Jump.BREAK, label, exit, null)),
                () ->
                    Loops.isLoop(inner)
                        ? interpreter.loops.execute(inner, label)
                        : interpreter.execute(inner)));
  }

  private ControlFlow.Jumped jump(
      Jump jump, @Nullable CharSequence label, @Nullable ExpressionTree carried) {
    Target target = interpreter.targets.find(jump, label);
    Value value =
        carried == null
            ? Value.Unique.NOTHING
            : Conversions.convert(interpreter.evaluate(carried), requireNonNull(target.type()));
    return interpreter.control.jump(target.exit(), value);
  }

  /** The exception is not built: the message quotes the statement instead. */
  private ControlFlow.Jumped fail(ThrowTree tree) {
    Position position = interpreter.position(tree);
    interpreter.journal.note(guard -> new Event.Throw(guard, position));
    Expr never = interpreter.graph.truth(false);
    interpreter.journal.require(
        new Requirement(
            never, "the model throws " + interpreter.position(tree.getExpression()).text(), never),
        position);
    return new ControlFlow.Jumped();
  }
}
