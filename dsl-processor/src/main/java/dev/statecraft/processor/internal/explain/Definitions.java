package dev.statecraft.processor.internal.explain;

import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Loop;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the draws, loops and shared values that lead to a method's result, one to a line. */
final class Definitions {
  /** A shared value that is longer than this gets a name, even if the user gave it none. */
  private static final int LONGEST_REPEAT = 30;

  static final int MOST_LINES = 40;

  private final Model model;
  private final IndexedNotation notation;
  private final Map<Expr, String> results;
  private final Set<String> names = new HashSet<>(Set.of("t", "elapsed"));
  private final Map<Expr, Integer> uses = new HashMap<>();
  private final List<String> lines = new ArrayList<>();

  /**
   * @param results the names of draws and values that the method returns as they are
   */
  Definitions(Model model, IndexedNotation notation, Map<Expr, String> results) {
    this.model = model;
    this.notation = notation;
    this.results = results;
    model.parameters().forEach(parameter -> names.add(parameter.name()));
    model.variables().columns().forEach(column -> names.add(column.name()));
  }

  /** The lines that come before the roots; nothing if there would be too many to read. */
  Optional<List<String>> leadingTo(List<Expr> roots) {
    Stream.concat(
            roots.stream().distinct(),
            Walk.postOrder(roots).stream().flatMap(Definitions::shownOperands))
        .forEach(used -> uses.merge(used, 1, Integer::sum));
    block(roots, 0, "");
    return lines.size() <= MOST_LINES ? Optional.of(lines) : Optional.empty();
  }

  private static Stream<Expr> shownOperands(Expr expr) {
    return expr.op() == Op.STATIONARY || expr.op() == Op.MARKOV_JUMP
        ? Stream.empty()
        : expr.args().stream().skip(expr.op() == Op.DRAW ? 1 : 0).distinct();
  }

  private void block(List<Expr> roots, int loop, String indent) {
    for (Expr expr : Walk.postOrder(roots)) {
      if (lines.size() > MOST_LINES || expr.loop() != loop || notation.isNamed(expr)) {
        continue;
      }
      if (expr.op() == Op.LOOP) {
        loop(Loop.of(expr), indent);
      } else if (expr.op() == Op.DRAW) {
        define(
            expr, " ~ " + notation.write(Families.of(expr), Families.arguments(expr)), "z", indent);
      } else if (deservesAName(expr)) {
        define(expr, " = " + notation.write(expr), "w", indent);
      }
    }
  }

  private boolean deservesAName(Expr expr) {
    return expr.op().isFunction()
        && expr.op() != Op.STATIONARY
        && expr.op() != Op.CAST
        && uses.getOrDefault(expr, 0) > 1
        && (model.graph().name(expr).isPresent() || notation.write(expr).length() > LONGEST_REPEAT);
  }

  private void define(Expr expr, String definition, String otherwise, String indent) {
    String name =
        results.containsKey(expr)
            ? results.get(expr)
            : fresh(model.graph().name(expr).orElse(otherwise));
    lines.add(indent + name + definition);
    notation.name(expr, name);
  }

  /** A prime marks a variable's value in the next turn. */
  private void loop(Loop loop, String indent) {
    List<Expr> variables = loop.variables();
    variables.forEach(variable -> notation.name(variable, fresh(variable.toString())));
    int counter = counter(loop);
    List<Integer> shown =
        IntStream.range(0, variables.size()).filter(v -> v != counter).boxed().toList();
    String starts =
        shown.stream()
            .map(
                v ->
                    notation.write(variables.get(v)) + " = " + notation.write(loop.starts().get(v)))
            .collect(joining(", "));
    lines.add(
        indent
            + "from "
            + starts
            + ", repeat "
            + (counter < 0
                ? "while " + notation.write(loop.condition())
                : notation.write(loop.condition().arg(1)) + " times")
            + ":");
    block(loop.nexts(), loop.detail().id(), indent + "  ");
    shown.forEach(
        v ->
            lines.add(
                indent
                    + "  "
                    + notation.write(variables.get(v))
                    + "' = "
                    + notation.write(loop.nexts().get(v))));
  }

  /** The variable that does nothing but count the turns, or -1. */
  private int counter(Loop loop) {
    Expr test = loop.condition();
    int v =
        test.op() == Op.LESS && test.arg(1).loop() != loop.detail().id()
            ? loop.variables().indexOf(test.arg(0))
            : -1;
    if (v < 0 || test.arg(0).type() != Type.INT) {
      return -1;
    }
    Expr variable = test.arg(0);
    Expr next = loop.nexts().get(v);
    // The loop itself, its condition and its step are three uses.
    return loop.starts().get(v).is(0)
            && next.equals(variable.plus(model.graph().integer(1)))
            && uses.getOrDefault(variable, 0) == 3
            && uses.getOrDefault(next, 0) == 1
        ? v
        : -1;
  }

  private String fresh(String name) {
    String candidate = name;
    for (int i = 2; !names.add(candidate); i++) {
      candidate = name + "_" + i;
    }
    return candidate;
  }
}
