package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.VariableTree;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.read.body.JumpTargets.Jump;
import dev.statecraft.processor.internal.read.body.JumpTargets.Target;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Runs a {@code switch} on an {@code int} or an enum. */
final class Switches {
  private final Interpreter interpreter;

  Switches(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  void execute(SwitchTree tree) {
    run(tree.getExpression(), tree.getCases(), Jump.BREAK, null);
  }

  Value evaluate(SwitchExpressionTree tree) {
    return run(tree.getExpression(), tree.getCases(), Jump.YIELD, interpreter.type(tree));
  }

  private Value run(
      ExpressionTree selector,
      List<? extends CaseTree> cases,
      Jump leave,
      @Nullable TypeMirror type) {
    Expr value = interpreter.scalar(selector);
    int levels =
        Symbols.enumOf(interpreter.type(selector))
            .map(enumeration -> Symbols.enumConstants(enumeration).size())
            .orElse(-1);
    ControlFlow control = interpreter.control;
    return control.within(
        exit ->
            interpreter.targets.with(
                List.of(new Target(leave, "", exit, type)),
                () -> {
                  declareSharedLocals(cases);
                  List<Flow> entries = entries(value, levels, cases);
                  ControlFlow.Exit next = new ControlFlow.Exit();
                  for (int i = 0; i < cases.size(); i++) {
                    CaseTree arm = cases.get(i);
                    control.send(entries.get(i), next, Value.Unique.NOTHING);
                    if (next.isReached()) {
                      control.join(next);
                      control.run(
                          control.flow(),
                          arm.getCaseKind() == CaseTree.CaseKind.RULE ? exit : next,
                          () -> body(arm, type));
                    }
                  }
                  control.send(entries.get(cases.size()), next, Value.Unique.NOTHING);
                  return control.join(next);
                }));
  }

  /** A variable that one group declares is in scope in the later ones. */
  private void declareSharedLocals(List<? extends CaseTree> cases) {
    cases.stream()
        .filter(arm -> arm.getCaseKind() == CaseTree.CaseKind.STATEMENT)
        .flatMap(arm -> arm.getStatements().stream())
        .filter(VariableTree.class::isInstance)
        .forEach(local -> interpreter.assign(interpreter.element(local), Value.Unique.NOTHING));
  }

  /** The flow that enters each case, and then the one that enters none. */
  private List<Flow> entries(Expr value, int levels, List<? extends CaseTree> cases) {
    Flow none = interpreter.control.flow().where(interpreter.graph.truth(false));
    Flow rest = interpreter.control.flow().copy();
    List<Flow> entries = new ArrayList<>();
    int fallback = cases.size();
    int labels = 0;
    for (CaseTree arm : cases) {
      if (arm.getExpressions().isEmpty()) {
        // Java 17's API cannot tell default from the patterns of later versions.
        if (!arm.toString().strip().startsWith("default")) {
          throw new Unsupported("it switches on a pattern");
        }
        fallback = entries.size();
      }
      labels += arm.getExpressions().size();
      Expr matches =
          arm.getExpressions().stream()
              .map(label -> value.equalTo(interpreter.scalar(label)))
              .reduce(interpreter.graph.truth(false), Expr::or);
      if (labels == levels && !arm.getExpressions().isEmpty()) {
        matches = interpreter.graph.truth(true);
      }
      entries.add(rest.where(matches));
      rest = rest.where(matches.not());
    }
    entries.add(none);
    entries.set(fallback, rest);
    return entries;
  }

  private Value body(CaseTree arm, @Nullable TypeMirror type) {
    if (arm.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      arm.getStatements().forEach(interpreter::execute);
      return Value.Unique.NOTHING;
    }
    if (arm.getBody() instanceof ExpressionTree result) {
      Value value = interpreter.evaluate(result);
      return type == null ? Value.Unique.NOTHING : Conversions.convert(value, type);
    }
    return interpreter.execute((StatementTree) arm.getBody());
  }
}
