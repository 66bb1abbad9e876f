package dev.statecraft.processor.internal.analyse.gaussian;

import dev.statecraft.processor.internal.analyse.density.StateDensity;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.MultivariateNormal;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The density of a Gaussian move whose draws cannot be told apart, such as a sum of two. */
public final class GaussianDensity {
  /** The factor of a larger covariance would be too long to write out. */
  private static final int MOST_CORRELATED = 8;

  private GaussianDensity() {}

  /** Empty unless the components that have any noise have noise of full rank. */
  public static Optional<StateDensity> of(Model model, GaussianMove move) {
    List<Expr> means = new ArrayList<>();
    List<Expr> next = new ArrayList<>();
    List<List<Expr>> loadings = new ArrayList<>();
    List<Expr> determined = new ArrayList<>();
    for (int c = 0; c < move.offsets().size(); c++) {
      Expr mean =
          Algebra.add(
              move.offsets().get(c),
              dot(model, move.matrix().get(c), model.variables().stateInputs()));
      if (move.loadings().get(c).stream().allMatch(loading -> loading.is(0))) {
        determined.add(mean);
      } else {
        means.add(mean);
        next.add(model.variables().nextInputs().get(c));
        loadings.add(move.loadings().get(c));
      }
    }
    if (NoiseRank.firstDependent(model, loadings, move.valid()).isPresent()) {
      return Optional.empty();
    }
    List<List<Expr>> covariance =
        loadings.stream()
            .map(row -> loadings.stream().map(other -> dot(model, row, other)).toList())
            .toList();
    return terms(model, next, means, covariance)
        .map(terms -> new StateDensity(terms, determined, List.of(move.valid())));
  }

  private static Optional<List<Expr>> terms(
      Model model, List<Expr> next, List<Expr> means, List<List<Expr>> covariance) {
    int n = next.size();
    if (covariance.stream().flatMap(List::stream).filter(entry -> !entry.is(0)).count() == n) {
      return Optional.of(
          IntStream.range(0, n)
              .mapToObj(
                  c ->
                      Families.NORMAL.logDensity(
                          next.get(c),
                          List.of(means.get(c), covariance.get(c).get(c).apply(Op.SQRT))))
              .toList());
    }
    return Optional.of(new MultivariateNormal(means, covariance))
        .filter(any -> n <= MOST_CORRELATED)
        .map(
            normal ->
                List.of(
                    normal.logDensity(next, Collections.nCopies(n, model.graph().truth(true)))));
  }

  private static Expr dot(Model model, List<Expr> a, List<Expr> b) {
    return IntStream.range(0, a.size())
        .mapToObj(k -> Algebra.multiply(a.get(k), b.get(k)))
        .reduce(model.graph().real(0), Algebra::add);
  }
}
