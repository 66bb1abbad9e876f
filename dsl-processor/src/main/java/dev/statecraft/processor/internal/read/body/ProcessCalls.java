package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.MethodInvocationTree;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Evaluates a call that advances a process in continuous time, with the arithmetic, the checks and
 * the draws of the runtime's version.
 */
final class ProcessCalls {
  private static final String FINITE = "be finite and zero or more";
  private static final double MOST_STEPS = 1e6;
  private static final double SLACK = 1e-9;

  private final Interpreter interpreter;
  private final ExecutableElement method;
  private final MethodInvocationTree tree;
  private final Position position;
  private final Expr zero;

  ProcessCalls(Interpreter interpreter, ExecutableElement method, MethodInvocationTree tree) {
    this.interpreter = interpreter;
    this.method = method;
    this.tree = tree;
    this.position = interpreter.position(tree);
    this.zero = interpreter.graph.real(0);
  }

  static boolean knows(String name) {
    return Set.of("eulerMultinomial", "eulerMaruyama", "gillespie").contains(name);
  }

  Value call() {
    return switch (Symbols.name(method)) {
      case "eulerMultinomial" ->
          competingRisks(interpreter.calls.arguments(method, tree.getArguments(), 0));
      case "eulerMaruyama" -> diffusion();
      default ->
          throw new Unsupported("the number of events of gillespie differs between particles");
    };
  }

  private Value competingRisks(List<Value> arguments) {
    Expr n = Conversions.scalar(arguments.get(0));
    Expr dt = Conversions.scalar(arguments.get(1));
    List<Expr> rates = interpreter.heap.numbers(arguments.get(2));
    if (rates.isEmpty()) {
      throw new Unsupported("it gives eulerMultinomial no rates");
    }
    require("n", "be zero or more", n, interpreter.graph.integer(0).atMost(n));
    requireFinite("dt", dt);
    rates.forEach(rate -> require("rates", "be zero or more", rate, zero.atMost(rate)));
    Expr total = Draws.tails(rates)[0];
    require(
        "total rate",
        FINITE,
        total,
        total.lessThan(interpreter.graph.real(Double.POSITIVE_INFINITY)));
    Expr chance = total.times(dt).apply(Op.NEGATE).apply(Op.EXPM1).apply(Op.NEGATE);
    return interpreter.heap.allocateNumbers(
        interpreter.draws.split(draw(Families.BINOMIAL, n, chance), rates, position));
  }

  private Value diffusion() {
    Value start = argument(0);
    Expr elapsed = Conversions.scalar(argument(1));
    Expr maxStep = Conversions.scalar(argument(2));
    requireFinite("elapsed time", elapsed);
    require("maxStep", "be above zero", maxStep, zero.lessThan(maxStep));
    Expr wanted =
        interpreter.graph.call(Op.CEIL, elapsed.over(maxStep).minus(interpreter.graph.real(SLACK)));
    Expr steps = interpreter.graph.call(Op.MAX, interpreter.graph.real(1), wanted);
    require(
        "number of steps",
        "be at most a million",
        steps,
        steps.atMost(interpreter.graph.real(MOST_STEPS)));

    boolean scalar = start instanceof Value.Scalar;
    Value state =
        interpreter.heap.allocateNumbers(
            scalar ? List.of(Conversions.scalar(start)) : interpreter.heap.numbers(start));
    Value counter = interpreter.heap.allocateNumbers(List.of(interpreter.graph.integer(0)));
    interpreter.loops.execute(
        tree,
        new Loops.Parts(
            () -> interpreter.heap.numbers(counter).get(0).lessThan(steps.as(Type.INT)),
            () -> {
              set(state, step(interpreter.heap.elements(state), elapsed.over(steps), scalar));
              set(
                  counter,
                  List.of(
                      interpreter.heap.numbers(counter).get(0).plus(interpreter.graph.integer(1))));
            }));
    return scalar ? interpreter.heap.elements(state).get(0) : state;
  }

  private List<Expr> step(List<Value> state, Expr dt, boolean scalar) {
    Value x = scalar ? state.get(0) : new Value.Frozen(state);
    Value drift = callback(3).apply(x);
    List<Expr> slope =
        scalar ? List.of(Conversions.scalar(drift)) : interpreter.heap.numbers(drift);
    Value diffusion = callback(4).apply(x);
    List<List<Expr>> loadings =
        scalar
            ? List.of(List.of(Conversions.scalar(diffusion)))
            : interpreter.heap.matrix(diffusion);
    if (slope.size() != state.size()
        || loadings.size() != state.size()
        || loadings.stream().map(List::size).distinct().count() != 1) {
      throw new Unsupported("the drift or the diffusion of eulerMaruyama has the wrong shape");
    }
    List<Expr> next = new ArrayList<>();
    for (int i = 0; i < state.size(); i++) {
      next.add(Conversions.scalar(state.get(i)).plus(slope.get(i).times(dt)));
    }
    Expr root = interpreter.graph.call(Op.SQRT, dt);
    for (int j = 0; j < loadings.get(0).size(); j++) {
      Expr z = draw(Families.NORMAL, zero, interpreter.graph.real(1));
      for (int i = 0; i < state.size(); i++) {
        next.set(i, next.get(i).plus(loadings.get(i).get(j).times(root).times(z)));
      }
    }
    return next;
  }

  private Value argument(int index) {
    return Conversions.convert(
        interpreter.evaluate(tree.getArguments().get(index)),
        method.getParameters().get(index).asType());
  }

  private Callback callback(int index) {
    List<? extends TypeMirror> types =
        ((DeclaredType) method.getParameters().get(index).asType()).getTypeArguments();
    return new Callback(
        interpreter,
        tree.getArguments().get(index),
        types.isEmpty() ? method.getReturnType() : types.get(1));
  }

  private void set(Value array, List<Expr> numbers) {
    interpreter.heap.replace(array, numbers.stream().<Value>map(Value.Scalar::new).toList());
  }

  private Expr draw(Family family, Expr... arguments) {
    return interpreter.draws.from(new Law.Scalar(family, List.of(arguments), position)).get(0);
  }

  private void requireFinite(String name, Expr value) {
    Expr finite = value.lessThan(interpreter.graph.real(Double.POSITIVE_INFINITY));
    require(name, FINITE, value, zero.atMost(value).and(finite));
  }

  private void require(String name, String rule, Expr value, Expr holds) {
    String message = "the " + name + " of " + Symbols.name(method) + " must " + rule + ", but is ";
    interpreter.journal.require(new Requirement(holds, message, value), position);
  }
}
