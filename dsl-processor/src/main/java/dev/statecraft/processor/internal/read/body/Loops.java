package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.read.body.JumpTargets.Jump;
import dev.statecraft.processor.internal.read.body.JumpTargets.Target;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/** Runs loops: written out turn by turn where that is possible, and otherwise rolled. */
final class Loops {
  /** A loop's test, and one turn of it. */
  record Parts(Supplier<Expr> condition, Runnable turn) {}

  private static final int MOST_TURNS = 1024;
  private static final int MOST_COMPACT_TURNS = 4;

  /** Of a loop that some particles may have left already. */
  private static final int MOST_UNCERTAIN_TURNS = 64;

  private final Interpreter interpreter;
  private final boolean compact;

  /** Whether a loop that could be written out is being rolled, to keep a kernel short. */
  private boolean rollingByChoice;

  Loops(Interpreter interpreter, boolean compact) {
    this.interpreter = interpreter;
    this.compact = compact;
  }

  static boolean isLoop(Tree tree) {
    return tree instanceof ForLoopTree
        || tree instanceof WhileLoopTree
        || tree instanceof DoWhileLoopTree
        || tree instanceof EnhancedForLoopTree;
  }

  Value execute(StatementTree tree, String label) {
    return interpreter.control.within(
        exit ->
            interpreter.targets.with(
                List.of(new Target(Jump.BREAK, "", exit, null)),
                () -> {
                  if (tree instanceof EnhancedForLoopTree each) {
                    forEach(each, label);
                  } else {
                    repeat(tree, begin(tree, label), exit);
                  }
                  return Value.Unique.NOTHING;
                }));
  }

  /** Runs a loop that a call stands for, from which nothing jumps. */
  void execute(Tree call, Parts parts) {
    interpreter.control.within(
        exit -> {
          repeat(call, parts, exit);
          return Value.Unique.NOTHING;
        });
  }

  /** A loop that walks through an array is better written out than rolled. */
  void noteIndex(Expr index) {
    if (rollingByChoice && index.loop() != 0 && index.stage() != Stage.PARTICLE) {
      throw new Unsupported("it indexes an array by a loop's counter");
    }
  }

  /** Runs what comes before the first test. */
  private Parts begin(StatementTree tree, String label) {
    if (tree instanceof ForLoopTree counted) {
      counted.getInitializer().forEach(interpreter::execute);
      return new Parts(
          () ->
              counted.getCondition() == null
                  ? interpreter.graph.truth(true)
                  : interpreter.scalar(counted.getCondition()),
          () -> {
            body(counted.getStatement(), label);
            counted.getUpdate().forEach(interpreter::execute);
          });
    }
    if (tree instanceof DoWhileLoopTree atLeastOnce) {
      body(atLeastOnce.getStatement(), label);
      return new Parts(
          () -> interpreter.scalar(atLeastOnce.getCondition()),
          () -> body(atLeastOnce.getStatement(), label));
    }
    WhileLoopTree plain = (WhileLoopTree) tree;
    return new Parts(
        () -> interpreter.scalar(plain.getCondition()), () -> body(plain.getStatement(), label));
  }

  private void forEach(EnhancedForLoopTree tree, String label) {
    Value array = interpreter.evaluate(tree.getExpression());
    Element variable = interpreter.element(tree.getVariable());
    for (int i = 0; i < interpreter.heap.elements(array).size(); i++) {
      interpreter.assign(
          variable,
          Conversions.convert(interpreter.heap.elements(array).get(i), variable.asType()));
      body(tree.getStatement(), label);
    }
  }

  private void body(StatementTree tree, String label) {
    interpreter.control.within(
        exit ->
            interpreter.targets.with(
                List.of(
                    new Target(Jump.CONTINUE, "", exit, null),
                    new Target(Jump.CONTINUE, label, exit, null)),
                () -> interpreter.execute(tree)));
  }

  private void repeat(Tree tree, Parts parts, ControlFlow.Exit exit) {
    Flow entry = interpreter.control.flow().copy();
    Journal.Mark mark = interpreter.journal.mark();
    int waiting = interpreter.control.waiting();
    Runnable restart =
        () -> {
          interpreter.control.resume(entry.copy());
          interpreter.journal.rewind(mark);
        };
    if (compact) {
      if (writeOut(parts, exit, waiting, MOST_COMPACT_TURNS)) {
        return;
      }
      restart.run();
      if (rollByChoice(tree, parts)) {
        return;
      }
      restart.run();
    }
    if (!writeOut(parts, exit, waiting, MOST_TURNS)) {
      restart.run();
      new LoopRoller(interpreter, interpreter.position(tree), parts).roll();
    }
  }

  private boolean rollByChoice(Tree tree, Parts parts) {
    boolean outer = rollingByChoice;
    int waiting = interpreter.control.waiting();
    rollingByChoice = true;
    try {
      new LoopRoller(interpreter, interpreter.position(tree), parts).roll();
      return true;
    } catch (Unsupported unsupported) {
      if (interpreter.control.waiting() != waiting) {
        throw unsupported;
      }
      interpreter.moveTo(tree);
      return false;
    } finally {
      rollingByChoice = outer;
    }
  }

  /** False if it gave up before any flow had left the loop, so that the loop can be read anew. */
  private boolean writeOut(Parts parts, ControlFlow.Exit exit, int waiting, int mostTurns) {
    ControlFlow control = interpreter.control;
    for (int turn = 0; ; turn++) {
      Expr condition = control.flow().decide(parts.condition().get());
      if (condition.isFalse()) {
        return true;
      }
      if (control.waiting() == waiting) {
        if (turn >= mostTurns || (!condition.isTrue() && condition.stage() != Stage.PARTICLE)) {
          return false;
        }
      } else if (turn >= MOST_UNCERTAIN_TURNS) {
        throw LoopRoller.uncounted();
      }
      control.send(control.flow().where(condition.not()), exit, Value.Unique.NOTHING);
      control.resume(control.flow().where(condition));
      parts.turn().run();
    }
  }
}
