package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The parts that read one body, which call each other through this. */
final class Interpreter {
  /** Bounds the time that a body can cost the compiler. */
  private static final int MOST_STEPS = 400_000;

  final ModelScope scope;
  final Graph graph;
  final Merger merger = new Merger();
  final ControlFlow control;
  final Journal journal;
  final Heap heap = new Heap(this);
  final Fields fields = new Fields(this);
  final Calls calls = new Calls(this);
  final JumpTargets targets = new JumpTargets();
  final Loops loops;
  final Draws draws;
  private final Expressions expressions = new Expressions(this);
  private final Statements statements = new Statements(this);
  private Tree current;
  private int steps;

  /**
   * @param compact whether to keep loops that could be written out
   */
  Interpreter(ModelScope scope, Role role, boolean compact, Draws.Checks checks, Tree start) {
    this.scope = scope;
    this.graph = scope.variables().graph();
    this.control = new ControlFlow(graph, merger);
    this.journal = new Journal(graph, control);
    this.loops = new Loops(this, compact);
    this.draws = new Draws(this, role, checks);
    this.current = start;
  }

  Value evaluate(ExpressionTree tree) {
    Value value = visit(tree, () -> expressions.evaluate(tree));
    if (value instanceof Value.Scalar scalar && !scalar.expr().args().isEmpty()) {
      graph.noteOrigin(scalar.expr(), position(tree));
    }
    if (value instanceof Value.Distribution && !passesOn(current, tree)) {
      draws.noteKept();
    }
    return value;
  }

  Expr scalar(ExpressionTree tree) {
    return Conversions.scalar(evaluate(tree));
  }

  /** Runs a statement, which has no value. */
  Value execute(StatementTree tree) {
    return visit(
        tree,
        () -> {
          statements.execute(tree);
          return Value.Unique.NOTHING;
        });
  }

  /** Where the reading is, or where it stopped. */
  Position here() {
    return position(current);
  }

  Tree current() {
    return current;
  }

  void moveTo(Tree tree) {
    current = tree;
  }

  /** The model's file, which holds all the code that is read. */
  SourceFile file() {
    return scope.file();
  }

  Position position(Tree tree) {
    return file().position(tree);
  }

  Element element(Tree tree) {
    Element element = file().element(tree);
    if (element == null || element.asType().getKind() == TypeKind.ERROR) {
      throw unresolved();
    }
    return element;
  }

  TypeMirror type(Tree tree) {
    TypeMirror type = file().type(tree);
    if (type == null || type.getKind() == TypeKind.ERROR) {
      throw unresolved();
    }
    return type;
  }

  /** Gives a local variable a value. */
  void assign(Element local, Value value) {
    if (value instanceof Value.Scalar scalar) {
      graph.noteName(scalar.expr(), Symbols.name(local));
    }
    control.flow().locals.put(local, value);
  }

  private Value visit(Tree tree, Supplier<Value> meaning) {
    Tree outer = current;
    current = tree;
    if (++steps > MOST_STEPS) {
      throw new Unsupported("written out, it is too long to compile");
    }
    try {
      Value value = meaning.get();
      current = outer;
      return value;
    } catch (ControlFlow.Jumped jumped) {
      current = outer;
      throw jumped;
    }
  }

  /** Whether a tree gives the value of one of its parts as its own, or calls a method on it. */
  private static boolean passesOn(Tree outer, ExpressionTree part) {
    return switch (outer.getKind()) {
      case RETURN, YIELD, PARENTHESIZED, CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION -> true;
      case METHOD_INVOCATION -> !((MethodInvocationTree) outer).getArguments().contains(part);
      default -> false;
    };
  }

  private static Unsupported unresolved() {
    return new Unsupported("it uses a name that the Java compiler has not resolved");
  }
}
