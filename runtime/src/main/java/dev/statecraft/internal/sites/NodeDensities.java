package dev.statecraft.internal.sites;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Formula;
import java.util.Arrays;
import java.util.List;

/** The log density of each node of a path, given the node before it. */
final class NodeDensities {
  private final List<Evaluator> initial;
  private final List<Evaluator> moves;

  NodeDensities(CompiledModel<?> compiled, Timeline timeline) {
    this.initial = terms(compiled, Formula.Domain.INITIAL, timeline);
    this.moves = terms(compiled, Formula.Domain.MOVES, timeline);
  }

  private static List<Evaluator> terms(
      CompiledModel<?> compiled, Formula.Domain domain, Timeline timeline) {
    return compiled.conditionals().orElseThrow().terms().stream()
        .flatMap(term -> term.formula().stream())
        .filter(spec -> spec.domain() == domain)
        .map(spec -> new Evaluator(spec, timeline))
        .toList();
  }

  void bind(double[] values) {
    initial.forEach(term -> term.bind(values));
    moves.forEach(term -> term.bind(values));
  }

  /** Writes them. Node 0 gets NaN unless every component of the initial state has a density. */
  void fill(Path path, double[] byNode) {
    Arrays.fill(byNode, 0);
    byNode[0] = initial.size() == path.dimension() ? 0 : Double.NaN;
    initial.forEach(term -> add(term, path, byNode, 0));
    moves.forEach(term -> add(term, path, byNode, 1));
  }

  private static void add(Evaluator term, Path path, double[] byNode, int firstNode) {
    for (int first = 0; first < term.points(); first += Evaluator.BLOCK) {
      for (int i = 0, n = term.evaluate(first, path); i < n; i++) {
        byNode[firstNode + first + i] += term.get(0, i);
      }
    }
  }
}
