package dev.statecraft.processor.internal.analyse.conjugacy;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a term by the value of a selection or an index. A lookup in n parameters takes time in
 * proportion to n squared, so each split is kept for the other parameters that meet it.
 */
final class Cases {
  private record Key(Expr term, Expr choice) {}

  private final Ranges ranges;
  private final Map<Key, Map<Expr, Expr>> known = new HashMap<>();

  Cases(Ranges ranges) {
    this.ranges = ranges;
  }

  /** What a term becomes under each of some conditions, of which exactly one holds. */
  Map<Expr, Expr> of(Expr term, Expr choice) {
    return known.computeIfAbsent(new Key(term, choice), key -> split(term, choice));
  }

  private Map<Expr, Expr> split(Expr term, Expr choice) {
    Expr selector = choice.arg(0);
    Graph graph = term.graph();
    int options = choice.args().size() - 1;
    Map<Expr, Expr> cases = new LinkedHashMap<>();
    for (int k = 0; k < options; k++) {
      Expr value = graph.constant(selector.type(), k);
      Expr applies =
          selector.type() == Type.BOOLEAN
              ? (k == 1 ? selector : selector.not())
              : selector.equalTo(value);
      cases.put(applies, Walk.substitute(List.of(term), Map.of(selector, value)).get(0));
    }
    Interval listed = Interval.closed(0, options - 1);
    if (choice.op() == Op.PICK && !ranges.isWithin(selector, listed)) {
      // A guard such as k < 2 keeps other indices from this array, but not from the whole term.
      cases.put(
          listed.holds(selector).not(),
          Walk.rewrite(
                  List.of(term),
                  expr ->
                      expr.op() == Op.PICK
                              && expr.arg(0).equals(selector)
                              && expr.args().size() - 1 <= options
                          ? graph.constant(expr.type(), 1)
                          : expr)
              .get(0));
    }
    return cases;
  }
}
