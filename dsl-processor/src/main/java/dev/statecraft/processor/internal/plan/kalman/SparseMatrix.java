package dev.statecraft.processor.internal.plan.kalman;

import dev.statecraft.processor.internal.analyse.gaussian.GaussianMove;
import dev.statecraft.processor.internal.analyse.gaussian.Measurement;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A matrix as the runtime's {@code LinearGaussian} lays it out.
 *
 * @param term what it adds to the log likelihood, or NaN where the model would fail
 */
public record SparseMatrix(
    Expr term, List<String> rowNames, List<String> columnNames, List<List<Expr>> rows) {

  /** Beyond this many multiplications, merging shocks is left to the runtime's loops. */
  private static final int MOST_MERGED = 2_000;

  /** The offsets, the transition matrix and the loadings. */
  public static SparseMatrix of(GaussianMove move, List<String> components) {
    int n = components.size();
    boolean merge = move.shocks() > n && n * n * move.shocks() <= MOST_MERGED;
    List<List<Expr>> loadings = merge ? LdlFactors.squareRoot(move.loadings()) : move.loadings();
    return new SparseMatrix(
        Algebra.nanUnless(move.valid()),
        components,
        columns(
            components,
            IntStream.rangeClosed(1, loadings.get(0).size()).mapToObj(k -> "shock " + k)),
        IntStream.range(0, n)
            .mapToObj(i -> row(move.offsets().get(i), move.matrix().get(i), loadings.get(i)))
            .toList());
  }

  /** The offsets, the loadings, the sds and the values. */
  public static SparseMatrix of(Graph graph, List<Measurement> rows, List<String> components) {
    return new SparseMatrix(
        rows.stream().map(Measurement::logJacobian).reduce(graph.real(0), Algebra::add),
        rows.stream().map(Measurement::name).toList(),
        columns(components, Stream.of("sd", "value")),
        rows.stream()
            .map(row -> row(row.offset(), row.loadings(), List.of(row.sd(), row.value())))
            .toList());
  }

  /** For each row, an {@code x} for each entry and a dot for each zero. */
  public List<String> pattern() {
    return rows.stream()
        .map(
            row -> row.stream().map(entry -> entry.is(0) ? "." : "x").collect(Collectors.joining()))
        .toList();
  }

  /** The term and then the entries, each under a name of its own. */
  public Map<String, Expr> slots() {
    Map<String, Expr> slots = new LinkedHashMap<>();
    slots.put("term", term);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columnNames.size(); j++) {
        if (!rows.get(i).get(j).is(0)) {
          String name = rowNames.get(i) + " " + columnNames.get(j);
          while (slots.putIfAbsent(name, rows.get(i).get(j)) != null) {
            name += "'";
          }
        }
      }
    }
    return slots;
  }

  private static List<String> columns(List<String> components, Stream<String> last) {
    return Stream.of(Stream.of("offset"), components.stream().map(name -> "on " + name), last)
        .flatMap(names -> names)
        .toList();
  }

  private static List<Expr> row(Expr offset, List<Expr> onState, List<Expr> last) {
    return Stream.of(List.of(offset), onState, last).flatMap(List::stream).toList();
  }
}
