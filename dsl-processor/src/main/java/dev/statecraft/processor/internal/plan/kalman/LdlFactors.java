package dev.statecraft.processor.internal.plan.kalman;

import static dev.statecraft.processor.internal.ir.Algebra.add;
import static dev.statecraft.processor.internal.ir.Algebra.difference;
import static dev.statecraft.processor.internal.ir.Algebra.multiply;

import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The covariance {@code W diag(weights) Wᵀ} as {@code L D Lᵀ}, by weighted modified Gram-Schmidt
 * (Thornton and Bierman). Every variance is a sum of squares, so none is lost to cancellation.
 */
final class LdlFactors {
  /** A smaller variance counts as zero, which keeps its reciprocal finite. */
  private static final double NEGLIGIBLE = 1e-300;

  /** A sum of the old variables, as slopes on the new ones and a residual independent of them. */
  record Regression(List<Expr> slopes, List<Expr> residual) {}

  /** The variances of the old variables. */
  final List<Expr> weights;

  /** The rows of L below the diagonal, each followed by its entry of D. */
  final List<List<Expr>> triangle = new ArrayList<>();

  /** The orthogonal rows: each new variable in terms of the old. */
  private final List<List<Expr>> basis = new ArrayList<>();

  /** The covariance of each new variable with the old ones. */
  private final List<List<Expr>> weighted = new ArrayList<>();

  private final List<Expr> precisions = new ArrayList<>();
  private final Expr zero;

  LdlFactors(Graph graph, List<List<Expr>> rows, List<Expr> weights) {
    this.weights = weights;
    zero = graph.real(0);
    for (List<Expr> given : rows) {
      Regression regression = regress(given);
      List<Expr> row = regression.residual();
      List<Expr> entries = new ArrayList<>(regression.slopes());
      List<Expr> squares = zip(row, row, Algebra::multiply);
      Expr variance = dot(zero, weights, squares);
      entries.add(variance);
      triangle.add(entries);
      basis.add(row);
      weighted.add(zip(weights, row, Algebra::multiply));
      precisions.add(
          variance.lessThan(zero.real(NEGLIGIBLE)).select(zero, zero.real(1).over(variance)));
    }
  }

  /** Names the parts for generated code. It is not for a graph that holds the user's names. */
  LdlFactors named() {
    precisions.forEach(part -> part.graph().noteName(part, "precision"));
    basis.stream().flatMap(List::stream).forEach(part -> part.graph().noteName(part, "loading"));
    weighted.stream()
        .flatMap(List::stream)
        .forEach(part -> part.graph().noteName(part, "weighted"));
    return this;
  }

  Regression regress(List<Expr> given) {
    List<Expr> row = given;
    List<Expr> slopes = new ArrayList<>();
    for (int j = 0; j < basis.size(); j++) {
      Expr slope = multiply(dot(zero, row, weighted.get(j)), precisions.get(j));
      slopes.add(slope);
      row = zip(row, basis.get(j), (own, earlier) -> difference(own, multiply(slope, earlier)));
    }
    return new Regression(slopes, row);
  }

  /** A lower triangle with the same product with its transpose as some loadings have. */
  static List<List<Expr>> squareRoot(List<List<Expr>> loadings) {
    Expr one = loadings.get(0).get(0).real(1);
    List<List<Expr>> triangle =
        new LdlFactors(one.graph(), loadings, Collections.nCopies(loadings.get(0).size(), one))
            .triangle;
    int n = loadings.size();
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                IntStream.range(0, n)
                    .mapToObj(
                        j -> multiply(unit(triangle, i, j), triangle.get(j).get(j).apply(Op.SQRT)))
                    .toList())
        .toList();
  }

  /** An entry of L. */
  static Expr unit(List<List<Expr>> triangle, int row, int column) {
    return column < row
        ? triangle.get(row).get(column)
        : triangle.get(row).get(row).real(column == row ? 1 : 0);
  }

  /**
   * Corrects a draw of the old variables so that the new ones have given values. Going from the
   * last row to the first keeps this stable where the rows have lost their orthogonality.
   */
  List<Expr> condition(List<Expr> draw, List<Expr> values) {
    List<Expr> old = draw;
    for (int i = basis.size() - 1; i >= 0; i--) {
      Expr gap = difference(values.get(i), dot(zero, basis.get(i), old));
      Expr precision = precisions.get(i);
      old = zip(old, weighted.get(i), (x, w) -> add(x, multiply(multiply(w, precision), gap)));
    }
    return old;
  }

  /**
   * The first product is added last, since it is the one that the measurements have just changed.
   */
  static Expr dot(Expr start, List<Expr> a, List<Expr> b) {
    Expr sum = start;
    for (int k = a.size() - 1; k >= 0; k--) {
      sum = add(sum, multiply(a.get(k), b.get(k)));
    }
    return sum;
  }

  static List<Expr> zip(List<Expr> a, List<Expr> b, BinaryOperator<Expr> rule) {
    return IntStream.range(0, a.size()).mapToObj(k -> rule.apply(a.get(k), b.get(k))).toList();
  }
}
